import {readdirSync, readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {fromRoot, run, tempFolder} from './support/files'

const src = 'packages/remark-docara-tags/src'
const sound = {
  'index.ts': "// A note\nexport {\n  a\n} from './render/a.js'",
  'core/a.ts': '',
  'render/a.ts': "import '../core/a.js'",
  'config/a.ts': "import 'node:fs'",
  'reuse/a.ts': '',
  'tags/kit/a.ts': "import '../../core/a.js'",
  'tags/a.ts': "import {element} from 'remark-docara-tags/tag-kit'"
}

function check(files) {
  const inSrc = Object.entries({...sound, ...files}).map(([name, code]) => [`${src}/${name}`, code])
  const {status, stderr} = run(process.execPath, ['scripts/check-layers.mjs', tempFolder(Object.fromEntries(inSrc))])
  return [status, stderr.replaceAll(`${src}/`, '').trim()]
}

test('the lint step passes folders that import one way', () => {
  expect(check({})).toEqual([0, ''])
})

test.each([
  ['core/b.ts', "import type {A} from '../render/a.js'", 'imports from render/, which is not above core/'],
  ['reuse/b.ts', "const a = () => import('../config/a.js')", 'imports from config/, which is not above reuse/'],
  ['reuse/b.ts', "import {a} from '../index.js'", 'imports the entry index.ts'],
  ['other.ts', 'export const a = 1', 'stands at the top, so it may only export'],
  ['render/b.ts', "import {join} from 'node:path'", 'imports node:path, but has to run in a browser'],
  ['tags/b.ts', "import {a} from './kit/a.js'", 'imports ./kit/a.js, so a copy of it would not work'],
  ['new/a.ts', '', 'is in a folder that scripts/check-layers.mjs does not list']
])('it fails on %s with %j', (name, code, fault) => {
  expect(check({[name]: code})).toEqual([1, `${name} ${fault}`])
})

// Each gives what could be worked out again. State belongs in `PageState` or `ProcessorState`.
test('the plugin’s weak maps are these caches', () => {
  const maps = readdirSync(fromRoot(src), {recursive: true})
    .filter((name) => name.endsWith('ts') && name.includes('.'))
    .flatMap((name) => Array.from(readFileSync(fromRoot(src, name), 'utf8').matchAll(/new Weak/g), () => name))
  expect(maps.sort()).toEqual([
    'hosts/astro/satteri/parts.ts',
    'hosts/astro/site.ts',
    'hosts/attach.ts',
    'prettier/settings.ts',
    'prettier/wrapping.ts',
    'render/streaming/join-blocks.ts',
    'render/streaming/partial.ts',
    'reuse/parts.ts',
    'reuse/tags/code-lines.ts',
    'reuse/tags/section.ts',
    'reuse/tags/support.ts'
  ])
})
