// Mends the places where a tag stood, so that the page reads as if its content had been written there.
import type {List} from 'mdast'
import type {AnyNode} from '../core/nodes.js'
import {isNamed} from '../core/nodes.js'
import type {Origins} from './origins.js'

/** `held` are the nodes that held a tag that was expanded. */
export function mendSeams(parent: AnyNode, held: Set<AnyNode>, origins: Origins): void {
  if (!parent.children) return
  const children: AnyNode[] = []
  for (const node of parent.children) {
    mendSeams(node, held, origins)
    const last = children.at(-1)
    if (isLeftEmpty(node, held)) held.add(parent)
    else if (last && continuesList(last, node, origins)) joinLists(last as List, node as List)
    else children.push(node)
  }
  parent.children = children

  // In a tight item, two paragraphs would run into one.
  const followsParagraph = (index: number): boolean => children[index - 1]?.type === 'paragraph'
  if (parent.type === 'listItem' && children.some(({type}, index) => type === 'paragraph' && followsParagraph(index))) {
    Object.assign(parent, {spread: true})
  }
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

function joinLists(first: List, second: List): void {
  first.children = first.children.concat(second.children)
  first.spread ||= second.spread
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
