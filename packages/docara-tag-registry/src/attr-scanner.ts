/** One token of an attribute string, with its range in that string. */
export type AttrToken = {start: number; end: number} & (
  | {kind: 'pair'; key: string; value: string; quoted: boolean; holdsOwnQuote?: true}
  | {kind: 'shorthand'; parts: string[]}
  | {kind: 'word'; value: string; quoted: boolean}
  | {kind: 'malformed'; key: string; lacks: 'a value' | 'its closing quote'}
)

const spaces = /\s*/y
const braceOrValue = /[{}=:]/g
const word = /\S*/y
const keyName = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_:.-]*/uy
// A dot between digits belongs to the class, as in `.p-0.5`.
const shorthandStart = /(?=#)|(?<!\d)(?=\.)|(?=\.\D)/
const shorthandPart = /^[.#][^/="'][^="']*$/

// A single quote before a letter is an apostrophe.
const curlySingle = /’(?![\p{L}\p{N}])/gu
const closingQuotes = new Map<string, RegExp>([
  ['"', /"/g],
  ["'", /'(?![\p{L}\p{N}])/gu],
  ['“', /”/g],
  ['”', /”/g],
  ['„', /[“”]/g],
  ['‘', curlySingle],
  ['’', curlySingle]
])

// A value that holds the quote around it: `"a \"b\""`, `"a "b" c"`. In `"C:\" b=" "` the last quote opens another value.
const withEscapedQuotes = /(["'])(?=(?:(?!\1).){0,999}\\\1)(?:\\.|(?!\1)[^\\]){0,999}(?<![=:]|\s(?=\1\S))\1(?![^\s,}])/y
const withInnerQuotes = /"(?:[^"]{0,999}\s"[^\s"=][^"=]{0,999}"){1,9}[^"=]{0,999}"(?![^\s,}])/y

// In `a=1,b=2` the comma ends the value. In a URL or a list of settings it does not.
const valueBeforePair = /[^\s,=:/?]+(?=,[\p{L}_][\p{L}\p{N}_-]*=)/uy

export const openingQuotes: readonly string[] = [...closingQuotes.keys()]

/** Reads attribute tokens at any place in one line. */
export class AttrScanner {
  readonly text: string
  // The last search for each closing quote, so that a line full of open quotes is read once.
  #searches: Map<RegExp, {from: number; found: number}> | undefined

  constructor(text: string) {
    this.text = text
  }

  /** The first token at or after `from`. */
  next(from: number): AttrToken | undefined {
    const text = this.text
    const start = this.skipSpaces(from)
    if (start >= text.length) return undefined

    const keyEnd = this.#skip(keyName, start)
    if (keyEnd > start) {
      const sign = this.skipSpaces(keyEnd)
      if (text[sign] === '=') return this.#pair(start, keyEnd, this.skipSpaces(sign + 1))
      if (text[keyEnd - 1] === ':' && this.#isQuote(keyEnd)) return this.#pair(start, keyEnd - 1, keyEnd)
    }

    const quote = this.closingQuote(start)
    if (quote !== -1) return {kind: 'word', start, end: quote + 1, value: text.slice(start + 1, quote), quoted: true}

    const end = this.#skip(word, start)
    const value = text.slice(start, end)
    const parts = value[0] === '.' || value[0] === '#' ? value.split(shorthandStart) : undefined
    return parts?.every((part) => shorthandPart.test(part))
      ? {kind: 'shorthand', start, end, parts}
      : {kind: 'word', start, end, value, quoted: false}
  }

  /** Where the quote that opens at `index` closes; -1 if none opens there or it never closes. */
  closingQuote(index: number): number {
    const closer = closingQuotes.get(this.text.charAt(index))
    if (!closer) return -1

    this.#searches ??= new Map()
    const last = this.#searches.get(closer)
    if (last && last.from <= index && (last.found === -1 || index < last.found)) return last.found

    closer.lastIndex = index + 1
    const found = closer.exec(this.text)?.index ?? -1
    this.#searches.set(closer, {from: index, found})
    return found
  }

  /** Where the first `{` or `}` at or after `from` stands, outside quoted values; -1 if there is none. */
  nextBrace(from: number): number {
    braceOrValue.lastIndex = from
    for (let match = braceOrValue.exec(this.text); match; match = braceOrValue.exec(this.text)) {
      if (match[0] === '{' || match[0] === '}') return match.index
      const quote = this.closingQuote(this.skipSpaces(match.index + 1))
      if (quote !== -1) braceOrValue.lastIndex = quote + 1
    }
    return -1
  }

  skipSpaces(from: number): number {
    return this.#skip(spaces, from)
  }

  #pair(start: number, keyEnd: number, valueStart: number): AttrToken {
    const text = this.text
    const key = text.slice(start, keyEnd)
    if (valueStart === text.length) return {kind: 'malformed', start, end: valueStart, key, lacks: 'a value'}

    if (!this.#isQuote(valueStart)) {
      const comma = this.#skip(valueBeforePair, valueStart)
      const end = comma > valueStart ? comma : this.#skip(word, valueStart)
      return {kind: 'pair', start, end, key, value: text.slice(valueStart, end), quoted: false}
    }

    const meantEnd = Math.max(this.#skip(withEscapedQuotes, valueStart), this.#skip(withInnerQuotes, valueStart))
    if (meantEnd > valueStart) {
      const value = text
        .slice(valueStart + 1, meantEnd - 1)
        .replaceAll(`\\${text[valueStart]}`, text.charAt(valueStart))
      return {kind: 'pair', start, end: meantEnd, key, value, quoted: true, holdsOwnQuote: true}
    }

    const quote = this.closingQuote(valueStart)
    // With spaces around both signs, as in `x = " y`, it may be a sentence, which attributes can follow.
    const standsAlone = valueStart - keyEnd > 2 && this.skipSpaces(valueStart + 1) > valueStart + 1
    return quote === -1
      ? {kind: 'malformed', start, end: standsAlone ? valueStart + 1 : text.length, key, lacks: 'its closing quote'}
      : {kind: 'pair', start, end: quote + 1, key, value: text.slice(valueStart + 1, quote), quoted: true}
  }

  #isQuote(index: number): boolean {
    return closingQuotes.has(this.text.charAt(index))
  }

  #skip(pattern: RegExp, from: number): number {
    pattern.lastIndex = from
    return pattern.test(this.text) ? pattern.lastIndex : from
  }
}
