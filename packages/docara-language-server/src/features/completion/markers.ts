import {closeMarkerOf} from 'mdast-util-docara-tags/internal'
import {markedWordAt, namePairAt} from '../../page/names.js'
import type {EditedPage} from '../../page/page.js'
import {isBlock} from '../../page/page-tag.js'
import {probe} from '../../page/probe.js'
import type {Span} from '../../page/span.js'
import {openMarkerOf} from '../../spec/writing.js'
import {dueBlockClose, dueInlineClose} from './close-marker.js'
import {suggestOpenMarkers} from './open-marker.js'
import type {Suggestion} from './suggestion.js'

/** The close marker that is due, and the tags that can open, where a marker is being typed. */
export function suggestMarkers(page: EditedPage, offset: number, trigger: string | undefined): Suggestion[] {
  const word = markedWordAt(page, offset)
  const span = word ? replacedPart(page, word, offset) : customStart(page, offset, trigger)
  if (!span) return []
  const typed = page.text.slice(span.start, offset)
  // Straight after other text, a lone `!` most likely ends a sentence.
  const endsSentence = word && trigger && typed === '!' && /[^\s>|([]/.test(page.text.charAt(span.start - 1))
  if (endsSentence) return []

  const place = probe(page, span)
  const close = dueBlockClose(place, span.start) ?? (word && dueInlineClose(page, span))
  const closes = close ? [{label: close, kind: 'close' as const, ...span, text: close, cursor: close.length}] : []
  if (!place.tag || !(word || isBlock(place.tag))) return closes

  // The probe has taken the place of the name, so only the page itself shows a marker that goes with it.
  const names = word && span.end === word.end ? namePairAt(page, offset) : undefined
  if (names && names[0].start !== span.start + 1) return closes
  const opens = suggestOpenMarkers(page, span, {...place, tag: place.tag}, names?.[1])
  return [...closes, ...opens].filter(({label}) => !typed || label[0] === typed[0])
}

/** The rest of the word goes too, unless the `!` was typed in front of it. */
function replacedPart(page: EditedPage, word: Span, offset: number): Span {
  const written = page.slice(word)
  const isKnown = page.settings.tags.get(written.slice(1)) ?? page.grammar.closedBy(written)
  return isKnown || page.text.includes(`!end${written.slice(1)}`) ? word : {start: word.start, end: offset}
}

/** What is typed of a custom marker; on a line without text, nothing. */
function customStart(page: EditedPage, offset: number, trigger: string | undefined): Span | undefined {
  const {grammar} = page
  const line = page.lineAt(offset)
  if (page.text.slice(offset, line.end).trim()) return undefined

  const markers = [
    ...grammar.customOpens.map(({spec}) => openMarkerOf(spec, grammar)),
    ...grammar.customCloses.map(({spec}) => closeMarkerOf(spec))
  ]
  const longest = Math.max(0, ...markers.map((marker) => marker?.length ?? 0))
  for (let start = Math.max(line.start, offset - longest); start < offset; start++) {
    const typed = page.text.slice(start, offset)
    if (markers.some((marker) => marker?.startsWith(typed))) return {start, end: offset}
  }
  return trigger ? undefined : {start: offset, end: offset}
}
