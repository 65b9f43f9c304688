import type {TagSpec} from 'docara-tag-registry'
import {type AttrPart, AttrScanner, hasDefaultOpen, readAttrs} from 'docara-tag-registry/internal'
import type {TagNode} from 'mdast-util-docara-tags/internal'
import type {OpenMarker} from 'micromark-extension-docara-tags'
import {type Span, spanFrom} from './span.js'

/** A tag of a page, with the places of its markers, which its node lacks. */
export interface PageTag extends Span {
  spec: TagSpec
  node: TagNode
  marker: OpenMarker
  open: Span
  close?: Span
  /** The nearest tag around it. */
  parent: PageTag | undefined
  /** Whether its line starts a list item or quote. */
  startsContainer: boolean
}

/** A part of an open marker's attributes, placed in the page. */
export interface PagePart extends AttrPart {
  /** The attribute that it sets. */
  key: string | undefined
  /** Of a pair, with its quotes. */
  value: Span | undefined
}

export function isBlock({node}: PageTag): boolean {
  return node.type === 'customTag'
}

export function isUnclosed({spec, marker, close}: PageTag): boolean {
  return spec.closeRegex !== null && marker.innerRaw === undefined && !close
}

/** The tags around a tag, innermost first. */
export function ancestorsOf({parent}: PageTag): PageTag[] {
  return parent ? [parent, ...ancestorsOf(parent)] : []
}

/** Where the attributes stand in a marker's text. */
export function attrsIn({spec, text, attrStr, innerRaw}: OpenMarker): Span {
  if (!attrStr) return spanFrom(text.length, 0)
  // A custom marker may go on after its attributes.
  const isCustom = innerRaw === undefined && !hasDefaultOpen(spec)
  const pattern = isCustom ? new RegExp(spec.openRegex, `${spec.openRegex.flags.replace('d', '')}d`) : undefined
  const group = pattern?.exec(text)?.indices?.groups?.attrs
  return spanFrom(group ? text.indexOf(attrStr, group[0]) : text.lastIndexOf(attrStr), attrStr.length)
}

/** The open marker up to its attributes or its text: `!note` or `:::note`. */
export function headOf({spec, marker, open}: PageTag): Span {
  if (marker.innerRaw !== undefined) return spanFrom(open.start, spec.type.length + 1)
  return spanFrom(open.start, marker.text.slice(0, attrsIn(marker).start).trimEnd().length)
}

/** The text between the brackets of a compact tag. */
export function innerOf({spec, marker: {text, innerRaw}, open}: PageTag): Span | undefined {
  if (innerRaw === undefined) return undefined
  return spanFrom(open.start + text.indexOf('[', spec.type.length) + 1, innerRaw.length)
}

export function partsOf({spec, marker, open}: PageTag): PagePart[] {
  return readParts(spec, marker.attrStr, open.start + attrsIn(marker).start)
}

/** The parts of `attrStr`, which stands at `offset`. */
export function readParts(spec: TagSpec, attrStr: string, offset: number): PagePart[] {
  const scanner = new AttrScanner(attrStr)
  return readAttrs(attrStr, spec).parts.map((part) => {
    const {start, end, token} = part
    const sign = 'key' in token ? scanner.skipSpaces(start + token.key.length) : undefined
    const value = sign === undefined ? undefined : {start: offset + scanner.skipSpaces(sign + 1), end: offset + end}
    return {...part, start: offset + start, end: offset + end, key: keyOf(spec, part), value}
  })
}

function keyOf({titleAttr, kinds}: TagSpec, {role, token}: AttrPart): string | undefined {
  if (role === 'title') return titleAttr
  if (role === 'kind') return 'kind'
  if (role === 'flag' && token.kind === 'word') return token.value
  if (!('key' in token)) return undefined
  // The parser knows which other key stands for `kind`.
  return kinds?.[0] && readAttrs(`${token.key}=${kinds[0]}`, {kinds}).attrs.kind ? 'kind' : token.key
}

/** Where a tag's last text ends. An unclosed tag reaches on over blank lines, and the prefix of the line that ends it. */
export function bodyEnd(text: string, {open, end}: PageTag): number {
  const lines = text.slice(open.end, end).split(/(?=[\r\n])/)
  const last = lines.findLastIndex((line) => /[^\s>]/.test(line))
  return open.end + lines.slice(0, last + 1).join('').length
}
