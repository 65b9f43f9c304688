import type {CollectionConfig, PageData} from '../config/types.js'
import {noteAbout, readDate} from './dates.js'

type Comparison = (a: PageData, b: PageData) => number

/** Numbers inside a text go by value. */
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

type DoubtListener = (item: PageData, name: string, message: string) => void

/** What each item is sorted by: the time, if the variable is `date` or mostly holds dates, and otherwise its value. */
function sortKeys(items: PageData[], name: string, onDoubt: DoubtListener): Map<PageData, unknown> {
  const keys = new Map(items.map((item) => [item, sortValue(item, name)]))
  const written = [...keys].filter(([, value]) => value !== undefined && value !== null && value !== '')
  const isNumbers = name !== 'date' && written.every(([, value]) => typeof value === 'number')
  if (name === 'filename' || isNumbers) return keys
  // Under another name, a small number is a year or no date, and never seconds.
  const asDate = (value: unknown): unknown => (name !== 'date' && Number(value) < 10_000 ? String(value) : value)
  const dates = written.map(([{language}, value]) => readDate(asDate(value), language))
  // A title or a version that happens to look like a date does not make the others dates.
  const isDates = dates.filter((date) => date && !date.isPartial).length * 2 > written.length
  if (name !== 'date' && !isDates) return keys
  for (const [index, [item, value]] of written.entries()) {
    const note = noteAbout(value, dates[index])
    if (note) onDoubt(item, name, note)
  }
  if (!dates.some(Boolean)) return keys
  return new Map(written.map(([item], index) => [item, dates[index]?.instant]))
}

/** Items that `sort` does not tell apart go by their file names. */
export function comparisonFor(sort: CollectionConfig['sort'], items: PageData[], onDoubt: DoubtListener): Comparison {
  const comparisons = [...sortNames(sort), 'filename'].map((written): Comparison => {
    const keys = sortKeys(items, written.replace(/^[-+]/, ''), onDoubt)
    return (a, b) => compareValues(keys.get(a), keys.get(b)) * (written.startsWith('-') ? -1 : 1)
  })
  if (typeof sort === 'function') comparisons.unshift(sort)
  return (a, b) => comparisons.reduce((order, compare) => order || compare(a, b), 0)
}
