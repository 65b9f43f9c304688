import {join} from 'node:path'
import {beforeAll, expect, test} from 'vitest'
import {mustRun} from '../support/files'
import {configFiles, expectTagFileFollowed} from './auto-fixture'
import {hiddenIn, hiddenInPage, hidingFiles, leaksIn, recipeDependencies, recipeFiles} from './hidden-fixture'
import {packedProject} from './packed'

let project

function build(root) {
  project.write({
    'velite.config.js': `import docaraTags from 'remark-docara-tags/auto'
import {s} from 'velite'
const schema = s.object({html: s.markdown(), code: s.mdx(), raw: s.raw(), excerpt: s.excerpt({length: 999}), toc: s.toc()})
export default {
  root: '${root}',
  markdown: {remarkPlugins: [docaraTags]},
  mdx: {remarkPlugins: [docaraTags]},
  collections: {pages: {name: 'Page', pattern: '*.md', schema}}
}`
  })
  mustRun(process.execPath, ['node_modules/velite/bin/velite.js', 'build'], project.folder)
  return JSON.parse(project.read('.velite/pages.json'))[0]
}

beforeAll(() => {
  project = packedProject('velite', {
    dependencies: {...recipeDependencies, velite: '0.4.0'},
    files: {...configFiles, ...hidingFiles, ...recipeFiles('expand.mjs', 'expand-docs.mjs')}
  })
}, 900_000)

test('tags render, and hidden text is in the fields that Velite takes from the source', () => {
  const page = build('docs')
  for (const text of [page.html, page.code]) expect(text).toMatch(/docara-callout.*Shown in the part/s)
  const leaks = Object.entries(page).map(([field, value]) => [field, hiddenIn(JSON.stringify(value))])
  expect(Object.fromEntries(leaks)).toEqual({
    html: [],
    code: [],
    raw: hiddenInPage,
    excerpt: hiddenInPage,
    toc: ['page_heading']
  })
})

test('with the recipe, hidden text is in no field', () => {
  mustRun(process.execPath, ['expand-docs.mjs'], project.folder)
  expect(build('expanded').raw).toContain('Shown in the part openly.')
  expect(leaksIn(join(project.folder, '.velite'))).toEqual({})
})

test('the file of a tag is followed', () => {
  expectTagFileFollowed(project, {folder: 'own', page: 'a.md', build: () => build('own'), html: '.velite/pages.json'})
})
