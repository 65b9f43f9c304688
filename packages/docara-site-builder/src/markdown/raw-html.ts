import {lineAt} from 'docara-tag-registry/internal'
import type {Element, Nodes, Parents, Root} from 'hast'
import type {VFile} from 'vfile'
import {maxNesting, tooDeep} from '../limits.js'
import {InputError} from '../problems.js'

// Docara shows these as text. Unclosed, each would swallow the rest of the page.
const shownAsText = /<(?=\/?(?:title|textarea|style|xmp|noembed|noframes|script|plaintext)(?:[\s/>]|$))/gi
const selfClosedFrame = /(<iframe\b[^<>]*["'\s])\/>/gi

const tag = /<!--.*?(?:-->|$)|<(\/?)([a-z][^\s/<>]*)[^<>]*/gis
/** Elements that have no content, or that the next of their kind ends. */
const neverNested =
  /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr|a|p|li|d[dt]|t[dhr]|tbody|thead|tfoot|option|h[1-6])$/
/** Elements that an HTML parser opens again after the block that they were left open in. */
const reopened = /^(?:b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)$/

/** Follows the elements that a piece of raw HTML opens and closes, as the parser's time grows with their depth. */
function follow(html: string, line: number, open: string[]): void {
  for (const {0: whole, 1: slash, 2: written, index} of html.matchAll(tag)) {
    const name = written?.toLowerCase()
    if (!name || neverNested.test(name)) continue
    if (slash && open.includes(name)) open.length = open.lastIndexOf(name)
    const isClosed = slash || (whole.endsWith('/') && (open.includes('svg') || open.includes('math')))
    if (!isClosed && open.push(name) > maxNesting) {
      throw new InputError({file: '', line: line + lineAt(html, index) - 1}, tooDeep('HTML elements'))
    }
  }
}

/** Parses a page's raw HTML, so that its links and ids are seen and an unclosed element stays inside the page. */
export async function parseRawHtml(tree: Root, file: VFile): Promise<Root> {
  const open: string[] = []
  const withMeta: Element[] = []
  let hasRaw = false

  function prepare(parent: Parents): void {
    const depth = open.length
    for (const node of parent.children as Nodes[]) {
      if (node.type === 'element') {
        if (node.data?.meta) withMeta.push(node)
        prepare(node)
      } else if (node.type === 'raw') {
        hasRaw = true
        node.value = node.value.replace(shownAsText, '&lt;').replace(selfClosedFrame, '$1></iframe>')
        follow(node.value, node.position?.start.line ?? 1, open)
      }
    }
    if (open.length > depth) open.push(...open.splice(depth).filter((name) => reopened.test(name)))
  }

  prepare(tree)
  if (!hasRaw) return tree
  // The parser drops `data`, where a code block has the rest of its first line.
  for (const {properties, data} of withMeta) properties.dataDocaraMeta = data?.meta
  const parsed = (await import('hast-util-raw')).raw(tree, {file}) as Root
  if (withMeta.length > 0) restoreMeta(parsed)
  return parsed
}

function restoreMeta(parent: Parents): void {
  for (const node of parent.children) {
    if (node.type !== 'element') continue
    const meta = node.properties.dataDocaraMeta
    if (meta !== undefined) node.data = {...node.data, meta: String(meta)}
    delete node.properties.dataDocaraMeta
    restoreMeta(node)
  }
}
