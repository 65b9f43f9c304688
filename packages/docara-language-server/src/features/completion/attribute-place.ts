import type {TagSpec} from 'docara-tag-registry'
import {AttrScanner} from 'docara-tag-registry/internal'
import type {EditedPage} from '../../page/page.js'
import {attrsIn, headOf, innerOf, isBlock, type PageTag} from '../../page/page-tag.js'
import {probe} from '../../page/probe.js'
import {type Span, spanFrom, touches} from '../../page/span.js'
import {looseOpenerBefore} from './close-marker.js'

/** The stretch of an open marker in which attributes stand. */
export interface AttributePlace extends Span {
  spec: TagSpec
  /** In the long form of an inline tag, the first bare word starts the content. */
  endsAtWord: boolean
}

/** Stands for the next character that the author will type, so that even an empty place is read as a token. */
export const nextCharacter = 'x'

export function attributePlaceAt(page: EditedPage, offset: number): AttributePlace | undefined {
  const line = page.lineAt(offset)
  // This is asked after every space in prose, which is worth no parse.
  if (!page.text.slice(line.start, offset).includes('!') && !mayHoldCustomMarker(page, line)) return undefined

  const places = page.tags
    .filter(({open}) => touches({start: line.start, end: offset}, open.start))
    .map((tag) => placeIn(page, tag, offset))
  return places.findLast((place) => touches(place, offset)) ?? inLooseOpener(page, offset)
}

function mayHoldCustomMarker(page: EditedPage, line: Span): boolean {
  return page.grammar.customOpens.some(({prefix}) => page.slice(line).includes(prefix))
}

function placeIn(page: EditedPage, tag: PageTag, offset: number): AttributePlace | undefined {
  const {spec, open, close} = tag
  const line = page.lineAt(offset)

  const inner = innerOf(tag)
  if (inner) {
    const brace = new AttrScanner(page.text).skipSpaces(inner.end + 1)
    const isClosed = brace < open.end
    if (page.text[brace] !== '{' || !(isClosed || brace === open.end)) return undefined
    return {spec, start: brace + 1, end: isClosed ? open.end - 1 : line.end, endsAtWord: false}
  }

  if (!isBlock(tag)) return {spec, start: headOf(tag).end + 1, end: close?.start ?? line.end, endsAtWord: true}

  const marker = page.grammar.open(
    page.text.slice(open.start, offset) + nextCharacter + page.text.slice(offset, line.end)
  )
  if (marker?.spec !== spec || !marker.attrStr) return undefined
  const {start, end} = attrsIn(marker)
  return {spec, start: open.start + start, end: open.start + end - nextCharacter.length, endsAtWord: false}
}

/** An inline tag is text until it has its close marker. */
function inLooseOpener(page: EditedPage, offset: number): AttributePlace | undefined {
  const opener = looseOpenerBefore(page, offset)
  const spec = opener && page.settings.tags.get(opener.type)
  if (!spec) return undefined

  const name = spanFrom(opener.start, spec.type.length + 1)
  if (name.end >= offset || page.text.charAt(name.end).trim() || !probe(page, name).tag) return undefined
  return {spec, start: name.end + 1, end: page.lineAt(offset).end, endsAtWord: true}
}
