// A page without tags comes out as it does from Prettier alone, unless that would make a tag of some text, or join an
// alert or a line of attributes to other text. In a fence of `md` or `mdx` that has tags, the fence's indentation does
// not count towards `printWidth`.
import type {Settings} from 'docara-tag-registry/internal'
import {mayHoldMarkers} from 'mdast-util-docara-tags/internal'
import type {ParserOptions} from 'prettier'
import {firstChangedTag} from './outline.js'
import {type Format, printPage} from './print.js'
import {holdsTag, readPage, type SourcePage} from './source-page.js'
import {reservedCharacter} from './stand-ins.js'

/** Prettier as it is, and Prettier with care for where lines break. */
export interface Formats {
  plain: Format
  careful: Format
}

/** The formatted page, or `undefined` if it has no tags and Prettier alone would make none. */
export async function formatPage(
  text: string,
  settings: Settings,
  options: ParserOptions,
  {plain, careful}: Formats
): Promise<string | undefined> {
  if (!mayHoldMarkers(text, settings.tags)) return undefined
  const read = (markdown: string): SourcePage => readPage(markdown, settings, options.parser === 'mdx')
  const page = read(text)
  if (!holdsTag(page.tree) && !holdsTag(read(await plain(text, {})).tree)) return undefined

  const reserved = page.lines.findIndex((line) => reservedCharacter.test(line))
  if (reserved !== -1) return leave(reserved + 1, 'it holds one of the noncharacters U+FDD0 to U+FDD4')

  // Prettier's parsers and ours do not agree on all Markdown, so the result is read again.
  let line: number | undefined
  for (const proseWrap of new Set([options.proseWrap, 'preserve'] as const)) {
    const formatted = await printPage(page, (part, own) => careful(part, {proseWrap, ...own}), options.printWidth)
    line = firstChangedTag(page, read(formatted))
    if (line === undefined) return formatted
  }
  return leave(
    line,
    'formatting would change a tag here. Put blank lines around it, or a `prettier-ignore` comment above'
  )

  function leave(at: number | undefined, reason: string): string {
    console.warn(`[warn] ${options.filepath ?? 'Markdown'}:${at}: remark-docara-tags left the page as it is: ${reason}`)
    return text
  }
}
