import {isTag} from 'mdast-util-docara-tags/internal'
import type {AnyNode} from '../render/nodes.js'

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
