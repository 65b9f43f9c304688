import type {Point, TokenizeContext} from 'micromark-util-types'
import type {InlineLine} from '../grammar/inline-line.js'
import {knownConstructs} from '../known-constructs.js'
import {joinDataSince} from '../short-cuts.js'
import type {Openers} from './openers.js'

/** A line from its first `!` on. It is read once, however many markers it has. */
export interface LineState {
  line: InlineLine
  start: Point
  openers: Openers
}

/** The state of one paragraph, heading or table cell. */
export interface TextState {
  line: LineState | undefined
  /** Text that nests past the limit is bound to fail, so no more time goes into what its tags hold. */
  tooDeep: boolean
  /** How often a `!` was met. */
  marks: number
  joinedOffset: number
}

export function textStateOf(context: TokenizeContext): TextState {
  context.docaraText ??= {line: undefined, tooDeep: false, marks: 0, joinedOffset: 0}
  return context.docaraText
}

/** Counts a `!`, and now and then joins the text that those before it have split. */
export function joinDataWhenDue(context: TokenizeContext): boolean {
  const state = textStateOf(context)
  if (++state.marks % 256 !== 0 || !knownConstructs(context.parser).all) return false
  joinDataSince(context.events, state.joinedOffset)
  state.joinedOffset = context.now().offset
  return true
}

declare module 'micromark-util-types' {
  interface TokenizeContext {
    docaraText?: TextState
  }
}
