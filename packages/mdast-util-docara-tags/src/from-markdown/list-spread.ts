import type {List, ListItem, RootContent} from 'mdast'

/**
 * Whether blank lines separate a list's or an item's own children. mdast-util-from-markdown also counts those inside a
 * tag, the empty rest of a marker line, and in a quote or footnote those before a tag, which would make a tight list loose.
 */
export function hasBlankLineBetweenChildren({children}: List | ListItem): boolean {
  return children.some((child, index) => {
    const previous = children[index - 1]
    return previous !== undefined && (child.position?.start.line ?? 0) - lastLine(previous) > 1
  })
}

export function lastLine(node: RootContent): number {
  // In a quote, the range of a list or an item can reach into the next line; that of its last block does not.
  const last = node.type === 'list' || node.type === 'listItem' ? node.children.at(-1) : undefined
  return last ? lastLine(last) : (node.position?.end.line ?? 0)
}

/** A list with all its items and inner lists. In a quote, each may have been given another's blank line. */
export function listParts(node: RootContent | undefined): Array<List | ListItem> {
  return node?.type === 'list' || node?.type === 'listItem' ? [node, ...node.children.flatMap(listParts)] : []
}
