import {existsSync, readdirSync, readFileSync, rmSync, statSync, utimesSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {withDocaraTags} from 'remark-docara-tags/next'
import {beforeAll, describe, expect, onTestFinished, test, vi} from 'vitest'
import {fromRoot, run} from '../support/files'
import {
  configFiles,
  expectReused,
  expectTagFileFollowed,
  expectWorkingPage,
  otherConfig,
  page,
  partFiles,
  reactCounter,
  reusingPage,
  stampFile,
  startDevServer,
  strayIn,
  warningsIn
} from './auto-fixture'
import {chromiumPath} from './chromium'
import {expectLlms, llmsPage} from './llms'
import {openPage, packedProject, serve} from './packed'

const next = 'node_modules/next/dist/bin/next'
const heading = "export const title = 'A page'\n\n"
const stray = strayIn('app/all/page.mdx', heading)
let project

// In a container, Next makes a new key for each build, with which webpack would never use its cache.
process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY = Buffer.alloc(32).toString('base64')

/** A plugin that logs each page that is compiled. */
const counting = (name) => `import {appendFileSync} from 'node:fs'
export default () => (_, {path}) => appendFileSync(${JSON.stringify(join(project.folder, name))}, \`\${path}\\n\`)`

const nextConfig = (plugins, wrap, own = "output: 'export'") => ({
  'count.mjs': counting('.next/compiled.txt'),
  'next.config.ts': `import createMDX from '@next/mdx'
import docaraTags, {withDocaraTags} from 'remark-docara-tags/next'
const withMDX = createMDX({options: {remarkPlugins: [${JSON.stringify(join(project.folder, 'count.mjs'))}, ${plugins}]}})
export default ${wrap}(withMDX({pageExtensions: ['mdx', 'tsx'], typescript: {ignoreBuildErrors: true}, ${own}}))`
})

/** The pages that the last build compiled. */
const compiled = () =>
  existsSync(join(project.folder, '.next/compiled.txt')) ? project.read('.next/compiled.txt') : ''
const devServer = (...flags) =>
  startDevServer(project.folder, (port) => [next, 'dev', ...flags, '-H', '127.0.0.1', '-p', port])

function build(...flags) {
  const {status, output} = run(process.execPath, [next, 'build', ...flags], project.folder)
  expect(status, output).toBe(0)
  return output
}

beforeAll(() => {
  project = packedProject('next', {example: 'examples/next', dependencies: {'next-mdx-remote': '6.0.0'}})
}, 900_000)

// Each test builds on the cache of the one before it.
describe('Next with Turbopack', {timeout: 900_000}, () => {
  test('the example builds, and its types check', () => {
    const output = build()
    expect(output).toMatch(/Turbopack[\s\S]*TypeScript/)
    expect(warningsIn(output)).toEqual([])
    expect(project.read('out/index.html')).toMatch(/docara-callout.*<section aria-label="A component">/s)
  })

  test('the guide’s command gives llms.txt', async () => {
    project.write({'app/(docs)/models/page.mdx': llmsPage.replace(/^---.*---\n+/s, '')})
    await expectLlms('Next', project, {route: '/models', build, folder: 'out'})
  })

  test('the file of a tag is followed', () => {
    expectTagFileFollowed(project, {folder: 'app/own', page: 'page.mdx', build, html: 'out/own.html'})
  })

  test('each folder has its config, and a warning is printed once', () => {
    project.write({
      ...configFiles,
      ...nextConfig('', 'withDocaraTags'),
      'components.jsx': reactCounter,
      'mdx-components.tsx': `import {ClickCounter, Panel} from './components.jsx'
export const useMDXComponents = () => ({ClickCounter, Panel})`,
      'app/all/page.mdx': heading + page,
      // This compiles the page for the server and for the browser too.
      'app/client/page.tsx': "'use client'\nimport Page from '../all/page.mdx'\nexport default () => <Page />",
      'app/other/docara.config.mjs': otherConfig('other'),
      'app/other/page.mdx': '!stamp',
      'app/reuse/page.mdx': reusingPage,
      ...partFiles('first')
    })
    expect(warningsIn(build())).toEqual([stray])
    expect(project.read('out/other.html')).toContain('stamp:other')
    expectReused(project.read('out/reuse.html'), 'first')
  })

  test.skipIf(!chromiumPath).each(['/all', '/client'])('%s works in a browser', async (path) => {
    await expectWorkingPage(await openPage((await serve(join(project.folder, 'out'))) + path))
  })

  test('a change to what a tag imports, or to a folder’s config, shows in the next build', () => {
    project.write({...stampFile('second'), 'app/other/docara.config.mjs': otherConfig('changed')})
    expect(warningsIn(build())).toEqual([stray])
    expect(project.read('out/all.html')).toContain('stamp:second')
    expect(project.read('out/other.html')).toContain('stamp:changed')
  })

  test('a config that is removed no longer counts', () => {
    rmSync(join(project.folder, 'app/other/docara.config.mjs'))
    build()
    expect(project.read('out/other.html')).toContain('stamp:second')
  })

  test('the cache stays while nothing changes, from any working folder, and the warning is printed again', () => {
    const name = basename(project.folder)
    const buildFromAbove = () => run(process.execPath, [join(name, next), 'build', name], dirname(project.folder))
    buildFromAbove()
    const {status, output} = buildFromAbove()
    expect(status, output).toBe(0)
    expect(warningsIn(output)).toEqual([stray])
    expect(compiled()).toBe('')
  })

  test('the dev server shows a change to a tag, a new config and a mended one, with no restart', async () => {
    const touched = () => statSync(join(project.folder, 'next.config.ts')).mtimeMs
    const before = touched()
    const {expectServed, output} = await devServer()
    await expectServed('/all', 'stamp:second')
    project.write(stampFile('third'))
    await expectServed('/all', 'stamp:third')
    await expectServed('/other', 'stamp:third')
    project.write({'app/other/docara.config.mjs': "export {default} from './later.mjs'"})
    await expectServed('/other', 'Cannot find')
    project.write({'app/other/later.mjs': otherConfig('near')})
    await expectServed('/other', 'stamp:near')
    await expectServed('/reuse', 'part:first')
    project.write({'parts/part.md': '!include later.md'})
    await expectServed('/reuse', 'there is no file')
    project.write({'parts/later.md': 'part:late'})
    await expectServed('/reuse', 'part:late')
    expect([touched(), output().match(/Ready in/g)]).toEqual([before, ['Ready in']])
  })

  test('a renderer that throws fails the build at its line', () => {
    project.write({'tags/text.js': "export const text = {toString() { throw new Error('No ink') }}"})
    const {status, output} = run(process.execPath, [next, 'build'], project.folder)
    expect(status).not.toBe(0)
    expect(output).toMatch(/app\/all\/page\.mdx:7:1: .*`!stamp`.*No ink/)
  })
})

describe.each(['--turbopack', '--webpack'])('Next %s', {timeout: 900_000}, (flag) => {
  function expectBuilt(text) {
    expect(warningsIn(build(flag))).toEqual([stray])
    expect(project.read('out/all.html')).toContain(`stamp:${text}`)
  }

  test('the next build shows a change to a tag, and to a variable that a tag reads after it has waited', () => {
    onTestFinished(() => void vi.unstubAllEnvs())
    project.write({...nextConfig('docaraTags()', 'withDocaraTags'), ...stampFile('fifth')})
    expectBuilt('fifth')
    project.write({'tags/text.js': 'export const text = await process.env.STAMP'})
    for (const text of ['sixth', 'seventh']) {
      vi.stubEnv('STAMP', text)
      expectBuilt(text)
    }
  })

  test('an edit to a part shows, and other pages stay in the cache, also when the packages are installed again', () => {
    project.write(stampFile('eighth'))
    expectBuilt('eighth')
    project.write(partFiles(flag.slice(2)))
    const installed = join(project.folder, 'node_modules/remark-docara-tags')
    for (const name of readdirSync(installed, {recursive: true}))
      utimesSync(join(installed, name), new Date(), new Date())
    expectBuilt('eighth')
    expectReused(project.read('out/reuse.html'), flag.slice(2))
    expect(compiled()).not.toContain('other')
  })

  test('with `docaraTags()` alone, no build is stale, and no cache is deleted', () => {
    project.write({...nextConfig('docaraTags()', ''), '.next/cache/webpack/kept': ''})
    for (const text of ['ninth', 'tenth']) {
      project.write({...stampFile(text), ...partFiles(text)})
      expectBuilt(text)
      expectReused(project.read('out/reuse.html'), text)
    }
    expect(project.read('.next/cache/webpack/kept')).toBe('')
  })

  test('with `docaraTags()` alone, the dev server shows a change to a tag', async () => {
    const {expectServed} = await devServer(flag)
    await expectServed('/all', 'stamp:tenth')
    for (const text of ['eleventh', 'twelfth']) {
      project.write(stampFile(text))
      await expectServed('/all', `stamp:${text}`)
    }
  })
})

test.each([
  ['docaraTags()', ''],
  ['', 'withDocaraTags']
])('a custom server in production writes nothing: %s%s', {timeout: 900_000}, (plugin, wrap) => {
  const {'next.config.ts': config} = nextConfig(plugin, wrap, '')
  rmSync(join(project.folder, 'next.config.ts'), {force: true})
  project.write({
    'next.config.mjs': config,
    'server.mjs': `import next from 'next'
await next({dev: false}).prepare()
console.log('started')
process.exit()`
  })
  build()
  rmSync(join(project.folder, '.next/cache'), {recursive: true})
  expect(run(process.execPath, ['server.mjs'], project.folder).output).toContain('started')
  expect(existsSync(join(project.folder, '.next/cache'))).toBe(false)
})

test('next-mdx-remote builds with /auto, if Next does not bundle it', {timeout: 900_000}, () => {
  for (const name of ['app', 'next.config.ts', 'mdx-components.tsx']) {
    rmSync(join(project.folder, name), {recursive: true, force: true})
  }
  project.write({
    ...configFiles,
    ...partFiles('first'),
    'next.config.mjs': `export default {
  serverExternalPackages: ['remark-docara-tags'],
  output: 'export',
  typescript: {ignoreBuildErrors: true}
}`,
    'app/layout.jsx': 'export default ({children}) => <html lang="en"><body>{children}</body></html>',
    'app/page.jsx': readFileSync(fromRoot('test/hosts/next-mdx-remote/page.jsx')),
    'content/guide.mdx': `${reusingPage}\n!stamp\n\n!include ./beside.md`,
    'content/beside.md': 'Beside the page'
  })
  build()
  expectReused(project.read('out/index.html'), 'first')
  expect(project.read('out/index.html')).toMatch(/stamp:first.*Beside the page/s)
})

test.each([
  ['no MDX', []],
  ['mdxRs', [{use: [{loader: '/@next/mdx/mdx-rs-loader.js', options: {}}]}]]
])('a config with %s is refused', (_, rules) => {
  expect(() => withDocaraTags({}).webpack({module: {rules}})).toThrow(/withDocaraTags\(withMDX\(config\)\).*mdxRs/)
})
