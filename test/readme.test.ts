import {readFileSync} from 'node:fs'
import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags from 'remark-docara-tags/render'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {fromRoot} from './support/files'

const processor = unified().use(remarkParse).use(remarkDocaraTags).use(remarkRehype).use(rehypeStringify)
const file = processor.processSync('!callout tip\nHello\n!endcallout')

test('the README’s pipeline renders its tag', () => {
  expect(String(file)).toMatch(
    /^<div [^>]*data-kind="tip"><p class="docara-callout-title">Tip<\/p><p>Hello<\/p><\/div>$/
  )
})

test('the README’s sample is the one in its picture, and renders with no message', () => {
  const sampleOf = (page) => /````md\n(.*?)````/s.exec(readFileSync(fromRoot(page), 'utf8'))[1]
  expect(sampleOf('README.md')).toBe(sampleOf('docs/tags.md'))
  const sample = processor.processSync(sampleOf('README.md'))
  expect(sample.messages).toEqual([])
  expect(String(sample).match(/type="radio"/g)).toHaveLength(2)
})
