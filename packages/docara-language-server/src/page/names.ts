// The two names of a tag with custom markers are only found if both markers hold the tag's type.
import {type TagSpec, toSpec} from 'docara-tag-registry'
import {wordContinues} from 'micromark-extension-docara-tags/internal'
import type {EditedPage} from './page.js'
import {headOf, type PageTag} from './page-tag.js'
import {probeSpec} from './probe.js'
import {type Span, spanFrom, touches} from './span.js'

/** A tag's name, in its open and in its close marker. */
export type NamePair = [open: Span, close: Span]

/** The `!` before `offset` on its line, with the name that follows it, if `offset` is in that name. */
export function markedWordAt(page: EditedPage, offset: number): Span | undefined {
  const {text} = page
  const start = offset > 0 ? text.lastIndexOf('!', offset - 1) : -1
  if (start < page.lineAt(offset).start) return undefined
  if (start + 1 < offset && !plainSpec(text.slice(start + 1, offset))) return undefined

  let end = offset
  while (wordContinues(text, end)) end++
  return {start, end}
}

/** The two names of the tag that has one of them at `offset`. It need not be registered: its name may be half typed. */
export function namePairAt(page: EditedPage, offset: number): NamePair | undefined {
  const among = ({tags}: EditedPage): NamePair | undefined =>
    tags
      .filter(({open, close}) => touches(open, offset) || touches(close, offset))
      .map((tag) => namesOf(page, tag))
      .find((pair) => pair?.some((name) => touches(name, offset)))

  const word = markedWordAt(page, offset)
  const {customOpens, customCloses} = page.grammar
  const hasCustomMarkers = customOpens.length + customCloses.length > 0
  if (!word) return hasCustomMarkers ? among(page) : undefined
  if (word.end === word.start + 1) return emptyNamePair(page, offset)

  // One parse, not two: VS Code lets go of the link while it waits for the answer.
  const written = page.slice(word).slice(1)
  const name = written.startsWith('end') ? written.slice(3) : written
  const isNew = page.text.includes(`!end${name}`) && !page.settings.tags.get(name) && !page.settings.tags.get(written)
  return among(isNew ? page.edited(spanFrom(0, 0), '', plainSpec(name)) : page)
}

/** An author who has deleted a name to type another is left with `!` and `!end`. */
function emptyNamePair(page: EditedPage, open: number): NamePair | undefined {
  const closes = [...page.text.matchAll(/!end/g)]
    .map(({index}) => index + '!end'.length)
    .filter((end) => end > open && !wordContinues(page.text, end))
  if (closes.length === 0) return undefined

  const {type} = probeSpec
  const pieces = [open, ...closes].map((start, index) => type + page.text.slice(start, closes[index]))
  const {tags} = page.edited({start: open, end: page.text.length}, pieces.join(''), probeSpec)
  const closeEnd = tags.find(({start}) => start === open - 1)?.close?.end
  const close = closes.find((end, index) => end + (index + 2) * type.length === closeEnd)
  return close === undefined ? undefined : [spanFrom(open, 0), spanFrom(close, 0)]
}

function namesOf(page: EditedPage, tag: PageTag): NamePair | undefined {
  const {type} = tag.spec
  const [open, close] = [headOf(tag), tag.close].map((marker) => {
    const index = marker ? page.slice(marker).lastIndexOf(type) : -1
    return marker && index !== -1 ? spanFrom(marker.start + index, type.length) : undefined
  })
  return open && close && [open, close]
}

/** A tag of that type with no other field, if `type` can be one. */
function plainSpec(type: string): TagSpec | undefined {
  try {
    return toSpec({type})
  } catch {
    return undefined
  }
}
