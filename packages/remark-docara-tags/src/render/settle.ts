// A renderer may leave content out, reorder it or place it twice. This mends what that would break in the page.
import type {AnyNode} from './nodes.js'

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

export function isDefinition({type}: AnyNode): boolean {
  return type === 'definition' || type === 'footnoteDefinition'
}

function definitionsIn({children = []}: AnyNode, found: AnyNode[]): AnyNode[] {
  for (const child of children) {
    if (isDefinition(child)) found.push(child)
    else definitionsIn(child, found)
  }
  return found
}

// `structuredClone` fails on a function, which any plugin may have put in `data`.
export function copy<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copy) as Value
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, copy(field)])) as Value
}
