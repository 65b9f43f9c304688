// GitHub's alerts, such as `> [!WARNING]`, become callouts.
import type {Blockquote, Nodes, Root} from 'mdast'
import type {CustomTagNode} from 'remark-docara-tags'
import {sourceOf, sourcesOf} from 'remark-docara-tags/internal'
import type {VFile} from 'vfile'

/** A type of its own, so that an alert is our callout whatever tags the site has. */
export const alertType = 'docaraAlert'

const marker = /^\[!(note|tip|important|warning|caution|info|danger)\][ \t]*(?:\n|$)/i

function toAlert(quote: Blockquote, file: VFile): void {
  const [paragraph] = quote.children
  const [text, next] = paragraph?.type === 'paragraph' ? paragraph.children : []
  if (paragraph?.type !== 'paragraph' || text?.type !== 'text') return
  const [whole, kind] = marker.exec(text.value) ?? []
  const isEscaped = whole && !sourceOf(file, text.position ? text : paragraph).startsWith('[!')
  if (!whole || isEscaped || (next && next.type !== 'break' && !whole.endsWith('\n'))) return

  text.value = text.value.slice(whole.length)
  if (!text.value) paragraph.children.splice(0, next?.type === 'break' ? 2 : 1)
  if (paragraph.children.length === 0) quote.children.shift()
  const {className = [], ...others} = quote.data?.hProperties ?? {}
  const attrs = {...others, class: ['docara-callout', className].flat().join(' '), kind: kind?.toLowerCase()}
  const meta: CustomTagNode['meta'] = {attrStr: '', args: [], openMatch: {}}
  Object.assign(quote, {type: alertType, name: 'callout', attrs, meta, data: undefined})
}

export function applyAlerts(tree: Root, file: VFile): void {
  const visit = (node: Nodes): void => {
    if ('children' in node) for (const child of node.children) visit(child)
    if (node.type === 'blockquote') toAlert(node, file)
  }
  if (sourcesOf(file).some((source) => source.includes('[!'))) visit(tree)
}
