import type {TagSpec} from 'docara-tag-registry'
import {AttrScanner, standsInText} from 'docara-tag-registry/internal'
import type {OpenMarker} from '../tokens.js'

/** Reads `!type[text]{attributes}` in one line, and reads no stretch twice when many are never closed. */
export class CompactReader {
  readonly #text: string
  readonly #scanner: AttrScanner
  #brackets: Map<number, number> | undefined
  #lastBrace: number | undefined
  #bracesBalance = true

  constructor(text: string, scanner: AttrScanner = new AttrScanner(text)) {
    this.#text = text
    this.#scanner = scanner
  }

  /** The compact tag whose `!` is at `start`. With `spaced` it is a block, and white space may precede `[` and `{`. */
  read(spec: TagSpec, start: number, spaced: boolean): OpenMarker | undefined {
    const text = this.#text
    const skip = (index: number): number => (spaced ? this.#scanner.skipSpaces(index) : index)

    const bracket = skip(start + 1 + spec.type.length)
    const bracketEnd = text[bracket] === '[' ? this.#closingBracket(bracket) : undefined
    const isWord = spec[standsInText]
    if (bracketEnd === undefined || (isWord ? spaced : text[bracketEnd + 1] === '(')) return undefined

    const brace = skip(bracketEnd + 1)
    const braceEnd = text[brace] === '{' && !isWord ? this.#closingBrace(brace) : undefined
    const attrStr = braceEnd === undefined ? '' : text.slice(brace + 1, braceEnd).trim()
    const written = text.slice(start, (braceEnd ?? bracketEnd) + 1)
    const innerRaw = text.slice(bracket + 1, bracketEnd)
    return {spec, text: written, attrStr, openMatch: plainMatch(written, attrStr), innerRaw}
  }

  #closingBracket(index: number): number | undefined {
    if (!this.#brackets) {
      this.#brackets = new Map()
      const open: number[] = []
      for (const match of this.#text.matchAll(/[[\]]/g)) {
        if (match[0] === '[') open.push(match.index)
        else this.#brackets.set(open.pop() ?? -1, match.index)
      }
    }
    return this.#brackets.get(index)
  }

  #closingBrace(index: number): number | undefined {
    const text = this.#text
    this.#lastBrace ??= text.lastIndexOf('}')
    if (this.#lastBrace < index) return undefined

    if (this.#bracesBalance) {
      let depth = 0
      for (let brace = index; brace !== -1; brace = this.#scanner.nextBrace(brace + 1)) {
        depth += text[brace] === '{' ? 1 : -1
        if (depth === 0) return brace
      }
    }

    this.#bracesBalance = false
    return text.indexOf('}', index)
  }
}

/** The captures that the default `openRegex` would give. */
export function plainMatch(text: string, attrs: string): Record<string, string> {
  return attrs ? {0: text, 1: attrs, attrs} : {0: text}
}
