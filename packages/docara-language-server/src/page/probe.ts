import {type TagSpec, toSpec} from 'docara-tag-registry'
import type {EditedPage} from './page.js'
import type {PageTag} from './page-tag.js'
import type {Span} from './span.js'

export const probeSpec: TagSpec = toSpec({type: 'docaraProbe'})

/** Compact, so that it needs no close marker, and is a block or inline as its place allows. */
export const probeText = `!${probeSpec.type}[]`

/** What the parser makes of a tag that is put in a page. */
export interface Probe {
  page: EditedPage
  /** Absent where no tag can stand: in code, front matter, HTML, a raw body or a word. */
  tag: PageTag | undefined
}

export function probe(original: EditedPage, span: Span): Probe {
  const page = original.edited(span, probeText, probeSpec)
  return {page, tag: page.tags.find((tag) => tag.start === span.start && tag.spec === probeSpec)}
}
