import type {Page} from 'docara-tag-registry'

const maxParts = 5000
const maxParsed = 2_000_000
const maxNodes = 200_000
const maxRead = 20_000_000
const maxValueLength = 10_000

/** What one page may bring in. Ten parts that each include ten more soon outgrow any memory. */
export class Budget {
  #parts = 0
  #parsed = 0
  #nodes = 0
  #read = 0

  spendOnReading(text: string): void {
    this.#read += text.length
    if (this.#read > maxRead) throw overLimit('this page reads', maxRead, 'characters')
  }

  spendOnNodes(count: number): void {
    this.#nodes += count
    if (this.#nodes > maxNodes) throw overLimit('the parts of this page have', maxNodes, 'nodes')
  }

  spendOnParsing(text: string, variables: Page['variables']): void {
    this.#parsed += text.length
    if (++this.#parts > maxParts) throw overLimit('this page has', maxParts, 'parts')
    if (this.#parsed > maxParsed) throw overLimit('the parts of this page have', maxParsed, 'characters')
    if (Object.values(variables).some((value) => typeof value === 'string' && value.length > maxValueLength)) {
      throw overLimit('a variable of the part has', maxValueLength, 'characters')
    }
  }
}

export function overLimit(subject: string, limit: number, unit: string): Error {
  return new Error(`${subject} more than ${limit.toLocaleString('en')} ${unit}, which is the limit`)
}
