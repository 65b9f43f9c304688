// What every folder asks of mdast nodes.
import {isPlainObject} from 'docara-tag-registry/internal'
import type {ElementContent, Properties} from 'hast'
import type {Node} from 'mdast'
import {isTag} from 'mdast-util-docara-tags/internal'

/** Any mdast node, those of other plugins too. */
export interface AnyNode extends Node {
  children?: AnyNode[]
  value?: unknown
  data?: (Node['data'] & {hName?: string; hProperties?: Properties; hChildren?: ElementContent[]}) | undefined
}

/** A node and all in it, in the order of the page. The content of a node that `skips` is left out. */
export function nodesIn(node: AnyNode, skips?: (node: AnyNode) => boolean, found: AnyNode[] = []): AnyNode[] {
  found.push(node)
  for (const child of node.children ?? []) {
    if (skips?.(child)) found.push(child)
    else nodesIn(child, skips, found)
  }
  return found
}

export function isNamed(node: AnyNode, name: string): boolean {
  return isTag(node) && node.name === name
}

const inline = /^(?:break|delete|emphasis|footnoteReference|(?:image|link)(?:Reference)?|inlineCode|strong)$/

export function isInline({type}: AnyNode): boolean {
  return type === 'text' || type === 'customTagInline' || inline.test(type)
}

export function isDefinition({type}: AnyNode): boolean {
  return type === 'definition' || type === 'footnoteDefinition'
}

/** Calls `read` when remark-rehype converts a node with this `data`. Whatever copies the tree does not call it. */
export function whenConverted(data: object | undefined, read: () => ElementContent[] | undefined): AnyNode['data'] {
  return Object.defineProperty({...data}, 'hChildren', {get: read, enumerable: false})
}

export function isMdx({type}: {type: string}): boolean {
  return type.startsWith('mdx')
}

// `structuredClone` fails on a function, which any plugin may have put in `data`.
export function copy<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copy) as Value
  if (!isPlainObject(value)) return value
  // MDX's JavaScript is made of classes, and is changed as it is compiled.
  const copies = Object.entries(value).map(([key, field]) => [key, (key === 'estree' ? structuredClone : copy)(field)])
  return Object.fromEntries(copies) as Value
}

/** What a definition and its references share. A footnote's starts with `^`. */
export function labelKeyOf({type, identifier}: AnyNode & {identifier?: string}): string {
  return type.startsWith('footnote') ? `^${identifier}` : `${identifier}`
}
