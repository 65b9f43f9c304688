import type {TagSpec} from 'docara-tag-registry'
import {AttrScanner, type AttrToken, readAttrTokens} from 'docara-tag-registry/internal'
import type {OpenMarker} from '../tokens.js'
import {CompactReader, plainMatch} from './compact.js'
import type {LineGrammar} from './line-grammar.js'
import {startsUnspaced} from './names.js'

interface Head {
  spec: TagSpec
  end: number
}

// Bounded, as it is tried at every `!` of a line.
const customHead = /\S{1,200}(?=\s)/y

/** Reads inline markers in one line. Every index is that of a `!`. */
export class InlineLine {
  readonly text: string
  readonly #grammar: LineGrammar
  readonly #scanner: AttrScanner
  readonly #compact: CompactReader
  /** Where the last close marker of each tag stands, which rules out unclosed openers without a search. */
  #lastCloses: Map<TagSpec, number> | undefined

  constructor(grammar: LineGrammar, text: string) {
    this.text = text
    this.#grammar = grammar
    this.#scanner = new AttrScanner(text)
    this.#compact = new CompactReader(text, this.#scanner)
  }

  /** The tag that `!endtype` at `index` closes. */
  close(index: number): TagSpec | undefined {
    return this.text.startsWith('!end', index) ? this.#grammar.names.at(this.text, index + 4) : undefined
  }

  /** The first `!endtype` at or after `from`, or -1. */
  nextClose(spec: TagSpec, from: number): number {
    let index = this.text.indexOf('!end', from)
    while (index !== -1 && this.close(index) !== spec) index = this.text.indexOf('!end', index + 1)
    return index
  }

  compact(index: number): OpenMarker | undefined {
    const spec = this.#grammar.names.at(this.text, index + 1)
    return spec && this.#compact.read(spec, index, false)
  }

  /** The start of an open marker, up to its attributes, provided that the line has a close marker after it. */
  head(index: number): Head | undefined {
    const closes = this.#closes()
    const head = closes.size > 0 ? this.#name(index) : undefined
    return head?.spec.closeRegex && (closes.get(head.spec) ?? -1) > index ? head : undefined
  }

  /** `!type` and its leading attributes. */
  open(index: number, head: Head | undefined = this.head(index)): OpenMarker | undefined {
    if (!head) return undefined
    const {spec} = head
    const end = this.#attrsEnd(spec, head.end)
    if ((this.#closes().get(spec) ?? -1) < end) {
      this.#closes().delete(spec)
      return undefined
    }

    const text = this.text.slice(index, end)
    const attrStr = this.text.slice(head.end, end).trim()
    const custom = this.#grammar.customOpen(text)
    return {spec, text, attrStr, openMatch: custom?.spec === spec ? custom.openMatch : plainMatch(text, attrStr)}
  }

  skipSpaces(from: number): number {
    return this.#scanner.skipSpaces(from)
  }

  /** How many characters of white space stand before `index`. */
  spacesBefore(index: number): number {
    let start = index
    while (/\s/.test(this.text.charAt(start - 1))) start--
    return index - start
  }

  /** `!type`, or a first word that a custom `openRegex` matches, such as `!alert:warn`. */
  #name(index: number): Head | undefined {
    const named = this.#grammar.names.at(this.text, index + 1)
    const end = index + 1 + (named?.type.length ?? 0)
    if (named && (this.skipSpaces(end) > end || startsUnspaced(this.text.slice(end, end + 2))))
      return {spec: named, end}

    customHead.lastIndex = index
    const word = this.#grammar.customOpens.length > 0 ? customHead.exec(this.text)?.[0] : undefined
    const custom = word ? this.#grammar.customOpen(word) : undefined
    return custom && {spec: custom.spec, end: index + custom.text.length}
  }

  #attrsEnd(spec: TagSpec, from: number): number {
    const isQuoted = (token: AttrToken): boolean => token.kind === 'pair' && token.quoted
    const isAttribute = (token: AttrToken): boolean =>
      isQuoted(token) ||
      ((token.kind === 'pair' || token.kind === 'shorthand') &&
        !this.text.slice(token.start, token.end).includes(`!end${spec.type}`))

    let end = from
    for (const group of readAttrTokens(this.#scanner, from)) {
      // In a line, `{x=1}` is more likely text than attributes.
      const isText =
        this.text[group.start] === '{' &&
        !(spec.isContainer && group.tokens.some((token) => token.kind === 'shorthand' || isQuoted(token)))
      if (isText || !group.tokens.every(isAttribute)) break
      end = group.end
    }
    return end
  }

  #closes(): Map<TagSpec, number> {
    if (!this.#lastCloses) {
      this.#lastCloses = new Map()
      for (const {index} of this.text.matchAll(/!end/g)) {
        const spec = this.close(index)
        if (spec) this.#lastCloses.set(spec, index)
      }
    }
    return this.#lastCloses
  }
}
