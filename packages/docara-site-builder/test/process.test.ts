// What needs the builder as a process or as a package: its servers, signals, version and engines.
import {existsSync, readFileSync, realpathSync} from 'node:fs'
import {availableParallelism, getPriority} from 'node:os'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {subset} from 'semver'
import {expect, onTestFinished, test} from 'vitest'
import {eventually, pages, snapshot, TestSite} from './site.js'

const builder = fileURLToPath(new URL('..', import.meta.url))
const manifestOf = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

test('--version prints the version', async () => {
  expect(await new TestSite().run(['--version'])).toMatchObject({status: 0, stdout: `${manifestOf(builder).version}\n`})
})

test('init says where the site is', async () => {
  const site = new TestSite({'package.json': '{"dependencies": {"docara-site-builder": "*"}}'})
  expect((await site.run(['init'])).stdout).toMatch(/^Your new site is in this folder\. To see it, run: npm install/)
})

test('every dependency runs on each Node that the builder names', () => {
  const find = (name: string, from: string): string[] => {
    const folder = join(from, 'node_modules', name)
    return existsSync(folder) ? [realpathSync(folder)] : dirname(from) === from ? [] : find(name, dirname(from))
  }
  const folders = new Set([builder])
  for (const folder of folders) {
    const {dependencies, optionalDependencies} = manifestOf(folder)
    for (const name of Object.keys({...dependencies, ...optionalDependencies}))
      for (const found of find(name, folder)) folders.add(found)
  }
  const {node} = manifestOf(builder).engines
  const narrower = [...folders].map(manifestOf).filter(({engines}) => engines?.node && !subset(node, engines.node))
  expect(folders.size).toBeGreaterThan(100)
  expect(narrower.map(({name, engines}) => `${name} ${engines.node}`)).toEqual([])
})

test('preview says when nothing is built, and names a build that is there', async () => {
  const site = new TestSite({...pages('en/index'), 'build_production/index.html': ''})
  const {status, stderr} = await site.run(['preview'])
  expect([status, stderr]).toEqual([1, expect.stringMatching(/Nothing is built.*docara build.*--env production/)])
})

test.each(['preview', 'dev'] as const)('%s serves under baseUrl, with the nearest 404 page', async (command) => {
  const site = new TestSite({
    ...pages('en/index'),
    'source/deep/404.html': 'Deep',
    'docara.config.ts': "export default {baseUrl: 'https://example.com/base'}"
  })
  await site.build()
  const {url} = await site.serve(command)
  const get = (path: string) => fetch(url + path).then(async (response) => [response.status, await response.text()])
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/base\/$/)
  expect(await get('en')).toEqual([200, command === 'dev' ? expect.stringContaining('reload.js') : site.html('/en/')])
  for (const path of ['deep', 'deep/', 'deep/a/b.png'])
    expect(await get(path)).toEqual([404, expect.stringMatching(/^Deep/)])
  expect(await get('deeper/')).toEqual([404, expect.stringContaining('Page not found')])
})

test('on few cores, the main thread of a large build gives way, and its worker does not', async () => {
  const site = new TestSite({
    ...pages(...Array.from({length: 201}, (_, index) => `en/p${index}`)),
    'en/worker.md': '!priority\n!endpriority',
    'source/main.edge': '@priority',
    'docara.config.ts': `import {getPriority} from 'node:os'
const show = () => \`priority \${getPriority()};\`
export default {tags: [{type: 'priority', renderer: () => ({type: 'text', value: show()})}], directives: {priority: show}}`
  })
  expect(await site.spawn(['build'])).toMatchObject({status: 0, problems: []})
  const givesWay = process.platform === 'linux' && availableParallelism() <= 3
  expect(site.article('/en/worker/')).toContain(`priority ${getPriority()};`)
  expect(site.html('/main/')).toContain(`priority ${givesWay ? Math.max(getPriority(), 5) : getPriority()};`)
})

const looping = `import {writeSync} from 'node:fs'
const loop = () => { writeSync(1, 'looping'); for (;;); }
export default {tags: [{type: 'loop', renderer: loop}], directives: {loop}}`

test.each([
  ['build', 'SIGINT', {'en/a.md': '!loop\n!endloop'}],
  ['build', 'SIGTERM', {'en/a.edge': '@loop'}],
  ['dev', 'SIGINT', {'en/a.edge': '@loop'}],
  ['dev', 'SIGTERM', {'en/a.md': '!loop\n!endloop'}]
] as const)('%s stops on %s in the endless loop of %j', async (command, signal, files) => {
  const site = new TestSite({...pages('en/index'), 'docara.config.ts': looping})
  const server = command === 'dev' ? await site.serve('dev') : undefined
  if (!server) await site.build()
  // The dev server may still be putting its search index in place.
  const skipped = /^\.docara-|^pagefind/
  const before = snapshot(site.out, skipped)
  site.write(files)
  const run = server ?? site.start(['build'])
  onTestFinished(() => void run.child.kill('SIGKILL'))
  await eventually(() => expect(run.stdout).toContain('looping'))
  run.child.kill(signal)
  expect(await run.closed).toEqual([null, signal])
  expect(snapshot(site.out, skipped)).toEqual(before)
})

test('a signal waits while the build is moved into place', async () => {
  const site = new TestSite({
    ...pages('en/index', 'en/a'),
    'docara.config.ts': `import fs from 'node:fs'
import {syncBuiltinESMExports} from 'node:module'
const real = process.getBuiltinModule('node:fs')
const {renameSync} = fs
real.renameSync = (from, to) => {
  if (to.endsWith('.html')) process.kill(process.pid, 'SIGTERM')
  renameSync(from, to)
}
syncBuiltinESMExports()
export default {}`
  })
  expect((await site.spawn(['build'])).status).toBe(143)
  expect(['/en/', '/en/a/', '/sitemap.xml'].filter((path) => !site.has(path))).toEqual([])
})

test('a plugin whose promise never settles fails the build with a message', async () => {
  const site = new TestSite({
    ...pages('en/index'),
    'docara.config.ts': 'export default {remarkPlugins: [() => () => new Promise(() => {})]}'
  })
  const {status, stderr} = await site.spawn(['build'])
  expect([status, stderr]).toEqual([1, expect.stringContaining('never settles')])
})
