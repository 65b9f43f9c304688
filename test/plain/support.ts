import rehypeRaw from 'rehype-raw'
import plain from 'remark-docara-tags/plain'
import render from 'remark-docara-tags/render'
import {allTags} from 'remark-docara-tags/tags'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {expect} from 'vitest'

export const plainProcessor = (tags = allTags, before = [remarkGfm], after = []) =>
  unified().use([remarkParse, ...before, [plain, {tags}], ...after, remarkStringify])

/** Without the last line ending. */
export const toPlain = (page, ...options) => String(plainProcessor(...options).processSync(page)).trimEnd()

const toHast = (plugins) =>
  unified().use([remarkParse, remarkGfm, ...plugins, [remarkRehype, {allowDangerousHtml: true}], rehypeRaw])
const withoutTags = toHast([])

/** The words, links and images of a page, in order. */
function contentOf(processor, page, word) {
  const found = []
  visit(processor.runSync(processor.parse(page), page), ({type, value, tagName, properties}) => {
    if (type === 'text') found.push(...(value.match(word) ?? []))
    else if (tagName === 'img' || (tagName === 'a' && properties.href))
      found.push(`<${properties.href ?? properties.src}>`)
  })
  return found
}

/** Gives a check that each word, link and image of a page's HTML is in its plain Markdown, in order. */
export function losslessness(tags, {word = /[\p{L}\d]+/gu, before = []} = {}) {
  const [withTags, writer] = [toHast([...before, [render, {tags}]]), plainProcessor(tags, [remarkGfm, ...before])]
  return (page) => {
    const markdown = String(writer.processSync(page()))
    const kept = contentOf(withoutTags, markdown, word)
    let at = 0
    const lost = contentOf(withTags, page(), word).filter((item) => {
      const index = kept.findIndex((other, place) => place >= at && other.toLowerCase() === item.toLowerCase())
      if (index !== -1) at = index + 1
      return index === -1
    })
    expect(lost, markdown).toEqual([])
    return markdown
  }
}
