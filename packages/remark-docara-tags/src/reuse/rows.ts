// A marker's line ends a table, so the rows after it are read as a paragraph at first.
import type {AnyNode} from '../core/nodes.js'
import {type Reparser, reparse} from './reparse.js'

const pipe = /(?<!\\)\|/
/** Cells that hold a dash each, which Markdown takes for the line under a table's head. */
const dashes = /\n[\s>]*(?:\| +- +)+\|?\s*(?:\n|$)/

/** Whether `node`, which stands straight under `table`, was written as more of its rows. Prose stays prose. */
export function looksLikeRows(node: AnyNode, table: AnyNode, {origins}: Reparser): boolean {
  if (node.type !== 'paragraph' && node.type !== 'table') return false
  const text = origins.sourceOf(node)
  if (node.type === 'table' && dashes.exec(text)?.index !== text.indexOf('\n')) return false
  return origins.sourceOf(table).startsWith('|') ? text.startsWith('|') : pipe.test(text.split('\n', 1)[0] ?? '')
}

/** Makes `node` a table with no head, and tells whether it could. */
export function readAsRows(node: AnyNode, reparser: Reparser): boolean {
  const {labels} = reparser.origins.at(node.position)
  const table = reparse(node, {labels, asRows: true}, reparser)
  if (table?.type === 'table') Object.assign(node, {type: 'table', children: table.children?.slice(1)})
  return table?.type === 'table'
}
