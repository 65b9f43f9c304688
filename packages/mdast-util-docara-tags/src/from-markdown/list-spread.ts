import type {List, ListItem, RootContent} from 'mdast'

/**
 * Whether blank lines separate a list's or an item's own children. mdast-util-from-markdown also counts those inside a
 * tag, the empty rest of a marker line, and in a quote those before a tag, which would make a tight list loose.
 */
export function hasBlankLineBetweenChildren({children}: List | ListItem): boolean {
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

/** The lists and items that end where `node` does. */
export function listsAtEnd(node: RootContent | undefined): Array<List | ListItem> {
  return node?.type === 'list' || node?.type === 'listItem' ? [node, ...listsAtEnd(node.children.at(-1))] : []
}
