import rehypeStringify from 'rehype-stringify'
import remarkRender from 'remark-docara-tags/render'
import {allTags} from 'remark-docara-tags/tags'
import remarkMath from 'remark-math'
import remarkRehype from 'remark-rehype'
import {visit} from 'unist-util-visit'
import {expect} from 'vitest'
import {bareParser, parseHtml, render} from '../support/pipeline'

const textOf = (node) => node.value ?? node.children.map(textOf).join('')

/** A page through the handlers, after making sure that /render gives the same. */
export function page(markdown, tags = allTags) {
  const {html, warnings} = render(markdown, {tags, plugins: [remarkMath], rawHtml: false})
  const processor = bareParser().use(remarkMath).use(remarkRender, {tags}).use(remarkRehype).use(rehypeStringify)
  expect(String(processor.processSync(markdown))).toBe(html)

  const tree = parseHtml(html)
  /** The elements of a name, or with a `.class`. */
  function all(selector) {
    const found = []
    visit(tree, 'element', (node) => {
      if (node.tagName === selector || node.properties.className?.includes(selector.slice(1))) found.push(node)
    })
    return found
  }
  return {html, warnings, all, text: textOf(tree), texts: (selector) => all(selector).map(textOf)}
}
