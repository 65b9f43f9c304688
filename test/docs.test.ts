import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import rehypeStringify from 'rehype-stringify'
import remarkRender from 'remark-docara-tags/render'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {fromRoot} from './support/files'
import {brokenLinks, leadsSomewhere, linksOf} from './support/links'

const read = (name) => readFileSync(fromRoot(name), 'utf8')
const list = (folder, options) => readdirSync(fromRoot(folder), options).map((name) => join(folder, name))
const readmes = ['.', ...list('packages'), ...list('examples')].map((folder) => join(folder, 'README.md'))
const pages = [...readmes, ...list('docs', {recursive: true})].filter(
  (name) => name.endsWith('.md') && existsSync(fromRoot(name))
)
const squeeze = (text) => text.replace(/\s+/g, ' ').trim()

test('a snippet marked `from` a file stands in that file, which the tests run', () => {
  const snippets = pages.flatMap((page) => [...read(page).matchAll(/<!-- from (\S+) -->\n```\w+\n([\s\S]*?)\n```/g)])
  expect(snippets.length).toBeGreaterThan(10)
  for (const [, file, code] of snippets) expect(squeeze(read(file)), file).toContain(squeeze(code))
})

test.each([...pages, 'test/spec/spec.md'])('the links of %s lead somewhere', (page) => {
  expect(brokenLinks(fromRoot(page), fromRoot())).toEqual([])
})

test.each(list('packages'))('the readme of %s has no link that leaves the package', (folder) => {
  expect(linksOf(fromRoot(folder, 'README.md')).filter((url) => !url.startsWith('#'))).toEqual([])
})

test('each page of the manual has a link from another', () => {
  const linked = pages.flatMap((page) => linksOf(fromRoot(page)).map((url) => join(dirname(page), url.split('#')[0])))
  expect(list('docs', {recursive: true}).filter((name) => name.includes('.') && !linked.includes(name))).toEqual([])
})

test('the places in the manual that the code names are there', () => {
  const sources = list('packages').flatMap((folder) => list(`${folder}/src`, {recursive: true}))
  const places = sources
    .filter((name) => /\.c?ts$/.test(name))
    .flatMap((name) => read(name).match(/\bdocs\/[\w/-]+\.md(?:#[\w-]+)?/g) ?? [])
  expect(places).toContain('docs/astro.md#versions')
  expect(places.filter((place) => !leadsSomewhere(place, fromRoot('README.md')))).toEqual([])
})

test('the README’s sample is the tutorial’s, which its picture shows', () => {
  expect(read('docs/getting-started.md')).toContain(/````md\n(.*?)````/s.exec(read('README.md'))[1])
})

test('what other tools’ syntax becomes here has no mistake', () => {
  const cells = [...read('docs/from-other-tools.md').matchAll(/\| `(!(?:callout|details)[^`]*)` … `(!end\w+)` \|/g)]
  expect(cells).toHaveLength(5)
  for (const [, open, close] of cells) {
    const file = unified()
      .use([remarkParse, remarkRender, remarkRehype, rehypeStringify])
      .processSync(`${open}\nText\n${close}`)
    expect(file.messages).toEqual([])
    expect(String(file)).toMatch(/>(?:Title|Warning)<\/(?:p|summary)><p>Text/)
  }
})

test('every deliberate difference from Docara is listed', () => {
  const differing = [...read('test/spec/spec.md').matchAll(/example (\S+) \(differs\)/g)].map(([, name]) => name)
  expect(differing.length).toBeGreaterThan(20)
  expect(differing.filter((name) => !read('docs/from-docara.md').includes(`\`${name}\``))).toEqual([])
})
