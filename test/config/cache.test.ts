import {execFile} from 'node:child_process'
import {readdirSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {promisify} from 'node:util'
import {loadConfig} from 'remark-docara-tags/config'
import {expect, test} from 'vitest'
import {hashOfImports} from '../../packages/remark-docara-tags/dist/config/scan.js'
import {type Files, project} from './project.js'

const config = 'docara.config.ts'
const importing = (specifier: string): Files => ({[config]: `import a from '${specifier}'\nexport default {a}`})
const entry = new URL('../../packages/remark-docara-tags/dist/config/index.js', import.meta.url)

/** Loads in a process of its own, which has to end by itself, and counts the threads that it starts. */
async function loadElsewhere(root: string, cacheDir: string): Promise<unknown> {
  const program = `import {loadConfig} from '${entry}'
    let threads = 0
    process.on('worker', () => threads++)
    const {config} = await loadConfig(...${JSON.stringify([root, {cacheDir}])})
    process.on('exit', () => console.log(JSON.stringify({...config, threads})))`
  return JSON.parse((await promisify(execFile)(process.execPath, ['--input-type=module', '-e', program])).stdout)
}

test('two processes fill one cache, and a third starts no bundler', async () => {
  const [{root}, cache] = [project({...importing('./a.ts'), 'a.ts': 'export default 1'}), project({})]
  const cold = await Promise.all([loadElsewhere(root, cache.root), loadElsewhere(root, cache.root)])
  expect(cold).toContainEqual({a: 1, threads: 1})
  expect(await loadElsewhere(root, cache.root)).toEqual({a: 1, threads: 0})
  expect(readdirSync(cache.root)).toHaveLength(1)
})

test.each<[string, Files, Files]>([
  ['a nearer file', {...importing('./a'), 'a.js': 'export default 1'}, {'a.ts': 'export default 2'}],
  [
    'a changed package.json',
    {
      ...importing('#a'),
      'package.json': '{"imports": {"#a": "./a.ts"}}',
      'a.ts': 'export default 1',
      'b.ts': 'export default 2'
    },
    {'package.json': '{"imports": {"#a": "./b.ts"}}'}
  ],
  [
    'a nearer package',
    {
      [config]: "export {default} from './lib/a.ts'",
      'lib/a.ts': "import a from 'pkg'\nexport default {a}",
      'node_modules/pkg/index.js': 'module.exports = 1'
    },
    {'lib/node_modules/pkg/package.json': '{}', 'lib/node_modules/pkg/index.js': 'module.exports = 2'}
  ],
  [
    'a module that becomes CommonJS',
    {...importing('./a.js'), 'a.js': 'export default 1'},
    {'a.js': 'module.exports = 2'}
  ]
])('a warm load sees %s', async (_, files, changes) => {
  const {root, write} = project(files)
  const first = await loadConfig(root)
  write(changes)
  const second = await loadConfig(root)
  expect([first.config.a, first.isCurrent(), second.config.a]).toEqual([1, false, 2])
  expect(second.hash).not.toBe(first.hash)
})

test('a cache that is cut short, or cannot be written, does no harm', async () => {
  const [{root}, cache] = [project({[config]: 'export default {a: 1}'}), project({})]
  await loadConfig(root, {cacheDir: cache.root})
  const [name = ''] = readdirSync(cache.root)
  cache.write({[name]: '{"a'})
  for (const cacheDir of [join(cache.root, name, 'below a file'), cache.root]) {
    expect((await loadConfig(root, {cacheDir})).config).toEqual({a: 1})
  }
})

test('edits add no entries, and a full cache is emptied of its own files', async () => {
  const {root, write} = project({})
  const cache = project(Object.fromEntries(Array.from({length: 1000}, (_, at) => [`docara-esbuild-${at}`, ''])))
  cache.write({other: ''})
  for (const a of [1, 2, 3]) {
    write({[config]: `export default {a: ${a}}`})
    await loadConfig(root, {cacheDir: cache.root})
  }
  expect(readdirSync(cache.root).sort()).toEqual([expect.stringMatching(/^docara-esbuild-/), 'other'])
})

test('hashOfImports follows imports of each kind, past what it cannot read, and no comment', () => {
  const followed = ['static.ts', 'dynamic.mjs', 'required.cjs', 'page.astro']
  const {root, write} = project({
    'main.ts': `import './static.ts'\nimport './page.astro'\nimport 'virtual:absent'\n// import './unused.ts'
      await import('./dynamic.mjs')\nimport(\`./parts/\${name}.js\`)\nrequire('./required.cjs')`,
    ...Object.fromEntries([...followed, 'unused.ts'].map((name) => [name, '<']))
  })
  const hashes = [...followed, 'unused.ts'].map((name) => {
    write({[name]: '<<'})
    return hashOfImports([join(root, 'main.ts')])
  })
  rmSync(join(root, 'static.ts'))
  expect(hashOfImports([join(root, 'main.ts')])).not.toBe(hashes[4])
  expect([new Set(hashes).size, hashes[3]]).toEqual([4, hashes[4]])
})
