// What one page may take in and make. Each cost is counted before the memory for it is spent.
// The size of one file is limited in `files.ts`, the lines of a snippet in `tags/code-lines.ts`, and nesting by
// `maxDepth`.
import type {Page} from 'docara-tag-registry'

const maxParts = 5000
const maxParsed = 2_000_000
const maxNodes = 200_000
const maxRead = 20_000_000
const maxMade = 20_000_000
const maxValueLength = 10_000
const maxSigns = 200_000

/** Ten parts that each include ten more soon outgrow any memory. */
export class Budget {
  #parts = 0
  #parsed = 0
  #included = 0
  #nodes = 0
  #read = 0
  #made = 0

  /** Once for each file. */
  spendOnReading(text: string): void {
    this.#read += text.length
    if (this.#read > maxRead) throw overLimit('this page reads', maxRead, 'characters')
  }

  /** Once for each text. */
  spendOnParsing(text: string): void {
    this.#parsed += text.length
    if (this.#parsed > maxParsed) throw overLimit('the parts of this page have', maxParsed, 'characters')
  }

  /** For each use of a part, with the size of what is taken from it. */
  spendOnPart(characters: number, nodes: number, variables: Page['variables']): void {
    this.#included += characters
    this.#nodes += nodes
    if (++this.#parts > maxParts) throw overLimit('this page has', maxParts, 'parts')
    if (this.#included > maxParsed) throw overLimit('the parts of this page have', maxParsed, 'characters')
    if (this.#nodes > maxNodes) throw overLimit('the parts of this page have', maxNodes, 'nodes')
    if (Object.values(variables).some((value) => typeof value === 'string' && value.length > maxValueLength)) {
      throw overLimit('a variable of the part has', maxValueLength, 'characters')
    }
  }

  spendOnMaking(characters: number): void {
    this.#made += characters
    if (this.#made > maxMade) throw overLimit('the snippets and variables of this page make', maxMade, 'characters')
  }
}

// What starts a list item or a quote is captured, as it takes three times the memory of the others.
const sign = /((?<![^\s>])(?:>|(?:[-+*]|\d{1,9}[.)])(?!\S)))|[\n*~[\]`<|&\\!@{]|(?<![a-z\d])_|www\.|:\/\//gi

/** The parser's memory grows with a text's lines and signs of markup. Gives the offset at which they pass `limit`. */
export function offsetOverLimit(text: string, limit: number): number | undefined {
  let count = 0
  for (const {1: marker, index} of 3 * text.length > limit ? text.matchAll(sign) : []) {
    count += marker ? 3 : 1
    if (count > limit) return index
  }
  return undefined
}

const fenced = /^(`{3,}|~{3,})[^`\n]*\n.*?(?:^ {0,3}\1|(?!.))/gms

export function refuseTooMuchMarkup(text: string): void {
  const isOver = (markdown: string): boolean => offsetOverLimit(markdown, maxSigns) !== undefined
  // Of code, only the lines take memory.
  if (isOver(text) && isOver(text.replace(fenced, (code) => code.replace(/.+/g, ''))))
    throw overLimit('the part has', maxSigns, 'lines and signs of markup')
}

export function overLimit(subject: string, limit: number, unit: string): Error {
  return new Error(`${subject} more than ${limit.toLocaleString('en')} ${unit}, which is the limit`)
}
