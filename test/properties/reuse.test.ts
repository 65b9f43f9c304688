import {readdirSync, readFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import {gunzipSync} from 'node:zlib'
import fc from 'fast-check'
import {format} from 'prettier'
import {loadConfig} from 'remark-docara-tags/config'
import prettierPlugin from 'remark-docara-tags/prettier'
import reuse from 'remark-docara-tags/reuse'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import {expect, test} from 'vitest'
import {createPageRenderer} from '../../packages/docara-site-builder/dist/markdown/pipeline.js'
import {TestSite} from '../../packages/docara-site-builder/test/site'
import {withPlainContent} from '../../packages/remark-docara-tags/dist/hosts/docusaurus/plain-content.js'
import {plainProcessor} from '../plain/support'
import {project} from '../reuse/project'
import {tempFolder, writeFiles} from '../support/files'
import {editions, projectFiles, variables} from './editions'
import {runs as seeded} from './pages'

// Shrinking a page of many files takes minutes. `FUZZ_SHRINK=1` asks for it.
const runs = {...seeded, endOnFailure: !process.env.FUZZ_SHRINK}

const {tags} = await loadConfig(tempFolder(projectFiles))
const {root, processor, file, markdown} = project(projectFiles, {variables, tags})
const docs = join(root, 'docs')
const html = (page) => String(processor.processSync(file(page)))
const toPlain = plainProcessor(tags, [remarkFrontmatter, remarkGfm, [reuse, {root, variables}]])
const plain = (page) => String(toPlain.processSync(file(page)))
const hiddenWords = (output: string) => [...new Set(output.toLowerCase().match(/hid\d+den/g))]

/** Expects a message at a line that has the word. A paragraph of two lines, or a raw body, has it at its first. */
function expectToldOf(words: string[], files, messages: {file: string; line: number}[]) {
  const told = messages.flatMap(({file, line}) =>
    files[basename(file || 'page.md')].split('\n').slice(line - 1, line + 1)
  )
  expect(words.filter((word) => !told.some((line) => line.includes(word)))).toEqual([])
}

test('a word under a false condition is in no HTML, outline or description, unless a message names its line', async () => {
  const code = await loadConfig(root)
  const build = createPageRenderer({code, listsTags: false, hasPlugins: false, maxPageSize: 2e6})
  let shown = 0
  await fc.assert(
    fc.asyncProperty(editions({usesDeafPlaces: true}), async ({files}) => {
      writeFiles(docs, files)
      const [text, path] = [files['page.md'], join(docs, 'page.md')]
      const result = processor.processSync(file(text))
      const {content} = await withPlainContent({frontMatter: {}, content: text}, path)
      const words = hiddenWords(`${result} ${content}`)
      expectToldOf(words, files, result.messages)
      shown += words.length

      // The search index is made of the document's HTML and code.
      const {problems, ...document} = await build({text, path, titles: {}})
      expectToldOf(hiddenWords(JSON.stringify({...document, reads: []})), files, problems)
    }),
    runs
  )
  expect(shown).toBeGreaterThan(0)
})

test('nor is it in any file of a built site', async () => {
  const pages = fc.sample(editions(), {seed: runs.seed, numRuns: 40})
  const site = new TestSite(projectFiles)
  for (const [index, {files}] of pages.entries()) {
    const inFolder = Object.entries(files).map(([name, text]) => [`source/_parts/${index}/${name}`, text])
    site.write({...Object.fromEntries(inFolder), [`en/${index}.md`]: `!include /source/_parts/${index}/page.md`})
  }
  await site.build()
  const texts = readdirSync(site.out, {recursive: true, encoding: 'utf8'})
    .filter((path) => /\.(?:html|xml|md|txt|pf_\w+)$/.test(path))
    .map((path) => (path.includes('.pf_') ? gunzipSync : String)(readFileSync(join(site.out, path))))
  expect(texts.join().match(/hid\d+den/gi)).toBeNull()
  expect(texts.filter((text) => /^pagefind.*w\dw/s.test(String(text))).length).toBeGreaterThan(0)
})

test('a page of parts and true conditions gives the HTML of the same text written out', () => {
  fc.assert(
    fc.property(editions(), ({files, written}) => {
      writeFiles(docs, files)
      expect(html(files['page.md'])).toBe(html(written))
    }),
    runs
  )
})

test.each([
  ['remark-stringify', (text) => markdown(text, false)],
  ['Prettier', (text) => format(text, {parser: 'markdown', filepath: join(docs, 'a.md'), plugins: [prettierPlugin]})]
])('and still does once %s has written each of its files back', async (_, write) => {
  await fc.assert(
    fc.asyncProperty(editions(), async ({files, written}) => {
      // Prettier writes rules as `---`, and two of those at the start of a file are front matter.
      fc.pre(![...Object.values(files), written].some((text) => /^(?:\*\*\*|___)/.test(text)))
      for (const [name, text] of Object.entries(files)) writeFiles(docs, {[name]: await write(text)})
      expect(html(undefined)).toBe(html(await write(written)))
    }),
    {...runs, numRuns: Math.ceil(runs.numRuns / 4)}
  )
})

test.each([
  ['expanded and written back', (text) => markdown(text, true), (text) => markdown(text, false)],
  ['made plain Markdown', plain, plain]
])('and once it has been %s, with no hidden word', (_, convert, convertWritten) => {
  fc.assert(
    fc.property(editions(), ({files, written}) => {
      writeFiles(docs, files)
      const converted = convert(files['page.md'])
      expect(hiddenWords(converted)).toEqual([])
      expect(html(converted)).toBe(html(convertWritten(written)))
    }),
    {...runs, numRuns: Math.ceil(runs.numRuns / 4)}
  )
})
