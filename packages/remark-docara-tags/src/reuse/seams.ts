// Mends the places where a tag stood, so that the page reads as if its content had been written there.
import type {List} from 'mdast'
import type {AnyNode} from '../core/nodes.js'
import {isNamed} from '../core/nodes.js'
import type {Origins} from './origins.js'
import type {Spacing} from './spacing.js'

export interface Seams {
  origins: Origins
  spacing: Spacing
  /** The nodes that held a tag that was expanded. */
  held: Set<AnyNode>
  /** The tables that are further rows of the table before them. */
  rows: Set<AnyNode>
}

export function mendSeams(parent: AnyNode, seams: Seams): void {
  if (!parent.children) return
  const {origins, spacing, held, rows} = seams
  // Most nodes hold text alone.
  if (!held.has(parent) && !parent.children.some((child) => child.children)) return
  const children: AnyNode[] = []
  for (const [index, node] of parent.children.entries()) {
    mendSeams(node, seams)
    const [last, next] = [children.at(-1), parent.children[index + 1]]
    if (node.type === 'listItem' && held.has(node)) held.add(parent)
    if (isLeftEmpty(node, held)) {
      held.add(parent)
      if (next && spacing.isApart(node)) spacing.setApart(next)
    } else if (last && (rows.has(node) || continuesList(last, node, origins))) join(last, node, spacing)
    else children.push(node)
  }
  parent.children = children
  if (held.has(parent) && /^list(?:Item)?$/.test(parent.type)) Object.assign(parent, {spread: isLoose(parent, spacing)})
}

function isLoose({children = []}: AnyNode, spacing: Spacing): boolean {
  // In a tight item, two paragraphs would run into one.
  const areParagraphs = (...nodes: (AnyNode | undefined)[]): boolean => nodes.every((one) => one?.type === 'paragraph')
  return children.slice(1).some((node, before) => spacing.isApart(node) || areParagraphs(children[before], node))
}

function isLeftEmpty(node: AnyNode, held: ReadonlySet<AnyNode>): boolean {
  const isEmpty = node.children?.every(({type, value}) => type === 'text' && !String(value).trim()) === true
  return isEmpty && held.has(node) && /^(?:list|listItem|paragraph)$/.test(node.type)
}

/** Lists that a tag stood between are one. Their markers do not count, as a formatter changes those. */
function continuesList(first: AnyNode, second: AnyNode, origins: Origins): boolean {
  if (first.type !== 'list' || second.type !== 'list' || (first as List).ordered !== (second as List).ordered)
    return false
  const [start, end] = [first.children?.at(-1)?.position?.end, second.position?.start]
  if (!start || !end || origins.at({start, end}) !== origins.at(second.position)) return true
  return /[^\s>]/.test(origins.sourceOf({type: 'gap', position: {start, end}}))
}

function join(first: AnyNode, second: AnyNode, spacing: Spacing): void {
  for (const child of second.children ?? []) first.children?.push(child)
  if (first.type === 'list') (first as List).spread ||= (second as List).spread || spacing.isApart(second)
  else if (second.data) first.data = {...second.data, ...first.data}
}

/** A list that goes on from one in a tag before it starts at that one's number, so that the tag's items can be left out. */
export function passListStarts({children = []}: AnyNode): void {
  let start: number | null | undefined
  for (const [index, node] of children.entries()) {
    if (node.type === 'list' && children[index - 1]?.type === 'list') start = undefined
    const list = (isNamed(node, 'if') ? node.children?.[0] : node) as List | undefined
    if (list?.type === 'list' && list.ordered) start ??= list.start
    else start = undefined
    if (list && start !== undefined) list.start = start
  }
}
