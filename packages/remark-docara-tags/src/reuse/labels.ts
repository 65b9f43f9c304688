// The labels of link definitions and footnotes. Each file's own win, and those of the other files serve it too.
import type {Association} from 'mdast'
import {isTag} from 'mdast-util-docara-tags/internal'
import type {AnyNode} from '../core/nodes.js'
import {isDefinition, nodesIn} from '../core/nodes.js'
import type {Origin, Origins} from './origins.js'

type Labelled = AnyNode & Association & {referenceType?: string}

const inBrackets = /\[((?:[^[\]\\]|\\.){1,999})\]/gs

const isLabelled = (node: AnyNode): node is Labelled => 'identifier' in node
const normalize = (label: string): string => label.trim().replace(/\s+/g, ' ').toUpperCase().toLowerCase()

/** The label of a definition or reference, with `^` before that of a footnote; else nothing. */
export function labelOf(node: AnyNode): string | undefined {
  return isLabelled(node) ? (node.type.startsWith('footnote') ? '^' : '') + normalize(node.identifier) : undefined
}

export function labelsDefinedIn(tree: AnyNode): Set<string> {
  return new Set(nodesIn(tree).flatMap((node) => (isDefinition(node) && labelOf(node)) || []))
}

/** All that stands in brackets in `text`, and so would be a reference if it had a definition. */
export function labelsNamedIn(text: string): string[] {
  // The label of a line in a quote may go on in the next.
  return Array.from(text.matchAll(inBrackets), ([, label = '']) => normalize(label.replace(/\n[\s>]*/g, ' ')))
}

/** Whether the parser has left a bracket as text, which a definition in another file would make a reference of. */
export function hasLooseBracket(tree: AnyNode): boolean {
  if (tree.type === 'text') return String(tree.value).includes('[')
  return !(isTag(tree) && tree.meta?.innerRaw !== undefined) && (tree.children?.some(hasLooseBracket) ?? false)
}

/** Once the page is whole: a label that two files define is renamed in the later one, and a footnote that is gone is text. */
export function settleLabels(tree: AnyNode, origins: Origins): void {
  const labelled = nodesIn(tree).filter(isLabelled)
  const defined = new Set(labelled.filter(isDefinition).map(labelOf))
  const taken = new Set<string | undefined>()
  const byOrigin = new Map<Origin, Labelled[]>(origins.all.map((origin) => [origin, []]))
  for (const node of labelled) byOrigin.get(origins.at(node.position))?.push(node)

  for (const nodes of byOrigin.values()) {
    const suffixes = new Map<string | undefined, string>()
    for (const label of new Set(nodes.filter(isDefinition).map(labelOf))) {
      let suffix = ''
      for (let count = 2; taken.has(label + suffix) || (suffix && defined.has(label + suffix)); count++)
        suffix = `-${count}`
      taken.add(label + suffix)
      suffixes.set(label, suffix)
    }
    for (const node of nodes) {
      const [suffix, written] = [suffixes.get(labelOf(node)), node.label ?? node.identifier]
      if (node.type === 'footnoteReference' && !defined.has(labelOf(node)))
        Object.assign(node, {type: 'text', value: `[^${written}]`})
      if (!suffix) continue
      Object.assign(
        node,
        {label: written + suffix, identifier: node.identifier + suffix},
        node.referenceType && {referenceType: 'full'}
      )
    }
  }
}
