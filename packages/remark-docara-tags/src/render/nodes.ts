// The mdast nodes that carry a renderer's hast through remark-rehype, which needs no handler for them.
import type {ElementContent, Properties} from 'hast'
import type {Node} from 'mdast'
import type {AnyNode} from '../core/nodes.js'

type Position = Node['position']

export function elementNode(hName: string, hProperties: Properties, children: AnyNode[], position: Position): AnyNode {
  return {type: 'docaraElement', data: {hName, hProperties}, children, ...(position && {position})}
}

/** Not a `text` node, which remark-rehype would trim and a plugin such as smartypants would rewrite. */
export function textNode(value: string, position?: Position): AnyNode {
  return {type: 'docaraText', value, ...(position && {position})}
}

/** Hast that mdast cannot describe, such as a comment. It arrives in a `root`, which has no markup of its own. */
export function verbatimNode(node: ElementContent): AnyNode {
  return {type: 'root', children: [], data: {hChildren: [node]}}
}
