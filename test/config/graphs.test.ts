// Each graph runs under Node's own loader, and both of ours must give what that gave.
import {execFile} from 'node:child_process'
import {promisify} from 'node:util'
import {expect, test} from 'vitest'
import {type Files, loaders, pkg, project} from './project.js'

const main = (head: string, value = 'value'): Files => ({
  'docara.config.mjs': `${head}\nexport default {value: ${value}}`
})
const esmPackage = (text: string): Files => pkg({exports: './index.mjs'}, {'index.mjs': text})
const log = {'log.mjs': 'export default []'}
const logging = (word: string, head = ''): string => `import log from './log.mjs'\n${head}\nlog.push('${word}')`
const ownRequire = "import {createRequire} from 'node:module'\nconst require = createRequire(import.meta.url)"
const isStrict = '(function () { return this === undefined })()'
const pause = 'await new Promise((resolve) => setTimeout(resolve, 5))'

const plain: Record<string, Files> = {
  'import.meta as a value': main(
    'const {dirname, filename} = import.meta, meta = import.meta',
    '[dirname, filename, meta.url, meta === import.meta]'
  ),
  'import.meta of each file': {
    ...main("import url from './a b/c.mjs'", '[url(), import.meta.url]'),
    'a b/c.mjs': 'export default () => import.meta.url'
  },
  'import.meta.resolve': {...main('', "['pkg', './no', 'fs'].map((it) => import.meta.resolve(it))"), ...esmPackage('')},
  'code in strings': main('', "['await jitiImport(', 'import(a)', `require('b')`, /import(c)/.source]"),
  'two `export *` that share a name': {
    ...main("import * as value from './all.mjs'"),
    'all.mjs': "export * from './a.mjs'\nexport * from './b.mjs'",
    'a.mjs': 'export const same = 1, a = 1',
    'b.mjs': 'export const same = 2, b = 2'
  },
  '`export *` of a package': {
    ...main("import * as all from './a.mjs'\nimport {a} from './a.mjs'", '[all, a]'),
    'a.mjs': "export * from 'pkg'\nexport * as inner from 'pkg'\nexport const b = 3",
    ...esmPackage('export const a = 1, b = 2\nexport default 4')
  },
  'names that are strings': {
    ...main("import {'a-b' as value} from './a.mjs'"),
    'a.mjs': "const a = 1\nexport {a as 'a-b'}"
  },
  'the keys of a package': {
    ...main("import * as all from 'pkg'", 'Object.keys(all)'),
    ...esmPackage('export let b, a')
  },
  'the default of a package': {...main("import value from 'pkg'"), ...esmPackage('export default 1\nexport let a')},
  'a live binding of a package': {
    ...main("import {value, add} from 'pkg'\nadd()"),
    ...esmPackage('export let value = 1\nexport const add = () => (value = 2)')
  },
  'a package that runs after a file': {
    ...main("import './a.mjs'\nimport value from 'pkg'\ndelete process.env.DOCARA_GRAPH"),
    'a.mjs': "process.env.DOCARA_GRAPH = 'set'",
    ...esmPackage('export default process.env.DOCARA_GRAPH')
  },
  'the order of a diamond with CommonJS in it': {
    ...main("import './a.mjs'\nimport './b.cjs'\nimport './c.mjs'\nimport value from './log.cjs'"),
    'log.cjs': 'module.exports = []',
    'a.mjs': "import log from './log.cjs'\nlog.push('a')",
    'b.cjs': "require('./log.cjs').push('b')",
    'c.mjs': "import './a.mjs'\nimport log from './log.cjs'\nlog.push('c')"
  },
  'the order of a circle': {
    ...main("import './a.mjs'\nimport value from './log.mjs'"),
    ...log,
    'a.mjs': logging('a', "import './b.mjs'"),
    'b.mjs': logging('b', "import './a.mjs'")
  },
  'a function that is called early in a circle': {
    ...main("import {value} from './a.mjs'"),
    'a.mjs': "export {value} from './b.mjs'\nexport function early() { return import.meta.url }",
    'b.mjs': "import {early} from './a.mjs'\nexport const value = early()"
  },
  'a circle in CommonJS': {
    ...main("import value from './a.cjs'"),
    'a.cjs': "exports.early = 1\nexports.seen = require('./b.cjs')\nexports.late = 1",
    'b.cjs': "module.exports = Object.keys(require('./a.cjs'))"
  },
  'names of classes and functions': {
    ...main("import a, {Tag as A} from './a.mjs'\nclass Tag { static self = Tag }", '[a.name, A.name, Tag.name]'),
    'a.mjs': 'export class Tag {}\nexport default function () {}'
  },
  'a global that another file declares': {
    ...main("import './a.mjs'", 'typeof URL'),
    'a.mjs': 'const URL = 1, Promise = 2, Object = 3'
  },
  'strict modules beside sloppy CommonJS': {
    ...main("import a from './a.cjs'\nimport b from './b.cjs'", `[a, b, ${isStrict}, typeof this]`),
    'a.cjs': `// import('x')\nwith ({}) module.exports = [${isStrict}, this === exports, 010]`,
    'b.cjs': `'use strict'\n// import('x')\nmodule.exports = ${isStrict}`
  },
  'a return at the top of CommonJS': {
    ...main("import value from './a.cjs'"),
    'a.cjs': 'module.exports = [__filename, __dirname, () => import(a)]\nreturn\nmodule.exports = 2'
  },
  'CommonJS that is marked as compiled': {
    ...main("import value, {a} from './a.cjs'", '[value, a]'),
    'a.cjs': "Object.defineProperty(exports, '__esModule', {value: true})\nexports.default = 1\nexports.a = 2"
  },
  'a module that CommonJS requires too': {
    ...main("import a from './log.mjs'\nimport b from './b.cjs'", 'a === b'),
    ...log,
    'b.cjs': "module.exports = require('./log.mjs').default"
  },
  'a file that is imported and required': {
    ...main(`import a from './a.cjs'\n${ownRequire}`, "a === require('./a.cjs')"),
    'a.cjs': 'module.exports = {}'
  },
  'an error that passes through require': {
    ...main(`${ownRequire}\nlet value\ntry { require('./a.cjs') } catch (error) { value = [error.name, error.a] }`),
    'a.cjs': 'throw Object.assign(new RangeError(), {a: 1})'
  },
  'a computed require, and a folder’s main': {
    ...main("import value from './a.cjs'"),
    'a.cjs': "module.exports = ['b', 'c'].map((name) => require('./' + name))",
    'b.json': '1',
    'c/package.json': '{"main": "lib"}',
    'c/lib/index.js': 'module.exports = 2'
  },
  'JSON with an attribute': {...main("import value from './a.json' with {type: 'json'}"), 'a.json': '{"a": [1]}'},
  '`imports` that map to a built-in, a package and a pattern': {
    ...main("import {sep} from '#path'\nimport a from '#pkg'\nimport b from '#lib/b'", '[sep, a, b]'),
    'package.json': '{"imports": {"#path": "path", "#pkg": {"node": "pkg"}, "#lib/*": "./lib/*.mjs"}}',
    'lib/b.mjs': 'export default 2',
    ...esmPackage('export default 1')
  },
  'the condition module-sync': {
    ...main("import value from 'pkg'"),
    ...pkg(
      {exports: {'module-sync': './a.mjs', default: './b.mjs'}},
      {'a.mjs': 'export default 1', 'b.mjs': 'export default 2'}
    )
  },
  'the conditions import and require': {
    ...main(`import a from 'pkg/x'\n${ownRequire}`, "[a, require('pkg/x')]"),
    ...pkg(
      {exports: {'./*': {browser: './no.js', import: './*.mjs', require: './*.cjs'}}},
      {'x.mjs': 'export default 1', 'x.cjs': 'module.exports = 2'}
    )
  },
  'main, and not module': {
    ...main("import value from 'pkg'"),
    ...pkg({main: 'lib/a', module: 'no.js'}, {'lib/a.js': 'module.exports = 1'})
  },
  'a package that imports itself': {
    ...main("import value from '@me/self/a'"),
    'package.json': '{"name": "@me/self", "exports": {"./a": "./a.mjs"}}',
    'a.mjs': 'export default 1'
  },
  'an import that is never called': {
    ...main("const later = () => [import('./absent.mjs'), import('./a.mjs')]", '1'),
    'a.mjs': 'await syntax error'
  },
  '`await` inside a function, and as a word': main('const a = async () => { await 1 }\n// await', "'await 1'")
}

const waiting: Record<string, Files> = {
  '`await` in a `try`': main(
    "import {readFile} from 'node:fs/promises'\nlet value\ntry { value = await readFile(import.meta.filename, 'utf8') } catch {}"
  ),
  '`await` with brackets': main('const value = await (Promise.resolve(1))'),
  '`for await`': main('let value\nfor await (value of [1, 2]);'),
  'a chain that waits': {
    ...main(logging('main', "import './a.mjs'"), 'log'),
    ...log,
    'a.mjs': logging('a', "import './b.mjs'"),
    'b.mjs': logging('b', pause)
  },
  'computed imports, from each file’s folder': {
    ...main(`import load from './lib/load.mjs'\nconst é = 'a', value = [await load(é), await import(\`./\${é}.mjs\`)]`),
    'lib/load.mjs': "export default async (name) => import('./' + (await name) + '.mjs')",
    'lib/a.mjs': 'export default 1',
    'a.mjs': 'export default 2',
    'broken.mjs': 'syntax error'
  },
  'a file that is imported in both ways': {
    ...main("import log from './log.mjs'", "log === (await import('./log.mjs')).default"),
    ...log
  },
  'imports at once that share a file': {
    ...main(
      "await Promise.all(['a', 'b', 'a'].map((it) => import('./' + it + '.mjs')))\nimport value from './log.mjs'"
    ),
    ...log,
    'a.mjs': "import 'node:fs'\nimport './shared.mjs'",
    'b.mjs': "import './shared.mjs'",
    'shared.mjs': logging('shared', pause)
  },
  'optional imports': main(
    "const value = []\ntry { await import('absent') } catch ({code}) { value.push(code) }\n" +
      "await import('./absent.mjs').catch(({code}) => value.push(code))"
  ),
  'an import that throws': {
    ...main("const value = await import('./a.mjs').catch(({name}) => name)"),
    'a.mjs': 'throw new RangeError()'
  },
  '`import()` in sloppy CommonJS': {
    ...main("import a from './a.cjs'", 'await a'),
    'a.cjs': `const name = './b.mjs'\nwith ({}) module.exports = Promise.all([import(name), import('./b.mjs'), ${isStrict}])`,
    'b.mjs': 'export const b = await 1'
  },
  'a package that waits': {...main("import value from 'pkg'"), ...esmPackage('export default await 1')},
  'a data URL': main("const value = await import('data:text/javascript,export default 1')")
}

const broken: Record<string, Files> = {
  'a name that two `export *` share': {
    ...main("import {value} from './all.mjs'"),
    'all.mjs': "export * from './a.mjs'\nexport * from './b.mjs'",
    'a.mjs': 'export const value = 1',
    'b.mjs': 'export const value = 2'
  },
  'no default in a file': {...main("import value from './a.mjs'"), 'a.mjs': 'export const a = 1'},
  'no default in a package': {...main("import value from 'pkg'"), ...esmPackage('export const a = 1')},
  'a path that a package does not export': {...main("import 'pkg/index.mjs'", '1'), ...esmPackage('')},
  'an assignment to an import': {...main("import {a} from './a.mjs'\na = 2", 'a'), 'a.mjs': 'export let a'},
  'an assignment to an undeclared name': main('undeclared = 1', '1'),
  '`module` in a module': main('module.exports = 1', '1')
}

async function underNode({root, write}: ReturnType<typeof project>): Promise<unknown> {
  write({'run.mjs': "import config from './docara.config.mjs'\nconsole.log(JSON.stringify(config.value))"})
  return JSON.parse((await promisify(execFile)(process.execPath, ['run.mjs'], {cwd: root})).stdout)
}

const asJson = ({config}: {config: Record<string, unknown>}): unknown => JSON.parse(JSON.stringify(config.value))
const [[, loadWaiting], [, loadNow]] = loaders

test.each(Object.entries(plain))('%s', async (_, files) => {
  const made = project(files)
  const expected = await underNode(made)
  expect(asJson(await loadNow(made.root))).toEqual(expected)
  expect(asJson(await loadWaiting(made.root))).toEqual(expected)
})

test.each(Object.entries(waiting))('%s', async (_, files) => {
  const made = project(files)
  await expect(loadNow(made.root)).rejects.toMatchObject({needsAsync: true})
  expect(asJson(await loadWaiting(made.root))).toEqual(await underNode(made))
})

test.each(Object.entries(broken))('%s fails', async (_, files) => {
  const made = project(files)
  await expect(underNode(made)).rejects.toThrow()
  for (const [, load] of loaders)
    await expect(load(made.root)).rejects.toMatchObject({line: expect.any(Number), needsAsync: false})
})
