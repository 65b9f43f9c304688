import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {fromRoot, run} from '../support/files'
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
import {expectLlms, llmsPage} from './llms'
import {openPage, packedProject, serve} from './packed'

const docusaurus = 'node_modules/@docusaurus/core/bin/docusaurus.mjs'
const asMarkdown = '---\nmdx:\n  format: md\n---\n\n'
const unwrapped = `${frontMatter}\`\`\`mdx-code-block\nexport const a = 1\n\`\`\`\n\n`
const truncated = `${frontMatter}!example\nThe start.\n\n{/* truncate */}\n\nThe rest.\n!endexample\n\n`

/** The files that hold the shared page, what stands above it, and their routes. */
const pages = [
  ['docs/plain.md', frontMatter, '/plain'],
  ['docs/jsx.mdx', unwrapped, '/jsx'],
  ['docs/commonmark.md', asMarkdown, '/commonmark'],
  ['blog/2020-01-02-post.md', truncated, '/blog/2020/01/02/post'],
  ['src/pages/about.mdx', frontMatter, '/about'],
  ['guides/guide.md', frontMatter, '/guides/guide'],
  ['shared/part.mdx', '', '/partial']
]
const strays = pages.map(([path, before]) => strayIn(path, before)).sort()

const inside = `!callout
## In a callout

[A page](./plain.md#top), ![a dot](./dot.svg) and [a file](./notes.txt).
!endcallout

!tabs
!tab A
### In a tab

:::tip
An admonition.
:::
!endtab
!endtabs

!card A card href=./jsx.mdx
!endcard

!card A download href=./notes.txt
!endcard

!video src=./tour.mp4 poster=./dot.svg title=Tour preload=none

!verse
a
  :smile: b
!endverse
`

const siteConfig = (extra = '') => `import withDocaraTags from 'remark-docara-tags/docusaurus'

const own = () => (tree, {path}) => {
  require('node:fs').appendFileSync('compiled.txt', path)
  tree.children.push({type: 'paragraph', children: [{type: 'text', value: 'Own plugin'}]})
}

export default withDocaraTags(async () => ({
  title: 'Test',
  url: 'https://example.com',
  baseUrl: '/',
  onBrokenAnchors: 'ignore',
  ${extra}
  markdown: {
    async parseFrontMatter(page) {
      const parsed = await page.defaultParseFrontMatter(page)
      if (parsed.frontMatter.title) parsed.frontMatter.title += ', parsed'
      return parsed
    }
  },
  presets: [['classic', {docs: {routeBasePath: '/', beforeDefaultRemarkPlugins: [own]}}]],
  plugins: [['content-docs', {id: 'guides', path: 'guides', routeBasePath: 'guides'}]]
}))
`

let project
const html = (route) => project.read(`build${route}/index.html`)
const open = async (route) => openPage((await serve(join(project.folder, 'build'))) + route)

function build(...flags) {
  const {status, output} = run(process.execPath, [docusaurus, 'build', ...flags], project.folder)
  expect(status, output).toBe(0)
  return output
}

beforeAll(() => {
  project = packedProject('docusaurus', {
    example: 'examples/docusaurus',
    dependencies: {'@docusaurus/faster': '3.10.2'}
  })
}, 900_000)

// Each test builds on the cache of the one before it.
describe('Docusaurus', {timeout: 900_000}, () => {
  test('the example builds, and its types check', () => {
    const types = run(process.execPath, [fromRoot('node_modules/typescript/bin/tsc')], project.folder)
    expect(types.status, types.output).toBe(0)
    expect(warningsIn(build('--no-minify'))).toEqual([])
    expect(html('')).toMatch(/docara-callout.*<section aria-label="A component">/s)
  })

  test('the guide’s command gives llms.txt', async () => {
    project.write({'docs/models.md': llmsPage})
    await expectLlms('Docusaurus', project, {route: '/models', build: () => build('--no-minify'), folder: 'build'})
  })

  test('the file of a tag is followed', () => {
    const options = {folder: 'docs/own', page: 'a.md', html: 'build/own/a/index.html'}
    expectTagFileFollowed(project, {...options, build: () => build('--no-minify')})
  })

  test('each warning is printed once, at its line', () => {
    project.write({
      ...configFiles,
      'docara.config.ts': configFiles['docara.config.ts'].replace(
        'stamp, ',
        "stamp, {type: 'verse', htmlTag: 'pre', isContainer: false}, "
      ),
      ...Object.fromEntries(pages.map(([path, before]) => [path, before + page])),
      'docusaurus.config.ts': siteConfig(),
      'src/components.jsx': reactCounter,
      'src/theme/MDXComponents.tsx': `import theme from '@theme-original/MDXComponents'
import {ClickCounter, Panel} from '../components'
export default {...theme, ClickCounter, Panel}`,
      'docs/partial.mdx': "import Part from '../shared/part.mdx'\n\n<Part />\n",
      'docs/inside.mdx': inside,
      'docs/inside-md.md': asMarkdown + inside,
      'docs/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
      'docs/notes.txt': 'Notes',
      'docs/tour.mp4': 'Not played',
      'docs/titled.md':
        '# Set-up !badge[New]\n\n!folders\n- a\n!endfolders\n\n> !callout\n> Use `!endtabs` here.\n> !endcallout\n',
      'docs/other/docara.config.mjs': otherConfig('other'),
      'docs/reuse.md': `${reusingPage}\n!include /parts/older.md`,
      'parts/older.md': '## Older {#own}\n\n:::tip A title\n[A page](../docs/plain.md)\n:::',
      ...partFiles('first'),
      'docs/other/index.md': '!stamp\n\nOther words.\n',
      'docs/all-tags.md': readFileSync(fromRoot('test/hosts/all-tags.md'))
    })
    expect(warningsIn(build())).toEqual(strays)
  })

  test('each folder has its config, and the site keeps its own plugins and front matter parser', () => {
    expect(html('/other')).toContain('stamp:other')
    expect(html('/plain')).toMatch(/A page, parsed.*Own plugin/s)
  })

  test.each([
    ['/plain', 'The first words, and Ctrl+C.'],
    ['/commonmark', 'The first words, and Ctrl+C.'],
    ['/about', 'The first words, and Ctrl+C.'],
    ['/blog/2020/01/02/post', 'The start.'],
    ['/titled', 'Use !endtabs here.'],
    ['/other', 'Other words.'],
    ['/reuse', 'Public Kettle']
  ])('the description of %s has no marker', (route, description) => {
    expect(html(route)).toContain(`name="description" content="${description}"`)
  })

  test('a part has the site’s syntax, links, images and outline', () => {
    expectReused(html('/reuse'), 'first')
    expect(html('/reuse')).toMatch(/src="data:image\/svg.*id="own".*theme-admonition-tip.*A title.*href="\/plain"/s)
    expect(html('/reuse')).toMatch(/table-of-contents__link[^>]*>Shared Kettle/)
  })

  test('a title has no marker', () => {
    expect(html('/titled')).toContain('>Set-up New | Test</title>')
  })

  describe.skipIf(!chromiumPath)('in a browser', () => {
    test.each(pages)('%s works', async (_, __, route) => {
      await expectWorkingPage(await open(route))
    })

    test.each(['/inside', '/inside-md'])('headings, links and files in the tags of %s resolve', async (route) => {
      const {page, errors} = await open(route)
      const attribute = (selector, name) => page.getAttribute(`article ${selector}`, name)
      const fetched = async (url) => page.evaluate(async (url) => (await fetch(url)).text(), url)

      expect(await page.locator('.theme-doc-toc-desktop a').allTextContents()).toEqual(['In a callout', 'In a tab'])
      expect(await attribute('a:text("A page")', 'href')).toBe('/plain#top')
      expect(await attribute('a:text("A card")', 'href')).toBe('/jsx')
      expect(await attribute('a:text("A download")', 'class')).toBe('docara-card-link')
      expect(await fetched(await attribute('img', 'src'))).toContain('width="7"')
      expect(await fetched(await attribute('video', 'poster'))).toContain('width="7"')
      expect(await fetched(await attribute('video', 'src'))).toBe('Not played')
      expect(await fetched(await attribute('a:text("A download")', 'href'))).toBe('Notes')
      expect(await fetched(await attribute('a:text("a file")', 'href'))).toBe('Notes')
      expect(await page.textContent('.docara-tab .theme-admonition')).toContain('An admonition.')
      expect(await page.textContent('article pre')).toBe('a\n  :smile: b')
      expect(errors).toEqual([])
    })

    test('all tags hydrate', async () => {
      const {page, errors} = await open('/all-tags')
      expect(await page.textContent('article')).not.toMatch(/!\w/)
      // The page names a video that does not exist.
      expect(errors.filter((error) => !/404.*\/tour\./.test(error))).toEqual([])
    })
  })

  test('the cache stays while nothing changes, and the warnings are printed again', () => {
    build('--no-minify')
    project.write({'compiled.txt': ''})
    expect(warningsIn(build('--no-minify'))).toEqual(strays)
    expect(project.read('compiled.txt')).toContain('plain.md')
    expect(project.read('compiled.txt')).not.toContain('titled.md')
  })

  test('a change to what a tag imports shows in the next build', () => {
    project.write(stampFile('second'))
    expect(warningsIn(build('--no-minify'))).toEqual(strays)
    for (const [, , route] of pages) expect(html(route), route).toContain('stamp:second')
  })

  test('so does an edit to a part', () => {
    project.write(partFiles('second'))
    build('--no-minify')
    expectReused(html('/reuse'), 'second')
  })

  test('so it does with Rspack, its cache, and one compilation for server and browser', () => {
    project.write({
      'docusaurus.config.ts': siteConfig('future: {v4: {removeLegacyPostBuildHeadAttribute: true}, faster: true},')
    })
    for (const text of ['third', 'fourth']) {
      project.write(stampFile(text))
      expect(warningsIn(build())).toEqual(strays)
      for (const [, , route] of pages) expect(html(route), route).toContain(`stamp:${text}`)
    }
    project.write(partFiles('third'))
    expect(warningsIn(build())).toEqual(strays)
    expectReused(html('/reuse'), 'third')
  })

  test('a translated page takes the config of its own folder, which can be the original’s', () => {
    const copy = 'i18n/de/docusaurus-plugin-content-docs/current/other'
    project.write({
      'docusaurus.config.ts': siteConfig("i18n: {defaultLocale: 'en', locales: ['en', 'de']},"),
      [`${copy}/index.md`]: '!stamp\n\nAndere Worte.\n',
      [`${copy}/docara.config.ts`]: "export {default} from '../../../../../docs/other/docara.config.mjs'"
    })
    build('--no-minify', '--locale', 'de')
    expect(html('/other')).toMatch(/stamp:other.*Andere Worte/s)
  })

  test('an MDX loader that passes the plugin over fails the build', () => {
    const path = 'node_modules/@docusaurus/mdx-loader/lib/processor.js'
    const code = project.read(path)
    onTestFinished(() => project.write({[path]: code}))
    project.write({
      'docusaurus.config.ts': siteConfig(),
      [path]: code.replaceAll('beforeDefaultRemarkPlugins', 'renamed')
    })
    const {status, output} = run(process.execPath, [docusaurus, 'build', '--no-minify'], project.folder)
    expect([status, output]).toEqual([1, expect.stringContaining('did not run remark-docara-tags')])
  })

  test.skipIf(!chromiumPath)('the dev server shows a change to a tag', async () => {
    project.write({'docusaurus.config.ts': siteConfig(), ...stampFile('fifth')})
    const {origin, expectServed} = await startDevServer(project.folder, (port) => [
      docusaurus,
      'start',
      '--no-open',
      '--host',
      '127.0.0.1',
      '--port',
      port
    ])
    await expectServed('/main.js', 'webpack')
    const {page, visit} = await openPage(`${origin}/plain`)
    const text = expect.poll.bind(undefined, () => page.textContent('article'), {timeout: 120_000})
    await text().toContain('stamp:fifth')
    project.write(stampFile('sixth'))
    await text().toContain('stamp:sixth')
    await visit(`${origin}/reuse`)
    project.write(partFiles('served'))
    await text().toContain('part:served')
  })
})
