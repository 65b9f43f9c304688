import {rmSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {run} from '../support/files'
import {
  configFiles,
  expectWorkingPage,
  otherConfig,
  page,
  reactCounter,
  stampFile,
  startDevServer,
  strayIn,
  warningsIn
} from './auto-fixture'
import {chromiumPath} from './chromium'
import {openPage, packedProject, serve} from './packed'

const next = 'node_modules/next/dist/bin/next'
const heading = "export const title = 'A page'\n\n"
const stray = strayIn('app/all/page.mdx', heading)
let project

function build(...flags) {
  const {status, output} = run(process.execPath, [next, 'build', ...flags], project.folder)
  expect(status, output).toBe(0)
  return output
}

beforeAll(() => {
  project = packedProject('next', {example: 'examples/next'})
}, 900_000)
afterAll(() => project?.remove())

// Each test builds on the cache of the one before it.
describe('Next with Turbopack', {timeout: 900_000}, () => {
  test('the example builds, and its types check', () => {
    const output = build()
    expect(output).toMatch(/Turbopack[\s\S]*TypeScript/)
    expect(warningsIn(output)).toEqual([])
    expect(project.read('out/index.html')).toMatch(/docara-callout.*<section aria-label="A component">/s)
  })

  test('each folder has its config, and a warning is printed once', () => {
    project.write({
      ...configFiles,
      'components.jsx': reactCounter,
      'mdx-components.tsx': `import {ClickCounter, Panel} from './components.jsx'
export const useMDXComponents = () => ({ClickCounter, Panel})`,
      'app/all/page.mdx': heading + page,
      // This compiles the page for the server and for the browser too.
      'app/client/page.tsx': "'use client'\nimport Page from '../all/page.mdx'\nexport default () => <Page />",
      'app/other/docara.config.mjs': otherConfig('other'),
      'app/other/page.mdx': '!stamp'
    })
    expect(warningsIn(build())).toEqual([stray])
    expect(project.read('out/other.html')).toContain('stamp:other')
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
    const key = project.read('.next/cache/docara-tags/build/key')
    const name = basename(project.folder)
    const {status, output} = run(process.execPath, [join(name, next), 'build', name], dirname(project.folder))
    expect(status, output).toBe(0)
    expect(warningsIn(output)).toEqual([stray])
    expect(project.read('.next/cache/docara-tags/build/key')).toBe(key)
  })

  test('the dev server shows a change to a tag', async () => {
    const {expectServed} = await startDevServer(project.folder, (port) => [next, 'dev', '-H', '127.0.0.1', '-p', port])
    await expectServed('/all', 'stamp:second')
    for (const text of ['third', 'fourth']) {
      project.write(stampFile(text))
      await expectServed('/all', `stamp:${text}`)
    }
  })

  test('a renderer that throws fails the build at its line', () => {
    project.write({'tags/text.js': "export const text = {toString() { throw new Error('No ink') }}"})
    const {status, output} = run(process.execPath, [next, 'build'], project.folder)
    expect(status).not.toBe(0)
    expect(output).toMatch(/app\/all\/page\.mdx:7:1: .*`!stamp`.*No ink/)
  })
})

test('Next with webpack shows a change to a tag too', {timeout: 900_000}, () => {
  for (const text of ['fifth', 'sixth']) {
    project.write(stampFile(text))
    expect(warningsIn(build('--webpack'))).toEqual([stray])
    expect(project.read('out/all.html')).toContain(`stamp:${text}`)
  }
})
