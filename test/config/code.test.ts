// Whatever Node runs, a config can use.
import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {loadConfig} from 'remark-docara-tags/config'
import {describe, expect, test} from 'vitest'
import {type Files, loaders, pkg, project} from './project.js'

const config = 'docara.config.ts'
const giving = (head: string, value = 'value') => `${head}\nexport default {value: ${value}}`

const cases: [string, Files, unknown][] = [
  [
    'a name of Node’s in a string',
    {[config]: giving('', "'About __dirname import.meta.url'")},
    'About __dirname import.meta.url'
  ],
  [
    'a package’s JSON',
    {[config]: giving("import value from 'pkg/d.json' with {type: 'json'}"), ...pkg({}, {'d.json': '[1]'})},
    [1]
  ],
  ['JSON by name', {[config]: giving("import {value} from './d.json'"), 'd.json': '{"value": 1}'}, 1],
  [
    'JSON with a key "default"',
    {[config]: giving("import value from './d.json'"), 'd.json': '{"default": 1}'},
    {default: 1}
  ],
  ['text', {[config]: giving("import value from './a.txt'"), 'a.txt': 'Hi'}, 'Hi'],
  [
    'CommonJS that requires a built-in',
    {[config]: giving("import value from './a.cjs'"), 'a.cjs': "module.exports = require('node:path').extname('a.b')"},
    '.b'
  ],
  ['sloppy CommonJS', {[config]: giving("import {value} from './a.js'"), 'a.js': 'with ({a: 010}) this.value = a'}, 8],
  ['a config in CommonJS', {'docara.config.js': 'module.exports = {value: 1}'}, 1],
  ['TypeScript with module.exports', {[config]: 'const value: number = 1\nmodule.exports = {value}'}, 1],
  [
    'a module under "type": "commonjs"',
    {'docara.config.js': giving('', '1'), 'package.json': '{"type": "commonjs"}'},
    1
  ],
  [
    'a package with a `module` condition',
    {
      [config]: giving("import value from 'pkg'"),
      ...pkg(
        {exports: {module: './bundler.js', import: './node.mjs', require: './node.cjs'}},
        {
          'bundler.js': "import './absent'",
          'node.mjs': "export default 'import'",
          'node.cjs': "module.exports = 'require'"
        }
      )
    },
    'import'
  ],
  [
    'a package in CommonJS',
    {[config]: giving("import all, {a} from 'pkg'", '[all.a, a]'), ...pkg({}, {'index.js': 'exports.a = 1'})},
    [1, 1]
  ],
  [
    'a package in TypeScript',
    {[config]: giving("import value from 'pkg'"), ...pkg({exports: './a.ts'}, {'a.ts': 'export default 1 as number'})},
    1
  ],
  [
    'subpath imports',
    {
      [config]: giving("import value from '#a'"),
      'package.json': '{"imports": {"#a": "./a.ts"}}',
      'a.ts': 'export default 1'
    },
    1
  ],
  [
    'TypeScript’s ways to name a file',
    {
      [config]: giving(
        "import a from './a.js'\nimport b from './b'\nimport c from './c'\nimport d from './d.mjs?x'",
        '[a, b, c, d]'
      ),
      'a.ts': 'export default 1',
      'b.ts': 'export default 2',
      'c/index.ts': 'export default 3',
      'd.mjs': 'export default 4'
    },
    [1, 2, 3, 4]
  ],
  [
    'enums, namespaces and parameter properties',
    {
      [config]: giving(
        'enum E {A = 1}\nnamespace N {export const b = 2}\nclass C {constructor(public c = 3) {}}',
        '[E.A, N.b, new C().c]'
      )
    },
    [1, 2, 3]
  ],
  [
    'a type imported without `type`',
    {
      [config]: giving("import {T, value} from './a.ts'\nlet a: T"),
      'a.ts': 'export type T = 1\nexport const value = 1'
    },
    1
  ],
  [
    'a type exported without `type`',
    {
      [config]: giving("import {value} from './all.ts'"),
      'all.ts': "export {value, Options} from './a.ts'\nexport {h, Child} from 'hastscript'",
      'a.ts': 'export interface Options {}\nexport const value = 1'
    },
    1
  ],
  [
    '`imports` that map to `node:path`',
    {[config]: giving("import {sep as value} from '#a'"), 'package.json': '{"imports": {"#a": "node:path"}}'},
    '/'
  ],
  ['JSON with `assert`', {[config]: giving("import value from './a.json' assert {type: 'json'}"), 'a.json': '1'}, 1],
  [
    'TypeScript with an import and module.exports',
    {[config]: "import {a} from './a.ts'\nmodule.exports = {value: a}", 'a.ts': 'export const a = 1'},
    1
  ],
  [
    'a file that the config and a tag’s file share',
    {
      [config]: "import value from './list.ts'\nexport default {value, tags: ['Key']}",
      'list.ts': 'export default []',
      'source/helpers/CustomTags/Key.ts':
        "import list from '../../../list.ts'\nlist.push(1)\nexport default {type: 'a'}"
    },
    [1]
  ],
  [
    '`import … = require()` in a module',
    {[config]: giving("import value = require('./a.cjs')"), 'a.cjs': 'module.exports = 1'},
    1
  ],
  [
    'a circle of imports',
    {
      [config]: giving("import {a} from './a.ts'", 'a()'),
      'a.ts': "import {b} from './b.ts'\nexport const one = 1\nexport function a() { return b() }",
      'b.ts': "import {one} from './a.ts'\nexport const b = () => one"
    },
    1
  ],
  [
    'live bindings, and one run of each file',
    {
      [config]: giving("import './b.mjs'\nimport {value} from './all.mjs'"),
      'a.mjs': 'export let value = 0\nexport const add = () => value++',
      'all.mjs': "export * from './a.mjs'",
      'b.mjs': "import {add} from './a.mjs'\nadd()"
    },
    1
  ],
  [
    'a require of its own',
    {
      [config]: giving(
        "import {createRequire} from 'node:module'\nconst require = createRequire(import.meta.url)",
        "require('./a.json')"
      ),
      'a.json': '1'
    },
    1
  ],
  [
    'an optional package',
    {[config]: giving("let value\ntry { require('absent') } catch (error) { value = error.code }")},
    'MODULE_NOT_FOUND'
  ],
  [
    'TypeScript’s CommonJS',
    {
      [config]: giving("import value from './a.cts'"),
      'a.cts': "import path = require('node:path')\nexport = path.extname('a.b')"
    },
    '.b'
  ],
  [
    'a `__dirname` of its own',
    {
      [config]: giving(
        'const __dirname = 1, require = 2, exports = 3, module = 4',
        '[__dirname, require, exports, module]'
      )
    },
    [1, 2, 3, 4]
  ],
  [
    'a default import of a built-in, and new syntax',
    {
      [config]: giving(
        "import path, * as all from 'path'\nclass A { static #a = 1n; static { A.b = typeof A.#a } }",
        '[path.sep === all.sep, A.b]'
      )
    },
    [true, 'bigint']
  ],
  ['a shebang', {'docara.config.mjs': giving('#!/usr/bin/env node', '1')}, 1],
  ['UTF-16', {[config]: Buffer.from(`\uFEFF${giving('', "'я'")}`, 'utf16le')}, 'я'],
  [
    'paths in tsconfig.json that lead to types',
    {
      [config]: giving("import {h} from 'hastscript'", "h('b').tagName"),
      'tsconfig.json': '{"compilerOptions": {"paths": {"hastscript": ["./a.d.ts"]}}}',
      'a.d.ts': ''
    },
    'b'
  ]
]

describe.each(loaders)('%s', (_, load) => {
  test.each(cases)('%s', async (_, files, value) => {
    expect((await load(project(files).root)).config.value).toEqual(value)
  })

  test('each file knows its own place', async () => {
    const {root} = project({
      [config]: giving("import value from './a b/c.ts'"),
      'a b/c.ts':
        "export default [import.meta.filename, import.meta.dirname, __dirname, import.meta.url, import.meta.resolve('./d')]"
    })
    const [folder, url] = [join(root, 'a b'), `file://${root}/a%20b`]
    expect((await load(root)).config.value).toEqual([join(folder, 'c.ts'), folder, folder, `${url}/c.ts`, `${url}/d`])
  })

  test.each([
    ['a.ts', 'export default 1'],
    ['a.js', 'export default 1'],
    ['a.mjs', 'export default 1'],
    ['a.cjs', 'module.exports = 1'],
    ['a.json', '1']
  ])('a fresh load sees a change to %s', async (name, text) => {
    const {root, write} = project({
      'package.json': '{"type": "module"}',
      'docara.config.js': giving("import value from './between.mjs'"),
      'between.mjs': `export {default} from './${name}'`,
      [name]: text
    })
    const first = await load(root)
    expect([first.config.value, first.isCurrent(), (await load(root)).hash]).toEqual([1, true, first.hash])
    write({[name]: text.replace('1', '22')})
    const second = await load(root)
    expect([second.config.value, first.isCurrent(), second.isCurrent()]).toEqual([22, false, true])
    expect(second.hash).not.toBe(first.hash)
  })

  test('a config that is a link imports from its true folder', async () => {
    const {root} = project({'shared/a.ts': giving("import value from './b.ts'"), 'shared/b.ts': 'export default 1'})
    symlinkSync(join(root, 'shared/a.ts'), join(root, config))
    expect((await load(root)).config.value).toBe(1)
  })

  test('a linked package is the project’s own code', async () => {
    const {root, write, name} = project({
      [config]: giving("import value from 'linked'"),
      'node_modules/.keep': '',
      'linked/package.json': '{"type": "module", "exports": "./dist/index.js"}',
      'linked/dist/index.js': "export {default} from './inner.js'",
      'linked/dist/inner.js': 'export default 1'
    })
    symlinkSync(join(root, 'linked'), join(root, 'node_modules/linked'))
    expect((await load(root)).files.map(name)).toContain('linked/dist/inner.js')
    write({'linked/dist/inner.js': 'export default 2'})
    expect((await load(root)).config.value).toBe(2)
  })
})

test.each<[string, Files, number]>([
  ['top-level await', {[config]: giving('', 'await Promise.resolve(1)')}, 2],
  [
    'an async function',
    {
      [config]: "\n\nexport default async () => ({value: (await import('./a.ts')).default})",
      'a.ts': 'export default 1'
    },
    3
  ],
  [
    'a package with top-level await',
    {[config]: giving("import value from 'pkg'"), ...pkg({exports: './a.mjs'}, {'a.mjs': 'export default await 1'})},
    1
  ],
  [
    'an import of a file that imports the config',
    {
      [config]: giving("export const one = 1\nconst {value} = await import('./a.ts')"),
      'a.ts': "import {one} from './docara.config.ts'\nexport const value = one"
    },
    2
  ],
  [
    'two imports at once of a file that waits',
    {
      [config]: giving("const [a, b] = await Promise.all([import('./a.ts'), import('./b.ts')])", 'a.one * b.one'),
      'a.ts': "import {slow} from './slow.ts'\nexport const one = slow",
      'b.ts': "import {slow} from './slow.ts'\nexport const one = slow",
      'slow.ts': 'export const slow = await new Promise((resolve) => setTimeout(resolve, 20, 1))'
    },
    1
  ]
])('%s works, and the synchronous load says that it cannot wait', async (_, files, line) => {
  const {root} = project(files)
  await expect(loaders[1][1](root)).rejects.toMatchObject({needsAsync: true, file: join(root, config), line})
  expect((await loadConfig(root)).config.value).toBe(1)
})
