import type {ListItem, RootContent} from 'mdast'

/**
 * Whether blank lines separate an item's own children. mdast-util-from-markdown also counts those inside a tag,
 * and the empty rest of a marker line, which would make a tight list loose.
 */
export function hasBlankLineBetweenChildren({children}: ListItem): boolean {
  return children.some((child, index) => {
    const previous = children[index - 1]
    return previous !== undefined && (child.position?.start.line ?? 0) - lastLine(previous) > 1
  })
}

function lastLine(node: RootContent): number {
  // In a quote, a list's range can reach into the next line; that of its last item does not.
  const last = node.type === 'list' ? (node.children.at(-1) ?? node) : node
  return last.position?.end.line ?? 0
}
