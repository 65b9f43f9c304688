import {type TagSpec, toSpec} from 'docara-tag-registry'
import {wordContinues} from 'micromark-extension-docara-tags/internal'
import type {Page} from './page.js'
import {headOf, type PageTag} from './page-tag.js'
import {type Span, spanFrom, touches} from './span.js'

/** A tag's name, in its open and in its close marker. */
export type NamePair = [open: Span, close: Span]

/** The `!` before `offset` on its line, with the name that follows it, if `offset` is in that name. */
export function markedWordAt(page: Page, offset: number): Span | undefined {
  const {text} = page
  const start = offset > 0 ? text.lastIndexOf('!', offset - 1) : -1
  if (start < page.lineAt(offset).start) return undefined
  if (start + 1 < offset && !plainSpec(text.slice(start + 1, offset))) return undefined

  let end = offset
  while (wordContinues(text, end)) end++
  return {start, end}
}

/** The two names of the tag that has one of them at `offset`. It need not be registered: its name may be half typed. */
export function namePairAt(page: Page, offset: number): NamePair | undefined {
  const among = ({tags}: Page): NamePair | undefined =>
    tags
      .filter(({open, close}) => touches(open, offset) || touches(close, offset))
      .map((tag) => namesOf(page, tag))
      .find((pair) => pair?.some((name) => touches(name, offset)))

  const word = markedWordAt(page, offset)
  if (!word && page.grammar.customOpens.length + page.grammar.customCloses.length === 0) return undefined
  const registered = among(page)
  if (registered || !word) return registered

  const written = page.slice(word).slice(1)
  const name = written.startsWith('end') ? written.slice(3) : written
  const spec = page.text.includes(`!end${name}`) && !page.settings.tags.get(name) ? plainSpec(name) : undefined
  return spec && among(page.edited(spanFrom(0, 0), '', spec))
}

function namesOf(page: Page, tag: PageTag): NamePair | undefined {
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
