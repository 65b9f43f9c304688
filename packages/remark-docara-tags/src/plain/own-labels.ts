// In a file that joins many pages, the first definition of a label would serve them all.
import type {Definition, LinkReference} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {gfmFootnoteFromMarkdown} from 'mdast-util-gfm-footnote'
import {gfmFootnote} from 'micromark-extension-gfm-footnote'
import {type AnyNode, isDefinition, labelKeyOf, nodesIn} from '../core/nodes.js'

type Labelled = AnyNode & Pick<Definition, 'identifier'> & Partial<Pick<LinkReference, 'referenceType'>>
type Insertion = [offset: number, text: string]

const label = /\[(?:[^[\]\\]|\\.)*\]/s

/** `page` with a number after each label that an earlier page has had. `counts` has how often each was defined. */
export function withOwnLabels(page: string, counts: Map<string, number>): string {
  if (!page.includes(']:')) return page
  // JSX looks like HTML, and holds Markdown.
  const tree = fromMarkdown(page, {
    extensions: [gfmFootnote(), {disable: {null: ['htmlFlow']}}],
    mdastExtensions: [gfmFootnoteFromMarkdown()]
  })
  const labelled = nodesIn(tree).filter((node): node is Labelled => 'identifier' in node)
  const defined = new Set(labelled.filter(isDefinition).map(labelKeyOf))
  for (const key of defined) counts.set(key, (counts.get(key) ?? 0) + 1)

  const insertions = labelled.flatMap((node) => {
    const count = counts.get(labelKeyOf(node)) ?? 1
    return count > 1 ? [insertionFor(node, page, `~${count}`)] : []
  })
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((text, [offset, added]) => text.slice(0, offset) + added + text.slice(offset), page)
}

function insertionFor(node: Labelled, page: string, suffix: string): Insertion {
  const [start, end] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0]
  if (node.referenceType === 'shortcut') return [end, `[${node.identifier}${suffix}]`]
  if (node.referenceType === 'collapsed') return [end - 1, node.identifier + suffix]
  const close = isDefinition(node) ? start + (label.exec(page.slice(start, end))?.[0].length ?? 0) : end
  return [close - 1, suffix]
}
