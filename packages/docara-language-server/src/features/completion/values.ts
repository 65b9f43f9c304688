import {openingQuotes} from 'docara-tag-registry/internal'
import type {EditedPage} from '../../page/page.js'
import {type PagePart, readParts} from '../../page/page-tag.js'
import {attributesOf} from '../../spec/attributes.js'
import {closingQuoteOf, writeValue} from '../../spec/writing.js'
import type {AttributePlace} from './attribute-place.js'
import type {Suggestion} from './suggestion.js'

/** The values of `pair`, which is read up to the caret at `offset`. */
export function suggestValues(page: EditedPage, place: AttributePlace, pair: PagePart, offset: number): Suggestion[] {
  const attribute = attributesOf(place.spec).get(pair.key ?? '')
  if (!attribute || !pair.value) return []

  const typed = page.text.slice(pair.value.start, offset)
  const quote = openingQuotes.find((mark) => typed.startsWith(mark))
  const start = pair.value.start + (quote ? 1 : 0)
  const whole = readParts({...place.spec, titleAttr: undefined}, page.slice(place), place.start).find(
    (part) => part.value?.start === pair.value?.start && part.role === 'pair'
  )
  // A quote that is never closed pairs with the one that opens the next value, and so has a word straight after it.
  const isWhole = whole !== undefined && !(quote && /[^\s,}]/.test(page.text.slice(whole.end, place.end).charAt(0)))
  const end = isWhole ? whole.end - (quote ? 1 : 0) : offset

  return [...attribute.values].map(([value, documentation]): Suggestion => {
    const text = quote ? value + (isWhole ? '' : closingQuoteOf(quote)) : writeValue(value)
    const detail = value === attribute.defaultValue ? 'default' : undefined
    return {label: value, kind: 'value', detail, documentation, start, end, text, cursor: text.length}
  })
}
