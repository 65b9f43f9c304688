// A footnote or a link's definition mostly stands at the foot of the page, outside the `!if` whose text names it. HTML
// leaves such a one out, but Markdown would publish it.
import {type AnyNode, isDefinition, nodesIn} from '../core/nodes.js'
import {labelOf, labelsNamedIn} from './labels.js'
import type {Origins} from './origins.js'

/** Removes the definitions that only text which is gone has named. `bodies` is what stood in the expanded tags. */
export function dropOrphans(tree: AnyNode, bodies: AnyNode[], origins: Origins): void {
  const nodes = nodesIn(tree)
  const byLabel = new Map<string | undefined, AnyNode[]>()
  for (const node of nodes.filter(isDefinition))
    byLabel.set(labelOf(node), [...(byLabel.get(labelOf(node)) ?? []), node])
  if (byLabel.size === 0) return

  /** Each file's own win. */
  const definitionsFor = ({position}: AnyNode, label: string | undefined): AnyNode[] => {
    const all = byLabel.get(label) ?? []
    const own = all.filter((definition) => origins.at(definition.position) === origins.at(position))
    return own.length > 0 ? own : all
  }
  /** The definitions that `from` names, and those that these name in turn. */
  const reached = (from: AnyNode[], labelsOf: (node: AnyNode) => (string | undefined)[]): Set<AnyNode> => {
    const found = new Set(from)
    // A set visits what is added to it.
    for (const node of found) {
      const named = isDefinition(node) ? [] : labelsOf(node).flatMap((label) => definitionsFor(node, label))
      for (const definition of named)
        if (!found.has(definition)) for (const inner of nodesIn(definition)) found.add(inner)
    }
    return found
  }
  const isInPage = new Set(nodes)
  const gone = nodesIn({type: 'root', children: bodies}).filter((node) => !isInPage.has(node))
  // Where another file has the definition, a reference that is gone was never read as one.
  const orphans = reached(gone, (node) => (node.type === 'text' ? labelsNamedIn(String(node.value)) : [labelOf(node)]))
  const shown = nodesIn(tree, isDefinition).filter((node) => !isDefinition(node))
  for (const node of reached(shown, (node) => [labelOf(node)])) orphans.delete(node)

  const isOrphan = (node: AnyNode): boolean => isDefinition(node) && orphans.has(node)
  for (const node of nodes)
    if (node.children?.some(isOrphan)) node.children = node.children.filter((one) => !isOrphan(one))
}
