import {closeMarkerOf} from 'mdast-util-docara-tags/internal'
import type {EditedPage} from '../../page/page.js'
import {ancestorsOf, isBlock, isUnclosed, type PageTag} from '../../page/page-tag.js'
import {type Probe, probeText} from '../../page/probe.js'
import {type Span, touches} from '../../page/span.js'

/** The close line that is missing where the probe stands, at `offset`. */
export function dueBlockClose({page, tag}: Probe, offset: number): string | undefined {
  const open = tag ? openAround(tag) : page.tags.find((raw) => touches(raw, offset) && isOpenRaw(page, raw))
  return open && closeMarkerOf(open.spec)
}

function openAround(line: PageTag): PageTag | undefined {
  if (!isBlock(line) || line.startsContainer) return undefined
  // An inner tag takes the close line that was written for an outer one of its type.
  const isMissing = ancestorsOf(line).some((outer) => outer.spec === line.parent?.spec && isUnclosed(outer))
  return isMissing ? line.parent : undefined
}

function isOpenRaw({grammar}: EditedPage, tag: PageTag): boolean {
  const lines = tag.node.meta.raw?.split('\n').map((line) => line.trim()) ?? []
  if (!isBlock(tag) || !lines.includes(probeText)) return false
  // A raw body without its close line runs on to that of the next tag of its type.
  return isUnclosed(tag) || lines.some((line) => grammar.open(line)?.spec === tag.spec)
}

/** The close marker that, in place of `span`, ends an inline tag which nothing else ends. */
export function dueInlineClose(page: EditedPage, span: Span): string | undefined {
  const opener = looseOpenerBefore(page, span.start)
  const close = opener && `!end${opener.type}`
  const closes = close && page.edited(span, close).tags.some((tag) => tag.close?.start === span.start && !isBlock(tag))
  return closes ? close : undefined
}

/** The last `!name` before `offset` on its line that starts no finished tag, or one that `offset` itself closes. */
export function looseOpenerBefore(page: EditedPage, offset: number): {type: string; start: number} | undefined {
  const line = page.lineAt(offset)
  const before = page.text.slice(line.start, offset)
  const isFinished = (start: number): boolean =>
    page.tags.some((tag) => tag.start === start && !isUnclosed(tag) && (isBlock(tag) || tag.close?.start !== offset))

  for (let index = before.length - 1; index >= 0; index--) {
    const spec = before[index] === '!' ? page.grammar.names.at(before, index + 1) : undefined
    if (spec?.closeRegex && !isFinished(line.start + index)) return {type: spec.type, start: line.start + index}
  }
  return undefined
}
