import {standsInText} from 'docara-tag-registry/internal'
import type {Token} from 'mdast-util-from-markdown'
import type {OpenMarker} from 'micromark-extension-docara-tags'
import {rangeFrom} from 'micromark-extension-docara-tags/internal'
import type {Position} from 'unist'
import {type CustomTagInlineNode, literalText} from '../nodes.js'

/** Completes the children of an inline tag, whose open marker is at `place`. */
export function finishInlineContent(
  node: CustomTagInlineNode,
  {spec, text}: OpenMarker,
  place: Position,
  close: Token | undefined
): void {
  if (spec[standsInText]) {
    // In an image's `alt`, this text is all that is left of the tag.
    node.children.push({type: 'text', value: text, position: place})
    return
  }

  const literal = literalText(node)
  if (literal !== undefined) {
    // For whatever reads a heading's or an image's text. The HTML is made from `meta`.
    const start = close ? close.start.offset - (close.docaraPadding ?? 0) - literal.length : undefined
    const skip = start === undefined ? node.name.length + 2 : start - (place.start.offset ?? 0)
    const position = rangeFrom(rangeFrom(place.start, skip).end, literal.length)
    if (literal) node.children.push({type: 'text', value: literal, position})
    return
  }

  // The white space before the close marker belongs to the marker.
  const padding = close?.docaraPadding
  const last = node.children.at(-1)
  if (!padding || last?.type !== 'text') return
  last.value = last.value.slice(0, -padding)
  if (last.position) last.position.end = rangeFrom(last.position.end, -padding).end
  if (!last.value) node.children.pop()
}
