// Puts the tags in Sätteri's tree, in place of their placeholders.
import type {TagNode} from 'mdast-util-docara-tags/internal'
import type {AnyNode} from '../../../core/nodes.js'
import type {Marker} from './markers.js'
import {type Draft, hasLiteralBody} from './placeholders.js'

/** Where Sätteri's reading of the page differs from micromark's. */
export interface Misreadings {
  /** Markers in what is no Markdown, such as math or JavaScript. */
  lost: Marker[]
  /** Close markers that stand in another node than their open marker. */
  crossed: Marker[]
}

type Spreadable = AnyNode & {spread?: boolean | null | undefined}

/** For each tag directly in a list item, whether that item and its list are loose. Blank lines in a tag do not count. */
function loosenessOf(tree: AnyNode): Map<AnyNode, [item: boolean, list: boolean]> {
  const found = new Map<AnyNode, [boolean, boolean]>()
  const waiting: [Spreadable, Spreadable][] = [[tree, tree]]
  for (const [node, parent] of waiting) {
    for (const child of node.children ?? []) {
      if (node.type === 'listItem' && child.type === 'customTag') found.set(child, [!!node.spread, !!parent.spread])
      waiting.push([child, node])
    }
  }
  return found
}

function trim(nodes: AnyNode[], index: 0 | -1, pattern: RegExp): void {
  const node = nodes.at(index)
  if (node?.type !== 'text') return
  node.value = String(node.value).replace(pattern, '')
  if (!node.value) nodes.splice(index, 1)
}

/** A block of Sätteri's that has nothing to do with tags. It stays in Sätteri's memory, as copying is slow. */
interface Untouched extends AnyNode {
  original: AnyNode
}

/** Gives a new root for Sätteri's `root`, which is only whole if nothing was misread. `found` is micromark's tree.
 * With `copiesAll`, no block stays in Sätteri's memory. */
export function foldTags(
  root: AnyNode,
  found: AnyNode,
  draft: Draft,
  copiesAll: boolean
): Misreadings & {tree: AnyNode} {
  const {placeholder, markers} = draft
  const tree: AnyNode = {type: 'root', children: root.children?.map(copyIfMarked) ?? []}
  const looseness = loosenessOf(found)
  const closed = new Set(markers.flatMap(({kind, tag}) => (kind === 'close' ? tag : [])))
  const seen = new Set<Marker>()
  const crossed: Marker[] = []
  const bodies = new Map<TagNode, AnyNode[]>()
  fold(tree, tree)

  const lost = markers.filter((marker) => !seen.has(marker))
  if (lost.length + crossed.length === 0) for (const [tag, children] of bodies) Object.assign(tag, {children})
  return {tree, lost, crossed}

  function copyIfMarked(original: AnyNode): AnyNode | Untouched {
    const {start, end} = original.position ?? {}
    const isMarked = placeholder.test(draft.text.slice(start?.offset, end?.offset))
    return isMarked || copiesAll ? structuredClone(original) : {type: 'untouched', original}
  }

  function split(node: AnyNode): (AnyNode | Marker)[] {
    const text = node.type === 'heading' ? node.children?.[0] : node
    if (text?.type !== 'text') return [node]
    const parts = String(text.value).split(placeholder)
    const isBlock = markers[Number(parts[1])]?.tag.type === 'customTag'
    if (parts.length === 1 || isBlock !== (node.type === 'heading')) return [node]
    return parts.flatMap<AnyNode | Marker>((value, index) =>
      index % 2 ? (markers[Number(value)] ?? []) : value ? {type: 'text', value} : []
    )
  }

  function fold(node: Spreadable, parent: Spreadable): void {
    // A placeholder that became part of a URL stands in the link's text too.
    if (!node.children || ('url' in node && placeholder.test(String(node.url)))) return
    const children: AnyNode[] = []
    const open: TagNode[] = []
    const add = (child: AnyNode): unknown => (bodies.get(open.at(-1) as TagNode) ?? children).push(child)

    for (const item of node.children.flatMap(split)) {
      if ('type' in item) {
        fold(item, node)
        add(open.length > 0 && 'original' in item ? structuredClone(item.original as AnyNode) : item)
        continue
      }
      seen.add(item)
      const {tag} = item
      if (item.kind === 'open') {
        add(tag)
        const loose = node.type === 'listItem' && looseness.get(tag)
        if (loose) [node.spread, parent.spread] = loose
        if (!closed.has(tag) && (hasLiteralBody(tag) || !tag.meta.unclosed)) continue
        open.push(tag)
        bodies.set(tag, [])
      } else if (open.includes(tag)) {
        open.length = open.indexOf(tag)
        if (tag.type === 'customTag') continue
        trim(bodies.get(tag) ?? [], 0, /^ /)
        trim(bodies.get(tag) ?? [], -1, /[\t ]+$/)
      } else crossed.push(item)
    }
    node.children = children
  }
}
