// Pipelines that end in Markdown, in HTML, or in Markdown by way of HTML.
import {join} from 'node:path'
import rehypeRemark from 'rehype-remark'
import rehypeStringify from 'rehype-stringify'
import auto from 'remark-docara-tags/auto'
import render from 'remark-docara-tags/render'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {tempFolder} from '../support/files'

const value = '!callout tip\n*Hello*\n!endcallout\n'
const html = /^<div role="note".*>Tip<\/p><p><em>Hello/
const processor = (...plugins) => unified().use([remarkParse, ...plugins])
const outputOf = (one) => String(one.processSync(value))
const compilerOf = (wrap) =>
  function () {
    this.compiler = wrap(this.compiler)
  }

test.each([render, auto])('a page comes back from HTML as Markdown, under entry %#', (entry) => {
  expect(outputOf(processor(entry, remarkRehype, rehypeRemark, remarkStringify))).toBe('Tip\n\n*Hello*\n')
})

test('/render still refuses a root that a plugin before it has copied', () => {
  const copying = () => (tree) => ({...tree})
  const tags = [{type: 'a', renderer: () => undefined}]
  expect(() => processor(copying, [render, {tags}], remarkStringify).processSync('!a\n!enda')).toThrow(/into HTML/)
})

test('/auto sets no plugin up twice, and what wraps remark-stringify acts on the page alone', () => {
  const calls = []
  const saving = compilerOf((inner) => {
    calls.push('set up')
    return (tree, file) => calls[calls.push(inner(tree, file)) - 1]
  })
  expect(outputOf(processor(auto, remarkStringify, saving))).toBe(value)
  expect(calls).toEqual(['set up', value])
})

test('/auto knows remark-stringify by what it does, and not by its name or text', () => {
  const disguised = compilerOf((inner) => inner.bind(undefined))
  expect(outputOf(processor(auto, remarkStringify, disguised))).toBe(value)
  const lookAlike = compilerOf(() => (tree) => `${tree.children[0].data.hName} toMarkdownExtensions`)
  expect(outputOf(processor(remarkStringify, auto, lookAlike))).toBe('div toMarkdownExtensions')
})

test('/auto renders for another copy of remark-rehype, and keeps tags beside one that runs on the side', async () => {
  const otherCopy = function () {
    return remarkRehype.call(this)
  }
  expect(outputOf(processor(remarkStringify, auto, otherCopy, rehypeStringify))).toMatch(html)
  expect(String(await processor(auto, [remarkRehype, unified()], remarkStringify).process(value))).toBe(value)
})

test('a copy of a frozen processor may get another compiler', () => {
  const base = processor(remarkStringify, auto).freeze()
  expect([outputOf(base), outputOf(base().use([remarkRehype, rehypeStringify]))]).toEqual([
    value,
    expect.stringMatching(html)
  ])
})

test('only a pipeline that cannot wait refuses an asynchronous config', async () => {
  const page = () => ({path: join(tempFolder({'docara.config.js': 'export default async () => ({})'}), 'a.md'), value})
  const frozen = processor(auto, remarkRehype, rehypeStringify).freeze()
  expect(() => frozen.processSync(page())).toThrow(/is asynchronous/)
  expect(() => frozen.runSync(frozen.parse(page()))).toThrow(/is asynchronous/)
  expect(await new Promise((resolve) => frozen.process(page(), (_, file) => resolve(String(file))))).toMatch(html)
})
