import {type AboutAttribute, nearestName} from 'mdast-util-docara-tags/internal'
import type {VFileMessage} from 'vfile-message'
import type {EditedPage} from '../../page/page.js'
import {type PageTag, partsOf} from '../../page/page-tag.js'
import {spanFrom, touches} from '../../page/span.js'
import {attributesOf} from '../../spec/attributes.js'
import {closingQuoteOf, writeValue} from '../../spec/writing.js'
import type {Fix} from './fix.js'

function tagOf(page: EditedPage, {place}: VFileMessage): PageTag | undefined {
  return page.tags.findLast(({open}) => touches(open, page.spanOf(place).start))
}

export function closeQuote(page: EditedPage, message: VFileMessage): Fix[] {
  const tag = tagOf(page, message)
  const part = tag && partsOf(tag).find(({token}) => token.kind === 'malformed' && token.lacks === 'its closing quote')
  if (!part?.value) return []
  const text = closingQuoteOf(page.text.charAt(part.value.start))
  return [{title: 'Add the closing quote', edits: [{...spanFrom(part.end, 0), text}]}]
}

/** Replaces a value that the schema does not list by the nearest one that it does. */
export function useListedValue(page: EditedPage, message: VFileMessage & AboutAttribute): Fix[] {
  const tag = tagOf(page, message)
  if (!tag) return []
  return partsOf(tag).flatMap(({key = '', value, token}) => {
    const listed = [...(attributesOf(tag.spec).get(key)?.values.keys() ?? [])]
    const isWrong = token.kind === 'pair' && !listed.includes(token.value) && key === message.attribute
    const nearest = isWrong ? nearestName(token.value, listed) : undefined
    if (!value || nearest === undefined) return []
    const text = writeValue(nearest)
    return {title: `Change to ${key}=${text}`, edits: [{...value, text}]}
  })
}

/** `title=My long title` becomes `title="My long title"`. */
export function quoteLooseWords(page: EditedPage, message: VFileMessage): Fix[] {
  const tag = tagOf(page, message)
  const parts = tag ? partsOf(tag) : []
  const words = parts.filter(({role}) => role === 'word')
  const first = parts.findIndex(({role}) => role === 'word')
  const [pair, last] = [parts[first - 1], words.at(-1)]
  if (pair?.token.kind !== 'pair' || pair.token.quoted || !pair.value) return []
  if (!last || last !== parts[first + words.length - 1]) return []

  const span = {start: pair.value.start, end: last.end}
  const text = writeValue(page.slice(span))
  return [{title: `Change to ${pair.token.key}=${text}`, edits: [{...span, text}]}]
}

export function removeAttribute(page: EditedPage, message: VFileMessage & AboutAttribute): Fix[] {
  const tag = tagOf(page, message)
  const part = tag && partsOf(tag).find(({key}) => key && key === message.attribute)
  if (!part) return []
  const start = page.text.slice(0, part.start).trimEnd().length
  return [{title: `Remove ${part.key}`, edits: [{start, end: part.end, text: ''}]}]
}
