import {readdirSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, expect, test} from 'vitest'
import {mustRun, run} from '../support/files'
import {astroNode as node} from './astro-build'
import {
  configFiles,
  expectReused,
  expectTagFileFollowed,
  expectWorkingPage,
  page,
  partFiles,
  reactCounter,
  reusingPage,
  stampFile,
  strayIn,
  warningsIn
} from './auto-fixture'
import {chromiumPath} from './chromium'
import {hiddenInPage, hidingFiles, leaksIn, link, linkingFiles, recipeDependencies, recipeFiles} from './hidden-fixture'
import {openPage, packedProject, serve} from './packed'

// Rspress runs no plugin for a page's Markdown copy, where it takes the `{a}` of `page` for a variable.
const heading = "import {ClickCounter, Panel} from '../components.jsx'\nexport const a = 'a'\n\n# A page\n\n"
let project

function build(...root) {
  const {status, output} = run(node, ['node_modules/@rspress/core/bin/rspress.js', 'build', ...root], project.folder)
  expect(status, output).toBe(0)
  return output
}

const leaks = () => leaksIn(join(project.folder, 'doc_build'))
const article = (name) => /<main.*<\/main>/s.exec(project.read(`doc_build/${name}.html`))[0]

beforeAll(() => {
  project = packedProject('rspress', {
    example: 'test/hosts/rspress',
    dependencies: {...recipeDependencies, '@rspress/core': '2.1.6'},
    files: {
      ...configFiles,
      ...partFiles('first'),
      ...hidingFiles,
      ...linkingFiles,
      ...recipeFiles('expand.mjs', 'expand-docs.mjs'),
      'components.jsx': reactCounter,
      'docs/all.mdx': heading + page,
      'docs/reuse.mdx': reusingPage,
      'docs/own.md': '## Its syntax {#own-id}\n\n:::tip A title\nA container\n:::\n\n> [!NOTE]\n> An alert\n'
    }
  })
}, 900_000)

test('tags render, and hidden text is in all that Rspress takes from the source', () => {
  expect(warningsIn(build())).toEqual([strayIn('docs/all.mdx', heading)])
  expectReused(article('reuse'), 'first')
  expect(article('hiding')).not.toContain('hush')
  const description = ['page_block', 'page_line']
  expect(leaks()).toEqual({
    'hiding.html': description,
    'hiding.md': hiddenInPage,
    'llms-full.txt': hiddenInPage,
    'llms.txt': description,
    'static/js/index.js': ['page_block', 'page_heading', 'page_line'],
    'static/search_index.en.json': hiddenInPage
  })
})

test.skipIf(!chromiumPath)('the tags work in a browser', async () => {
  await expectWorkingPage(await openPage(`${await serve(join(project.folder, 'doc_build'))}/all`))
})

test('the next build shows an edit to a part and to a tag', () => {
  project.write({...partFiles('second'), ...stampFile('second')})
  build()
  expectReused(article('reuse'), 'second')
  expect(article('all')).toContain('stamp:second')
})

test('with the recipe, hidden text is in no file, the text of a part is found, and Rspress’s syntax stays', () => {
  const own = article('own')
  expect(own).toMatch(/id="own-id".*rp-callout--tip.*rp-callout--note/s)
  mustRun(node, ['expand-docs.mjs'], project.folder)
  build('expanded')
  expect(leaks()).toEqual({})
  expect(article('linking/a')).toMatch(link)
  expectReused(article('reuse'), 'second')
  expect(article('own')).toBe(own)
  const index = readdirSync(join(project.folder, 'doc_build/static')).find((name) => name.startsWith('search_index'))
  for (const name of ['hiding.html', 'llms-full.txt', `static/${index}`]) {
    expect(project.read(`doc_build/${name}`)).toContain('Shown in the part openly.')
  }
})

test('the file of a tag is followed', () => {
  const options = {folder: 'docs/tagged', page: 'a.md', tags: '../../own-tags', html: 'doc_build/tagged/a.html'}
  expectTagFileFollowed(project, {...options, build})
})
