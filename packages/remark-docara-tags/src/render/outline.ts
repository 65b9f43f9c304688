// What can be told of a node's hast before remark-rehype has made it.
import {isBlockElement} from 'mdast-util-docara-tags/internal'
import {type AnyNode, isInline, isMdx} from '../core/nodes.js'
import {textNode} from './nodes.js'

const invisible = /^(?:definition|footnoteDefinition|toml|yaml)$/

/** The type of the node's hast; nothing if it has none. */
export function hastType(node: AnyNode): string | undefined {
  const {type, data = {}, value} = node
  if (invisible.test(type) || (type === 'docaraText' && !value)) return undefined
  if (type === 'root') return data.hChildren?.[0]?.type
  if (isMdx(node)) return type
  if (data.hName || type === 'code' || type === 'inlineCode') return 'element'
  if (type === 'html') return value === '\n' ? 'text' : 'raw'
  return 'value' in node && (type === 'text' || !(data.hProperties ?? data.hChildren)) ? 'text' : 'element'
}

/** Whether the node renders as a block element. An unknown node renders as a `div`. */
function standsApart(node: AnyNode): boolean {
  if (hastType(node) !== 'element') return false
  const verbatim = node.type === 'root' ? node.data?.hChildren?.[0] : undefined
  const name = verbatim?.type === 'element' ? verbatim.tagName : node.data?.hName
  return node.type === 'code' || (name ? isBlockElement(name) : !isInline(node))
}

/**
 * Puts line endings between blocks that would run into each other, where the handlers put them. remark-rehype may
 * drop raw HTML, so a line ending that only raw HTML calls for is raw HTML too.
 */
export function separate(blocks: AnyNode[]): AnyNode[] {
  const result: AnyNode[] = []
  let isApart = true
  let isApartWithoutHtml = true

  for (const node of blocks) {
    if (hastType(node)) {
      const isHtml = node.type === 'html'
      const isBlock = standsApart(node)
      if (!isBlock && !isHtml && !isApartWithoutHtml) result.push(textNode('\n'))
      else if (!isBlock && !isApart) result.push({type: 'html', value: '\n'})
      isApart = isBlock
      if (!isHtml) isApartWithoutHtml = isBlock
    }
    result.push(node)
  }
  return result
}
