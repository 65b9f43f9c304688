import type {TagRegistry, TagSpec} from 'docara-tag-registry'

// Chinese, Japanese, Korean, Thai and their neighbours put no space around a marker, so their letters join no name.
export const unspacedLetter: string = String.raw`[\u0e00-\u0eff\u1000-\u109f\u1100-\u11ff\u1780-\u17ff\u3005-\u9fff\uac00-\ud7ff\ud840-\ud8bf\uf900-\ufaff\uff66-\uffdc]`
const unspaced = new RegExp(`^${unspacedLetter}`)

// A variation selector is a mark that ends an emoji or an ideograph, not a word.
// It looks behind because Node 26 tries `[…]$` on the last UTF-16 unit alone, and so misses a letter beyond U+FFFF.
const wordEnd = /(?<=([\p{L}\p{N}\p{M}]))(?<!\p{VS})$/u
const wordRest = /[-_]{0,8}([\p{L}\p{M}\p{N}])/uy

/** Whether `text` starts with a letter that needs no space between it and a marker. */
export function startsUnspaced(text: string): boolean {
  return unspaced.test(text) && /^\p{L}/u.test(text)
}

/** Whether `text` ends in a letter or digit, after which no inline tag starts. */
export function endsInWord(text: string): boolean {
  const letter = wordEnd.exec(text.slice(-2))?.[1]
  return letter !== undefined && !unspaced.test(letter)
}

/** Whether a name that reaches up to `index` is only the start of a longer one, as `note` is of `note-box`. */
export function wordContinues(text: string, index: number): boolean {
  wordRest.lastIndex = index
  const letter = wordRest.exec(text)?.[1]
  return letter !== undefined && !unspaced.test(letter)
}

/** Finds registered types in text, at a cost that does not depend on how many there are. */
export class Names {
  readonly #registry: TagRegistry
  readonly #lengths: number[]

  constructor(registry: TagRegistry) {
    this.#registry = registry
    this.#lengths = [...new Set(registry.getSpecs().map((spec) => spec.type.length))].sort((a, b) => b - a)
  }

  /** The tag with the longest type that stands, as a whole word, at `index`. */
  at(text: string, index: number): TagSpec | undefined {
    for (const length of this.#lengths) {
      const spec = this.#registry.get(text.slice(index, index + length))
      if (spec && !wordContinues(text, index + spec.type.length)) return spec
    }
    return undefined
  }
}
