// Parses the text of a part, and makes of its tree one that can stand in the page.
import type {TagRegistry} from 'docara-tag-registry'
import type {Root} from 'mdast'
import {followNode, isTag} from 'mdast-util-docara-tags/internal'
import type {Position} from 'unist'
import {VFileMessage} from 'vfile-message'
import type {Expansion, Parsed} from '../core/expansion-types.js'
import {type AnyNode, copy, isMdx, nodesIn} from '../core/nodes.js'
import {unravelJsx} from './mdx.js'
import {moved, type Origin} from './origins.js'

const maxCachedLength = 1_000_000

/** For each syntax, the texts that it has parsed. Many pages include the same part, and a copy is quicker than a parse. */
const caches = new WeakMap<Expansion['parse'], {parsed: Map<string, Parsed>; length: number}>()

/** The result is shared, so take a `placedCopy` of it. */
export function parseOnce(text: string, parse: Expansion['parse'], isStored: boolean): Parsed {
  let cache = caches.get(parse)
  const known = cache?.parsed.get(text)
  if (known) return known

  const parsed = parse(text, isStored)
  // MDX changes the JavaScript in its nodes as it compiles, and that cannot be copied.
  if (nodesIn(parsed.tree).some(isMdx)) {
    unravelJsx(parsed.tree)
    return parsed
  }
  if (!cache || cache.length > maxCachedLength) cache = {parsed: new Map(), length: 0}
  caches.set(parse, {parsed: cache.parsed.set(text, parsed), length: cache.length + text.length})
  return parsed
}

/** A copy of a tree, with the positions that it has in the page. */
export function placedCopy(tree: Root, {shift}: Pick<Origin, 'shift'>, tags: TagRegistry): Root {
  return copyNode(tree, undefined) as Root

  function copyNode(node: AnyNode, outer: Position | undefined): AnyNode {
    const position = node.position ? moved(node.position, shift) : outer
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
