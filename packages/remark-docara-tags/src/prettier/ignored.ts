import type {Nodes} from 'mdast'

/** The siblings that a `prettier-ignore` comment covers. As in Prettier, a range counts only among `outermost` ones. */
export function ignoredAmong(siblings: Nodes[], outermost: boolean): Set<Nodes> {
  const ignored = new Set<Nodes>()
  let rangeStart: number | undefined

  for (const [index, node] of siblings.entries()) {
    const next = siblings[index + 1]
    const comment = commentIn(node)
    if (comment === 'prettier-ignore' && next) ignored.add(next)
    if (comment === 'prettier-ignore-start' && outermost) rangeStart ??= index + 1
    if (comment === 'prettier-ignore-end' && rangeStart !== undefined) {
      for (const covered of siblings.slice(rangeStart, index)) ignored.add(covered)
      rangeStart = undefined
    }
  }
  return ignored
}

function commentIn(node: Nodes): string | undefined {
  if (!('value' in node) || !/^(?:html|mdx\w+Expression)$/.test(node.type)) return undefined
  return /^\s*(?:<!--|\/\*)\s*(\S+?)\s*(?:-->|\*\/)\s*$/.exec(node.value)?.[1]
}
