import type {TagRegistry, TagSpec} from 'docara-tag-registry'

// The variation selector is a mark that ends an emoji, not a word.
const wordEnd = /[\p{L}\p{N}\p{M}](?<!\ufe0f)$/u
const wordRest = /[-_]{0,8}[\p{L}\p{M}\p{N}]/uy

/** Whether `text` ends in a letter or digit, after which no inline tag starts. */
export function endsInWord(text: string): boolean {
  return wordEnd.test(text.slice(-2))
}

/** Whether a name that reaches up to `index` is only the start of a longer one, as `note` is of `note-box`. */
export function wordContinues(text: string, index: number): boolean {
  wordRest.lastIndex = index
  return wordRest.test(text)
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
