import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {fromRoot} from './support/files'
import {bareParser} from './support/pipeline'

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

test.each(pages)('the links of %s lead somewhere', (page) => {
  const broken = []
  visit(bareParser.parse(read(page)), ['link', 'image'], ({url}) => {
    if (/^https?:/.test(url)) return
    const [path, anchor] = url.split('#')
    const target = path ? join(dirname(page), path) : page
    const slug = (heading) =>
      heading
        .replace(/^#+ |[^\w -]/g, '')
        .replaceAll(' ', '-')
        .toLowerCase()
    const anchors = () =>
      read(target)
        .match(/^#+ .*/gm)
        .map(slug)
    if (!existsSync(fromRoot(target)) || (anchor && !anchors().includes(anchor))) broken.push(url)
  })
  expect(broken).toEqual([])
})

test('every deliberate difference from Docara is listed', () => {
  const differing = [...read('test/spec/spec.md').matchAll(/example (\S+) \(differs\)/g)].map(([, name]) => name)
  expect(differing.length).toBeGreaterThan(20)
  expect(differing.filter((name) => !read('docs/from-docara.md').includes(`\`${name}\``))).toEqual([])
})
