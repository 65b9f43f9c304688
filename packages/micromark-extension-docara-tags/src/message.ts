import {type Options, VFileMessage} from 'vfile-message'

const fatalRules = ['max-depth', 'filter-error', 'schema-error', 'renderer-error', 'unwritable-tag'] as const

export type RuleId =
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

type Place = Options['place']
type Point = Extract<Place, {line: number}>

/** A message of the plugin. What `thrown` says is added to `reason`. */
export function createMessage(ruleId: RuleId, reason: string, place: Place, thrown?: unknown): VFileMessage {
  const cause = thrown === undefined || thrown instanceof Error ? thrown : new Error(String(thrown), {cause: thrown})
  const source = 'remark-docara-tags'
  const message = new VFileMessage(cause ? `${reason}: ${cause.message}` : reason, {source, ruleId, place, cause})
  message.fatal = fatalRules.some((rule) => rule === ruleId)
  return message
}

/** The range of `length` characters on one line. */
export function rangeFrom({line, column, offset = 0}: Point, length: number): {start: Point; end: Point} {
  return {start: {line, column, offset}, end: {line, column: column + length, offset: offset + length}}
}

export function maxDepthMessage(type: string, maxDepth: number, place: Place): VFileMessage {
  const reason = `\`!${type}\` is nested more than ${maxDepth} tags deep. Close the tags around it, or raise \`maxDepth\``
  return createMessage('max-depth', reason, place)
}
