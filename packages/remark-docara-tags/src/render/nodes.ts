// The mdast nodes that carry a renderer's hast through remark-rehype, which needs no handler for them.
import type {ElementContent, Properties} from 'hast'
import type {Node} from 'mdast'

/** Any mdast node, those of other plugins too. */
export interface AnyNode extends Node {
  children?: AnyNode[]
  value?: unknown
  data?: (Node['data'] & {hName?: string; hProperties?: Properties; hChildren?: ElementContent[]}) | undefined
}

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

/** Calls `read` when remark-rehype converts a node with this `data`. Whatever copies the tree does not call it. */
export function whenConverted(data: object | undefined, read: () => ElementContent[] | undefined): AnyNode['data'] {
  return Object.defineProperty({...data}, 'hChildren', {get: read, enumerable: false})
}

export function isMdx({type}: {type: string}): boolean {
  return type.startsWith('mdx')
}
