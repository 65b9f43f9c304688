// The labels of link definitions and footnotes. Each file's own win, and those of the other files serve it too.
import type {Association} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import type {AnyNode} from '../core/nodes.js'
import {isDefinition, nodesIn} from '../core/nodes.js'
import type {Origin, Origins} from './origins.js'

type Labelled = AnyNode & Association & {referenceType?: string}

// An optional `]` of the link's text, the label, and the `[]` of a collapsed reference.
const reference = /(\]?)\[([^[\]]+)\](?:\[\])?(?![[(:])/g

const isLabelled = (node: AnyNode): node is Labelled => 'identifier' in node
const normalize = (label: string): string => label.trim().replace(/\s+/g, ' ').toUpperCase().toLowerCase()

/** The label of a definition or reference, with `^` before that of a footnote; else nothing. */
export function labelOf(node: AnyNode): string | undefined {
  return isLabelled(node) ? (node.type.startsWith('footnote') ? '^' : '') + normalize(node.identifier) : undefined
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

/** Makes references of the brackets that stayed text because their definition stands in another file. */
export function linkAcrossFiles(tree: AnyNode, sourceOf: (node: AnyNode) => string): void {
  const defined = new Set(nodesIn(tree).filter(isDefinition).map(labelOf))
  if (defined.size === 0) return
  for (const {children = []} of nodesIn(tree, ({type}) => /^link/.test(type))) {
    for (let index = 0; index < children.length; index++) {
      const node = children[index] as AnyNode
      if (node.type !== 'text') continue
      const match = [...String(node.value).matchAll(reference)].find(
        (found) => defined.has(normalize(found[2] ?? '')) && isWrittenPlainly(found, sourceOf(node))
      )
      if (match) index = makeReference(children, index, match)
    }
  }
}

/** Whether the label stands in the source with no backslash. Counted from the end, as the text may have lost its start. */
function isWrittenPlainly({2: label, index, input}: RegExpExecArray, source: string): boolean {
  const fromEnd = input.slice(index).split(`[${label}]`).length
  const before = source.split(`[${label}]`).at(-fromEnd)
  return before !== undefined && !before.endsWith('\\')
}

/** Replaces the match in the text at `index`, and gives the index of the new node. */
function makeReference(siblings: AnyNode[], index: number, match: RegExpExecArray): number {
  const {value, position} = siblings[index] as AnyNode
  const text = (part: string): AnyNode => ({type: 'text', value: part, position})
  const [whole, bracket = '', written = ''] = match
  const before = [...siblings.slice(0, index), text(String(value).slice(0, match.index))]
  const after = [text(String(value).slice(match.index + whole.length)), ...siblings.slice(index + 1)]
  const isNote = written.startsWith('^')
  const label = isNote ? written.slice(1) : written

  let children = [text(label)]
  const opener = before.findLastIndex((node) => node.type === 'text' && String(node.value).includes('['))
  if (bracket && !isNote && opener !== -1) {
    const [first, ...inner] = before.splice(opener)
    const start = String(first?.value).lastIndexOf('[')
    before.push(text(String(first?.value).slice(0, start)))
    children = [text(String(first?.value).slice(start + 1)), ...inner]
  } else before.push(text(String(before.pop()?.value) + bracket))

  const last = before.at(-1) as AnyNode
  const isImage = !isNote && String(last.value).endsWith('!')
  if (isImage) last.value = String(last.value).slice(0, -1)
  const link = isImage ? {type: 'imageReference', alt: textOf(children)} : {type: 'linkReference', children}
  const node = {
    ...(isNote ? {type: 'footnoteReference'} : {...link, referenceType: 'full'}),
    identifier: normalize(label),
    label,
    position
  }
  siblings.splice(0, siblings.length, ...before, node, ...after)
  return before.length
}
