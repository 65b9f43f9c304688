import type {TagSpec} from 'docara-tag-registry'
import {lineGrammar} from 'micromark-extension-docara-tags/internal'
import type {Findings} from '../from-markdown/findings.js'

/** Something that looks like the start of a marker, and was not read as one. */
export interface Mark {
  start: {line: number; column: number; offset: number}
  /** From the `!` to the end of the name. */
  written: string
  /** The line after that. */
  rest: string
  /** The line before it. */
  before: string
  /** The quote marks, bullets and indentation that start its line. */
  prefix: string
  isClose: boolean
  /** Empty in a bare `!end`. */
  name: string
  /** The tag of that name, whatever its case. */
  spec: TagSpec | undefined
  /** Whether it is spelt as that tag's marker. */
  isExact: boolean
}

const linePrefix = /^(?:[\t >]|(?:[-*+]|\d{1,9}[.)])[\t ]){0,99}/
// White space that is no indentation, a mark of either width, then a name or what stands for `end`.
const head =
  /([\u00a0\u200b-\u200f\u2060\u3000\ufeff]{0,9})[!！]{1,2}( ?)(end[\s_-]?|\/)?([\p{L}\p{N}][\p{L}\p{M}\p{N}_-]{0,40})?/giu

const fold = (name: string): string => name.normalize('NFKC').toLowerCase()

export function findMarks(source: string, {registry, settled}: Findings): Mark[] {
  const grammar = lineGrammar(registry)
  const hasCustom = grammar.customOpens.length + grammar.customCloses.length > 0
  let byName: Map<string, TagSpec> | undefined
  const lookUp = (name: string): TagSpec | undefined => {
    byName ??= new Map(registry.getSpecs().map((spec) => [fold(spec.type), spec]))
    return registry.get(name) ?? byName.get(fold(name))
  }

  const marks: Mark[] = []
  let line = 0
  for (const {1: text = '', index: offset} of source.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++
    if (!hasCustom && !/[!！]|^\W*end/.test(text)) continue
    const prefix = linePrefix.exec(text)?.[0] ?? ''
    const add = (start: number, end: number, isClose: boolean, name: string, spec?: TagSpec, isExact?: true): void => {
      const written = text.slice(start, end)
      marks.push({
        start: {line, column: start + 1, offset: offset + start},
        written,
        rest: text.slice(end),
        before: text.slice(0, start),
        prefix,
        isClose,
        name,
        spec,
        isExact: isExact ?? written === `!${isClose ? 'end' : ''}${spec?.type}`
      })
    }

    const content = text.slice(prefix.length)
    const withoutMark = content.startsWith('end') ? registry.get(content.slice(3).trimEnd()) : undefined
    if (withoutMark) add(prefix.length, text.trimEnd().length, true, withoutMark.type, withoutMark)
    if (hasCustom && content[0] !== '!' && !settled.has(offset + prefix.length)) {
      const closed = grammar.closedBy(content)
      const spec = closed ?? grammar.customOpen(content)?.spec
      if (spec) add(prefix.length, text.trimEnd().length, closed !== undefined, spec.type, spec, true)
    }

    for (const {0: all, 1: unseen = '', 2: space, 3: end = '', 4: word = '', index} of text.matchAll(head)) {
      const mark = index + unseen.length
      const isFirst = index === prefix.length
      // `\!note` is escaped, `[!NOTE]` is GitHub's, `!!! note` is MkDocs's, and `Hi! Note` is a sentence.
      if (settled.has(offset + mark) || /[\\[!]/.test(text.charAt(index - 1)) || (space && !isFirst)) continue

      const whole = end ? lookUp(end + word) : undefined
      const isClose = end !== '' && !whole
      const nameStart = index + all.length - word.length - (whole ? end.length : 0)
      // Letters that take no spaces may follow the name.
      const named = whole ?? lookUp(word)
      const spec = named ?? grammar.names.at(text, nameStart)
      const stop = named || !spec ? index + all.trimEnd().length : nameStart + spec.type.length
      if (spec || isClose || (word && (isFirst || text[stop] === '[')))
        add(isFirst ? index : mark, stop, isClose, word, spec)
    }
  }
  return marks
}

export function startsLine({before, prefix}: Mark): boolean {
  return before.length === prefix.length
}
