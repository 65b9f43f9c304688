import {createMessage, type RuleId, rangeFrom, withFix} from 'micromark-extension-docara-tags/internal'
import type {Position} from 'unist'
import type {VFileMessage} from 'vfile-message'

/** What can stand in place of a range of the attribute string. */
export interface AttrFix {
  start: number
  end: number
  expected: string[]
}

/** What `unsafe-attribute` and `invalid-attribute` have, for an editor's fixes. */
export interface AboutAttribute {
  /** Its name; empty if the message is about all attributes. */
  attribute?: string
}

/** Where the problems of one open marker go. */
export interface Reporter {
  warn(ruleId: RuleId, reason: string, fix?: AttrFix): void
  warnOfAttribute(ruleId: RuleId, reason: string, attribute: string): void
  fail(ruleId: RuleId, reason: string, cause?: unknown): never
}

/** `marker` is the text at `place`. With it, a message that has a fix gets the range of that. */
export function createReporter(
  place: Position | undefined,
  onWarning: (warning: VFileMessage) => void,
  marker?: {text: string; attrStr: string}
): Reporter {
  return {
    warn(ruleId, reason, fix): void {
      if (!place || !marker || !fix?.expected.length) {
        onWarning(createMessage(ruleId, reason, place))
        return
      }
      const {end: start} = rangeFrom(place.start, marker.text.lastIndexOf(marker.attrStr) + fix.start)
      const actual = marker.attrStr.slice(fix.start, fix.end)
      onWarning(withFix(createMessage(ruleId, reason, rangeFrom(start, actual.length)), actual, fix.expected))
    },
    warnOfAttribute(ruleId, reason, attribute): void {
      onWarning(Object.assign(createMessage(ruleId, reason, place), {attribute} satisfies AboutAttribute))
    },
    fail(ruleId, reason, cause): never {
      throw createMessage(ruleId, reason, place, cause)
    }
  }
}

export function shorten(text: string): string {
  return text.length > 80 ? `${text.slice(0, 79)}…` : text
}
