import type {CollectionConfig, PageData} from '../config/types.js'

type Comparison = (a: PageData, b: PageData) => number

const compareTexts = new Intl.Collator('en', {numeric: true}).compare

/** A missing value is the lowest, as in PHP. */
function compareValues(a: unknown, b: unknown): number {
  const [hasA, hasB] = [a, b].map((value) => value !== undefined && value !== null)
  if (typeof a === 'boolean' || typeof b === 'boolean') return Number(Boolean(a)) - Number(Boolean(b))
  if (!hasA || !hasB) return Number(hasA) - Number(hasB)
  return typeof a === 'number' && typeof b === 'number' ? a - b : compareTexts(String(a), String(b))
}

export function sortValue(page: PageData, name: string): unknown {
  const value = page[name] ?? (name === 'filename' ? page.getFilename() : undefined)
  return typeof value === 'function' ? value.call(page) : value
}

export function sortNames(sort: CollectionConfig['sort']): string[] {
  return typeof sort === 'function' ? [] : [sort ?? []].flat()
}

/** Items that `sort` does not tell apart go by their file names. */
export function comparisonFor(sort: CollectionConfig['sort']): Comparison {
  const comparisons = [...sortNames(sort), 'filename'].map((written): Comparison => {
    const name = written.replace(/^[-+]/, '')
    return (a, b) => compareValues(sortValue(a, name), sortValue(b, name)) * (written.startsWith('-') ? -1 : 1)
  })
  if (typeof sort === 'function') comparisons.unshift(sort)
  return (a, b) => comparisons.reduce((order, compare) => order || compare(a, b), 0)
}
