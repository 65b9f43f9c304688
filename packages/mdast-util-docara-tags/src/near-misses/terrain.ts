import type {Nodes, Root} from 'mdast'
import {isTag, literalText} from '../nodes.js'

export const prose = 1
export const indentedCode = 2
/** Each HTML block has its own number, from this one on. */
export const firstHtml = 3

// Where a marker may well be an example.
const verbatimHtml = /<!--[\s\S]*?(?:-->|$)|<(pre|code|script|style|textarea)\b[\s\S]*?(?:<\/\1|$)/gi

/** For each offset of the page, what it was read as; 0 where no marker can have been meant. */
export function mapTerrain(tree: Root, source: string): Uint32Array {
  const terrain = new Uint32Array(source.length)
  let html = firstHtml
  // Not recursive, as quotes may nest thousands deep.
  const waiting: Array<[Nodes, Nodes]> = [[tree, tree]]
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node, parent] = next
    const start = node.position?.start.offset ?? 0
    const end = node.position?.end.offset ?? 0
    const isLiteral = isTag(node) && literalText(node) !== undefined

    if ('children' in node && !isLiteral) {
      // GFM's autolinks split text into nodes without a position.
      if (node.children.some(({type, position}) => type === 'text' && !position)) terrain.fill(prose, start, end)
      for (const child of node.children) waiting.push([child, node])
    } else if (node.type === 'html' && parent.type !== 'paragraph') {
      terrain.fill(html++, start, end)
      for (const {0: text, index} of source.slice(start, end).matchAll(verbatimHtml)) {
        terrain.fill(0, start + index, start + index + text.length)
      }
    } else if (node.type === 'code' && /\s/.test(source.charAt(start))) terrain.fill(indentedCode, start, end)
    else terrain.fill(node.type === 'text' ? prose : 0, start, end)
  }
  return terrain
}
