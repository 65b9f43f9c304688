import {spawnSync} from 'node:child_process'
import {readdirSync, readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import {type Files, TestSite} from './site.js'

const checker = fileURLToPath(new URL('../../../scripts/check-circles.mjs', import.meta.url))
const check = (files: Files) => spawnSync(process.execPath, [checker, new TestSite(files).root], {encoding: 'utf8'})

test('the check for circles finds each kind of import, and passes files without one', () => {
  const imports = {
    types: "import type {\n  A\n} from './types-b.js'",
    inline: "export type B = typeof import('./inline-b.js')",
    again: "export * from './again-b.js'",
    lazy: "export const load = () => import('./lazy-b.js')",
    bare: "import './bare-b.js'"
  }
  const circles = Object.entries(imports).flatMap(([name, code]) => [
    [`${name}-a.ts`, code],
    [`${name}-b.ts`, `import {a} from './${name}-a.js'`]
  ])
  const {status, stderr} = check({
    ...Object.fromEntries(circles),
    'packages/one/package.json': '{"name": "one", "exports": {".": "./dist/index.js"}}',
    'packages/one/src/index.ts': "export * from './inner.js'",
    'packages/one/src/inner.ts': "import type {A} from 'one'"
  })
  expect([status, stderr.match(/in a circle/g)?.length]).toEqual([1, 6])
  expect(check({'a.ts': "import './b.js'\nimport './c.js'", 'b.ts': "import './c.js'", 'c.ts': ''}).status).toBe(0)
})

test('the Blade layer knows nothing of sites', () => {
  const folder = new URL('../src/blade/', import.meta.url)
  const code = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), 'utf8'))
  expect([...new Set(code.join('').match(/(?<=from ')\.\.[^']*/g))].sort()).toEqual(['../html.js', '../problems.js'])
})
