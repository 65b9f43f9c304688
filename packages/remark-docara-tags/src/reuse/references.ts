// A file is parsed by itself, so a reference whose definition stands in another file is text at first. This has the
// parser read the blocks again for which that matters.
import {isTag} from 'mdast-util-docara-tags/internal'
import {type AnyNode, isInline, nodesIn} from '../core/nodes.js'
import {labelsNamedIn} from './labels.js'
import {type Reparser, reparse} from './reparse.js'

/** Gives the blocks that have new content, each with the name of the nearest tag around it. */
export function readWithLabels(
  tree: AnyNode,
  labels: ReadonlySet<string>,
  reparser: Reparser
): Map<AnyNode, string | undefined> {
  const {origins} = reparser
  const changed = new Map<AnyNode, string | undefined>()
  visit(tree, undefined)
  return changed

  function visit(node: AnyNode, around: string | undefined): void {
    if (!holdsText(node)) for (const child of node.children ?? []) visit(child, isTag(node) ? node.name : around)
    else if (isOutdated(node) && readAgain(node)) changed.set(node, around)
  }

  function isOutdated(block: AnyNode): boolean {
    const own = origins.at(block.position)
    // A part may stand within its line.
    const inner = new Set(nodesIn(block).map(({position}) => (position ? origins.at(position) : own)))
    return [...inner].some((origin) =>
      labelsNamedIn(origin === own ? origins.sourceOf(block) : origin.source).some(
        (label) => origin.labels.has(label) !== labels.has(label)
      )
    )
  }

  function readAgain(block: AnyNode): boolean {
    const asRows = block.type === 'tableCell'
    const parsed = reparse(block, {labels, asRows}, reparser)
    const fresh = asRows ? parsed?.children?.[1]?.children?.[0] : parsed
    // A block that a tag has made has that tag's place, and no text of its own.
    if (fresh?.type !== block.type) return false
    block.children = fresh.children ?? []
    return true
  }
}

/** In MDX, an element that is alone on its line holds its text with no paragraph. */
function holdsText({type, children = []}: AnyNode): boolean {
  return /^(?:paragraph|heading|tableCell)$/.test(type) || (type === 'mdxJsxFlowElement' && children.some(isInline))
}
