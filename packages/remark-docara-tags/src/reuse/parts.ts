// Parses the text of a part, and makes of its tree one that can stand in the page.
import type {TagRegistry} from 'docara-tag-registry'
import {followNode, isTag} from 'mdast-util-docara-tags/internal'
import type {Point, Position} from 'unist'
import {VFileMessage} from 'vfile-message'
import type {Expansion, Parsed} from '../core/expansion-types.js'
import {type AnyNode, copy, isMdx, nodesIn} from '../core/nodes.js'
import {labelsDefinedIn} from './labels.js'
import {refuseTooMuchMarkup} from './limits.js'
import {unravelJsx} from './mdx.js'
import {moved, type Origin} from './origins.js'

const maxCachedLength = 1_000_000

/** A parsed text. It is shared, so take a `placedCopy` of its tree. */
export interface Part extends Parsed {
  /** Those that it defines. */
  labels: ReadonlySet<string>
}

/** For each syntax, the texts that it has parsed. Many pages include the same part, and a copy is quicker than a parse. */
const caches = new WeakMap<Expansion['parse'], {parsed: Map<string, Part>; length: number}>()

export function parseOnce(text: string, parse: Expansion['parse'], isStored: boolean): Part {
  let cache = caches.get(parse)
  const known = cache?.parsed.get(text)
  if (known) return known

  refuseTooMuchMarkup(text)
  const parsed = parse(text, isStored)
  if (nodesIn(parsed.tree).some(isMdx)) unravelJsx(parsed.tree)
  const part = {...parsed, labels: labelsDefinedIn(parsed.tree)}
  if (!cache || cache.length > maxCachedLength) cache = {parsed: new Map(), length: 0}
  caches.set(parse, {parsed: cache.parsed.set(text, part), length: cache.length + text.length})
  return part
}

/** A copy of a tree, with the positions that `place` gives its points. A node that has none gets its parent's. */
export function placedCopy<Tree extends AnyNode>(
  tree: Tree,
  tags: TagRegistry,
  place: (point: Point) => Point = (point) => point
): Tree {
  return copyNode(tree, undefined) as Tree

  function copyNode(node: AnyNode, outer: Position | undefined): AnyNode {
    const position = node.position ? {start: place(node.position.start), end: place(node.position.end)} : outer
    const result: AnyNode & Record<string, unknown> = {...node, position}
    for (const key in result) {
      if (key === 'children') result.children = node.children?.map((child) => copyNode(child, position)) ?? []
      else if (key === 'data' && isTag(node)) result.data = copy({docaraTag: node.data?.docaraTag})
      else if (key !== 'position') result[key] = copy(result[key])
    }
    if (isTag(result)) followNode(result, tags)
    return result
  }
}

/** A copy of a message about a part's text, with the position that it has in the page. */
export function placedMessage(message: VFileMessage, {shift}: Origin): VFileMessage {
  const {reason, ruleId, source, cause, fatal, note, actual, expected, place = {line: 1, column: 1}} = message
  const position = moved('start' in place ? place : {start: place, end: place}, shift)
  const placed = new VFileMessage(reason, {ruleId, source, cause: cause as Error, place: position})
  return Object.assign(placed, {fatal, note, actual, expected})
}
