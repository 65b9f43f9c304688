import type {TagSpec} from 'docara-tag-registry'
import type {Point} from 'micromark-util-types'

/** What an open marker says. */
export interface OpenMarker {
  spec: TagSpec
  /** The marker as written, without the white space around it. */
  text: string
  attrStr: string
  openMatch: Record<string, string>
  /** The text of a compact tag, which has no body and no close marker. */
  innerRaw?: string
}

/** Whether a body and a close marker are to follow. */
export function hasBody({spec, innerRaw}: OpenMarker): boolean {
  return spec.closeRegex !== null && innerRaw === undefined
}

/** A marker that stays text, which is likely a mistake. */
export interface LooseMarker {
  problem: 'stray-close' | 'nested-same' | 'unknown-tag'
  /** The tag's type, or the name that is not registered. */
  name: string
  text: string
  start: Point
  /** Where the `!end` line of an unknown name starts. */
  close?: Point
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    /** A whole block tag. */
    docaraTag: 'docaraTag'
    /** A whole inline tag. */
    docaraTagInline: 'docaraTagInline'
    docaraTagOpen: 'docaraTagOpen'
    docaraTagClose: 'docaraTagClose'
    /** One line of a body that is text. */
    docaraTagRaw: 'docaraTagRaw'
    /** Empty; carries loose markers. */
    docaraTagLoose: 'docaraTagLoose'
  }

  interface Token {
    /** On `docaraTag` and `docaraTagInline`. */
    docaraMarker?: OpenMarker
    /** On `docaraTagLoose` and `docaraTagInline`. */
    docaraLoose?: LooseMarker[]
    /** On the markers of a tag: its token. */
    docaraTag?: Token
    /** On an inline `docaraTagClose`: how many characters of white space precede it. */
    docaraPadding?: number
  }
}
