// Asks a language's Pagefind index.
import {unspaced} from './words.js'

export interface Hit {
  url: string
  content: string
  excerpt: string
  meta: {title?: string}
  sub_results: {url: string; title: string; excerpt: string; locations: number[]}[]
}

interface Results {
  results: {id: string; data(): Promise<Hit>}[]
}

interface Pagefind {
  search(term: string): Promise<Results>
  options(options: {baseUrl: string; excerptLength: number}): Promise<void>
  debouncedSearch(term: string, options: object, delay: number): Promise<Results | null>
}

const maxHits = 20

function lettersOf(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s]/gu, '')
}

/**
 * For a word that no page has, Pagefind takes any that it starts with, such as "a" for "authentication". So a hit must
 * have each word as typed, or in another form, which a search in quotes finds.
 */
async function trueHits(pagefind: Pagefind, term: string, {results}: Results): Promise<Hit[]> {
  let found = await Promise.all(
    results.slice(0, maxHits).map(async ({id, data}) => {
      const hit = await data()
      return {id, hit, text: lettersOf(`${hit.meta.title} ${hit.content}`)}
    })
  )
  for (const word of term.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []) {
    const hasWord = ({text}: {text: string}): boolean => text.includes(lettersOf(word))
    if (unspaced.test(word) || found.every(hasWord)) continue
    const inOtherForm = new Set((await pagefind.search(`"${word}"`)).results.map(({id}) => id))
    found = found.filter((page) => hasWord(page) || inOtherForm.has(page.id))
  }
  return found.map(({hit}) => hit)
}

export class SearchIndex {
  readonly #url: string
  readonly #base: string
  #loading: Promise<Pagefind> | undefined
  #failures = 0

  /** `url` is that of `pagefind.js`, and `base` that of the site's root. */
  constructor(url: string, base: string) {
    this.#url = url
    this.#base = base
  }

  async #load(): Promise<Pagefind> {
    // A browser remembers a failed import, and Pagefind a failed start, so each new try needs a URL of its own.
    const pagefind: Pagefind = await import(this.#failures ? `${this.#url}?try=${this.#failures}` : this.#url)
    await pagefind.options({baseUrl: this.#base, excerptLength: 22})
    return pagefind
  }

  /** Gives `undefined` if a later search takes its place. Rejects if the index cannot be had. */
  async find(term: string): Promise<Hit[] | undefined> {
    this.#loading ??= this.#load()
    try {
      const pagefind = await this.#loading
      const results = await pagefind.debouncedSearch(term, {}, 100)
      if (!results) return undefined
      const hits = await trueHits(pagefind, term, results)
      // Pagefind takes a part of the index that it cannot fetch for an empty one. This fails if the network is gone.
      if (term.trim() && hits.length === 0) await fetch(this.#url, {method: 'HEAD', cache: 'no-store'})
      return hits
    } catch (error) {
      this.#loading = undefined
      this.#failures++
      throw error
    }
  }
}
