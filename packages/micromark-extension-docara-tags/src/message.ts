import {isBuiltIn} from 'docara-tag-registry/internal'
import {type Options, VFileMessage} from 'vfile-message'

const fatalRules = [
  'max-depth',
  'filter-error',
  'schema-error',
  'expand-error',
  'renderer-error',
  'plain-error',
  'unreadable-page',
  'unwritable-tag'
] as const

const infoRules = [
  'ambiguous-title',
  'unknown-attribute',
  'unused-content',
  'unused-renderer',
  'unused-plain',
  'unknown-icon',
  'unread-marker',
  'invalid-front-matter'
] as const

export type RuleId =
  | (typeof infoRules)[number]
  | (typeof fatalRules)[number]
  | 'unclosed-tag'
  | 'stray-close'
  | 'unknown-tag'
  | 'nested-same'
  | 'misplaced-tag'
  | 'ignored-text'
  | 'malformed-attribute'
  | 'unsafe-attribute'
  | 'invalid-attribute'
  | 'misplaced-attribute'
  | 'malformed-marker'
  | 'marker-in-html'
  | 'tag-warning'
  | 'unused-attribute'
  | 'unknown-value'
  | 'unmapped-component'
  | 'unseen-page'

type Place = Options['place']
type Point = Extract<Place, {line: number}>

/** A message of the plugin. What `thrown` says is added to `reason`. */
export function createMessage(ruleId: RuleId, reason: string, place: Place, thrown?: unknown): VFileMessage {
  const cause = thrown === undefined || isBuiltIn(thrown, Error) ? thrown : new Error(String(thrown), {cause: thrown})
  const source = 'remark-docara-tags'
  const message = new VFileMessage(cause ? `${reason}: ${cause.message}` : reason, {source, ruleId, place, cause})
  message.fatal = infoRules.some((rule) => rule === ruleId) ? undefined : fatalRules.some((rule) => rule === ruleId)
  message.note = `See remark-docara-tags/docs/messages.md#${ruleId}`
  return message
}

/** Text to put in place of a range. */
export interface Edit {
  place: {start: Point; end: Point}
  text: string
}

// Registered, as an editor's copy of this module may not be the parser's.
const further = Symbol.for('remark-docara-tags.furtherEdits')

/** Says that each of `expected` mends the page in place of `actual`, which is the text in the message's range. */
export function withFix(message: VFileMessage, actual: string, expected: string[], edits: Edit[] = []): VFileMessage {
  return Object.assign(Object.defineProperty(message, further, {value: edits}), {actual, expected})
}

/** What to change beside a message's own range, such as the close marker of a misspelt name. */
export function furtherEdits(message: VFileMessage & {[further]?: Edit[]}): Edit[] {
  return message[further] ?? []
}

/** The range of `length` characters on one line. */
export function rangeFrom({line, column, offset = 0}: Point, length: number): {start: Point; end: Point} {
  return {start: {line, column, offset}, end: {line, column: column + length, offset: offset + length}}
}

export function maxDepthMessage(type: string, maxDepth: number, place: Place): VFileMessage {
  const reason = `\`!${type}\` is nested more than ${maxDepth} tags deep. Close the tags around it, or raise \`maxDepth\``
  return createMessage('max-depth', reason, place)
}
