import rehypeStringify from 'rehype-stringify'
import remarkRender from 'remark-docara-tags/render'
import {allTags} from 'remark-docara-tags/tags'
import remarkMath from 'remark-math'
import remarkRehype from 'remark-rehype'
import {expect} from 'vitest'
import {elements, textOf} from '../support/authors'
import {bareParser, parseHtml, render} from '../support/pipeline'

/** A page through the handlers, after making sure that /render gives the same. */
export function page(markdown, tags = allTags) {
  const {html, warnings} = render(markdown, {tags, plugins: [remarkMath], rawHtml: false})
  const processor = bareParser().use(remarkMath).use(remarkRender, {tags}).use(remarkRehype).use(rehypeStringify)
  expect(String(processor.processSync(markdown))).toBe(html)

  /** The elements of a name, or with a `.class`. */
  const all = (selector) =>
    elements(html, ({tagName, properties}) => tagName === selector || properties.className?.includes(selector.slice(1)))
  return {html, warnings, all, text: textOf(parseHtml(html)), texts: (selector) => all(selector).map(textOf)}
}
