import type {TagSpec} from 'docara-tag-registry'
import {createMessage, type Edit, type RuleId, rangeFrom, withFix} from 'micromark-extension-docara-tags/internal'
import type {VFileMessage} from 'vfile-message'
import {shorten} from '../attributes/reporter.js'
import {type Mark, startsLine} from './marks.js'

/** Why a mark is no marker, and the edit that makes it one. */
export interface Diagnosis extends Edit {
  actual: string
  cause: string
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

  const odd = [...written].find((character) => /[^\p{L}\p{M}\p{N} -~]/u.test(character))
  const code = odd?.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')
  const causes: Array<[unknown, string]> = [
    [odd, `it holds the character \`${odd}\` (U+${code})`],
    [written !== marker && written.toLowerCase() === marker.toLowerCase(), 'capitals count in a name'],
    [written !== marker && written.replace(/\s/g, '') === marker, 'it holds a space'],
    [written !== marker, isClose && !mark.name ? 'it lacks the tag’s name' : 'it is misspelt'],
    [isLate || (after && isClose), 'it has to stand on a line of its own'],
    [after, 'a space has to follow the name']
  ]
  const cause = causes.find(([applies]) => applies)?.[1] ?? 'it is indented by four spaces or more'
  return {place: rangeFrom(mark.start, actual.length), actual, text, cause}
}

export function explain(ruleId: RuleId, lead: string, diagnosis: Diagnosis, further: Diagnosis[] = []): VFileMessage {
  const {place, actual, text, cause} = diagnosis
  const marker = text.replace(/^[\s>]+|[\s>]+$/g, '')
  const advice =
    text === actual
      ? 'Indent it less'
      : `Write \`${marker}\`${marker === text.replace(/ $/, '') ? '' : ' on its own line'}`
  const message = createMessage(ruleId, `${lead}\`${actual.trimEnd()}\` is no marker, as ${cause}. ${advice}`, place)
  const edits = further.filter((edit) => edit.text !== edit.actual)
  return text === actual ? message : withFix(message, actual, [text], edits)
}

export function explainHtml({start, written, prefix}: Mark, lineEnding: string): VFileMessage {
  const reason = `\`${shorten(written)}\` is part of the HTML above it, so it stays text. Leave a blank line before it`
  const message = createMessage('marker-in-html', reason, rangeFrom(start, written.length))
  return withFix(message, written, [lineEnding + prefix + written])
}
