// A renderer may leave content out, reorder it or place it twice. This mends what that would break in the page.
import {type AnyNode, copy, isDefinition} from '../core/nodes.js'

/**
 * The `output` for `tag`, in which no node stands twice, as a later plugin would change it twice. The definitions
 * in the tag, which serve the whole page, follow in their own order, each passed through `render`.
 */
export function settle(output: AnyNode[], tag: AnyNode, render: (node: AnyNode) => AnyNode): AnyNode[] {
  const seen = new Set<AnyNode>()
  const definitions = definitionsIn(tag, [])
  return [...clean(output), ...definitions.map(render)]

  function clean(nodes: AnyNode[]): AnyNode[] {
    return nodes.flatMap((node) => {
      if (isDefinition(node)) return []
      if (seen.has(node)) return copy(node)
      seen.add(node)
      if (node.children) node.children = clean(node.children)
      return node
    })
  }
}

function definitionsIn({children = []}: AnyNode, found: AnyNode[]): AnyNode[] {
  for (const child of children) {
    if (isDefinition(child)) found.push(child)
    else definitionsIn(child, found)
  }
  return found
}
