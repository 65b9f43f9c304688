import {readFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, describe, expect, onTestFinished, test, vi} from 'vitest'
import {fromRoot, run} from '../support/files'
import {astroNode as node} from './astro-build'
import {
  configFiles,
  expectReused,
  expectTagFileFollowed,
  expectWorkingPage,
  frontMatter,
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
import {hiddenInPage, hidingFiles, leaksIn, link, linkingFiles, recipeDependencies, recipeFiles} from './hidden-fixture'
import {openPage, packedProject, serve} from './packed'

// In a container, Next makes a new key for each build, with which webpack would never use its cache.
process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY = Buffer.alloc(32).toString('base64')

const react = {react: '19.3.1', 'react-dom': '19.3.1'}
const files = {...configFiles, ...partFiles('first'), ...hidingFiles, 'docs/reuse.mdx': frontMatter + reusingPage}

// Each test builds on the cache of the one before it.
describe('Fumadocs on Next', {timeout: 900_000}, () => {
  let project
  const leaks = () => leaksIn(join(project.folder, 'out'))

  function build(...flags) {
    const {status, output} = run(node, ['node_modules/next/dist/bin/next', 'build', ...flags], project.folder)
    expect(status, output).toBe(0)
    return output
  }

  beforeAll(() => {
    project = packedProject('fumadocs', {
      example: 'test/hosts/fumadocs',
      dependencies: {
        ...react,
        ...recipeDependencies,
        'fumadocs-core': '16.19.0',
        'fumadocs-mdx': '15.6.0',
        'fumadocs-ui': '16.19.0',
        next: '16.4.6',
        typescript: '5.9.3',
        '@types/node': '20.19.43',
        '@types/react': '19.3.4'
      },
      files: {
        ...files,
        'components.jsx': reactCounter,
        'docs/all.mdx': frontMatter + page,
        'docs/other/page.mdx': `${frontMatter}!stamp`
      }
    })
  }, 900_000)

  test('tags render, and hidden text is in no page, but in the search index and the llms file', () => {
    expect(warningsIn(build())).toEqual([strayIn('docs/all.mdx', frontMatter)])
    expectReused(project.read('out/reuse.html'), 'first')
    expect(leaks()).toEqual({'llms-full.txt': hiddenInPage, 'search.json': ['page_line', 'page_quote']})
  })

  test.skipIf(!chromiumPath)('the tags work in a browser', async () => {
    await expectWorkingPage(await openPage(`${await serve(join(project.folder, 'out'))}/all`))
  })

  // On webpack, whose cache would keep both pages.
  test('the next build shows an edit to a part, and a config that is new', () => {
    build('--webpack')
    project.write({...partFiles('second'), 'docs/other/docara.config.mjs': otherConfig('near')})
    build('--webpack')
    expectReused(project.read('out/reuse.html'), 'second')
    expect(project.read('out/other/page.html')).toContain('stamp:near')
  })

  test('the file of a tag is followed', () => {
    const options = {folder: 'docs/own', page: 'a.mdx', tags: '../../own-tags', html: 'out/own/a.html'}
    expectTagFileFollowed(project, {...options, build: () => build('--webpack')})
  })

  test('with the recipe, hidden text is in no file, and the text of a part is found', () => {
    project.write({
      ...recipeFiles('expand.mjs', 'source.config.ts'),
      ...linkingFiles,
      'docara.config.ts': configFiles['docara.config.ts'].replace("'cloud'", "process.env.EDITION ?? 'cloud'")
    })
    // The other edition goes first, and must not stay in the cache.
    onTestFinished(() => void vi.unstubAllEnvs())
    vi.stubEnv('EDITION', 'team')
    build()
    expect(leaks()['hiding.html']).toEqual(expect.arrayContaining([...hiddenInPage, 'part_block', 'part_unread']))
    vi.unstubAllEnvs()
    build()
    expect(leaks()).toEqual({})
    expect(project.read('out/linking/a.html')).toMatch(link)
    expectReused(project.read('out/reuse.html'), 'second')
    for (const name of ['hiding.html', 'search.json', 'llms-full.txt']) {
      expect(project.read(`out/${name}`)).toContain('Shown in the part openly.')
    }
  })
})

// This version has a cache of its own, and cannot be told that a file is missing.
test('Fumadocs’s dev server on Vite shows an edit to a part or a tag, and a part that was missing', {
  timeout: 900_000
}, async () => {
  const project = packedProject('fumadocs-vite', {
    dependencies: {...react, 'fumadocs-core': '16.20.2', 'fumadocs-mdx': '16.1.0', vite: '8.4.5'},
    files: {
      ...files,
      'docs/stamp.mdx': '!stamp',
      'source.config.ts': readFileSync(fromRoot('test/hosts/fumadocs/source.config.ts')),
      'vite.config.js': "import {fumadocsMdx} from 'fumadocs-mdx/vite'\nexport default {plugins: [fumadocsMdx()]}"
    }
  })
  const vite = (port) => ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', port]
  const {expectServed} = await startDevServer(project.folder, vite, node)
  await expectServed('/docs/stamp.mdx?import', 'stamp:first')
  project.write(stampFile('second'))
  await expectServed('/docs/stamp.mdx?import', 'stamp:second')

  await expectServed('/docs/reuse.mdx?import', 'part:first')
  project.write(partFiles('second'))
  await expectServed('/docs/reuse.mdx?import', 'part:second')
  project.write({'parts/part.md': '!include later.md'})
  await expectServed('/docs/reuse.mdx?import', 'there is no file')
  project.write({'parts/later.md': 'part:late'})
  await expectServed('/docs/reuse.mdx?import', 'part:late')

  project.write({
    'docs/own/docara.config.mjs': "export default {reuse: true, tags: ['../../own-tags']}",
    'docs/own/a.mdx': '!fresh',
    'own-tags/other.md': 'Other'
  })
  for (const text of ['!fresh', 'Tag one', 'Tag two', '!fresh']) {
    if (text === '!fresh') rmSync(join(project.folder, 'own-tags/fresh.md'), {force: true})
    else project.write({'own-tags/fresh.md': text})
    // It cannot watch a folder, so a new file shows once the page is saved.
    if (text === 'Tag one') project.write({'docs/own/a.mdx': '!fresh\n'})
    await expectServed('/docs/own/a.mdx?import', `children: "${text}"`)
  }
})
