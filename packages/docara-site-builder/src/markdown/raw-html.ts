import type {Root} from 'hast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'

// Docara shows these as text. Unclosed, each would swallow the rest of the page.
const shownAsText = /<(?=\/?(?:title|textarea|style|xmp|noembed|noframes|script|plaintext)(?:[\s/>]|$))/gi
const selfClosedFrame = /(<iframe\b[^>]*["'\s])\/>/gi

/** Parses a page's raw HTML, so that its links and ids are seen and an unclosed element stays inside the page. */
export async function parseRawHtml(tree: Root, file: VFile): Promise<Root> {
  if (!String(file).includes('<')) return tree
  let hasRaw = false
  visit(tree, 'raw', (node) => {
    hasRaw = true
    node.value = node.value.replace(shownAsText, '&lt;').replace(selfClosedFrame, '$1></iframe>')
  })
  return hasRaw ? ((await import('hast-util-raw')).raw(tree, {file}) as Root) : tree
}
