import type {TagSpec} from 'docara-tag-registry'
import {createMessage, type Edit, type RuleId, rangeFrom, withFix} from 'micromark-extension-docara-tags/internal'
import type {VFileMessage} from 'vfile-message'
import {shorten} from '../attributes/reporter.js'
import {type Mark, startsLine} from './marks.js'

/** Why a mark is no marker, and the edit that makes it one. */
export interface Diagnosis extends Edit {
  actual: string
  cause: string
  advice: string
}

/** `lineEnding` is the page's. A block's marker has to stand on a line of its own. */
export function diagnose(mark: Mark, {type}: TagSpec, isBlock: boolean, lineEnding: string): Diagnosis {
  const {written, rest, isClose} = mark
  const marker = `!${isClose ? 'end' : ''}${type}`
  const newLine = lineEnding + mark.prefix.replace(/[^\t>]/g, ' ')
  // What keeps the name from ending: `!note: a`, `!note{.a}`, `!endnote.`
  const after = isBlock && (isClose ? /^\s*(?=\S)/ : /^(?:[:：]\s*|(?=[^\s[]))/).exec(rest)
  const actual = written + (after ? after[0] : '')
  const isLate = isBlock && !startsLine(mark)
  const text = `${isLate ? newLine : ''}${marker}${after ? (isClose ? newLine : ' ') : ''}`

  const odd = [...written].find((character) => character > '~' && !marker.includes(character.toLowerCase()))
  const code = odd?.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')
  const respell = `Write \`${marker}\``
  const causes: Array<[applies: unknown, cause: string, advice: string]> = [
    [odd, `holds the character \`${odd}\` (U+${code})`, respell],
    [
      written !== marker && written.toLowerCase() === marker.toLowerCase(),
      'differs from the tag’s name by a capital',
      respell
    ],
    [written !== marker && written.replace(/\s/g, '') === marker, 'holds a space', respell],
    [written !== marker, isClose && !mark.name ? 'lacks the tag’s name' : 'is misspelt', respell],
    [isLate || (after && isClose), 'shares its line with other text', 'Give it a line of its own'],
    [after, 'runs into what follows it', 'Put a space after the name']
  ]
  const [, cause, advice] = causes.find(([applies]) => applies) ?? [
    0,
    'is indented too far',
    'Use at most three spaces'
  ]
  return {
    place: rangeFrom(mark.start, actual.length),
    actual,
    text,
    cause: `\`${written}\` ${cause}, so it stays text`,
    advice
  }
}

export function explain(ruleId: RuleId, lead: string, {place, actual, text, cause, advice}: Diagnosis): VFileMessage {
  const message = createMessage(ruleId, `${lead}${cause}. ${advice}`, place)
  return text === actual ? message : withFix(message, actual, [text])
}

/** One edit that mends an open marker and its close marker. */
export function joinEdits(open: Diagnosis, close: Diagnosis, source: string): Diagnosis {
  if (open.text === open.actual || close.text === close.actual) return open
  const between = source.slice(open.place.end.offset, close.place.start.offset)
  return {
    ...open,
    place: {start: open.place.start, end: close.place.end},
    actual: open.actual + between + close.actual,
    text: open.text + between + close.text,
    advice: `${open.advice}, and close it with \`${close.text.trim()}\``
  }
}

export function explainHtml({start, written, prefix}: Mark, lineEnding: string): VFileMessage {
  const reason = `\`${shorten(written)}\` is part of the HTML above it, so it stays text. Leave a blank line before it`
  const message = createMessage('marker-in-html', reason, rangeFrom(start, written.length))
  return withFix(message, written, [lineEnding + prefix + written])
}

export function explainInLine({start, written}: Mark): VFileMessage {
  const reason = `\`${written}\` stays text. Write \`${written}[…]\`, outside HTML`
  return createMessage('unread-marker', reason, rangeFrom(start, written.length))
}
