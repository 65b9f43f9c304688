import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import type {Code, Effects, Point, State, Token, TokenizeContext, TokenType} from 'micromark-util-types'
import * as codes from './codes.js'
import type {LineGrammar} from './grammar/line-grammar.js'

function atLineEnd(code: Code): boolean {
  return code === codes.eof || markdownLineEnding(code)
}

/** Consumes `length` characters as one token. */
export function consumeText(effects: Effects, type: TokenType, length: number, done: (token: Token) => State): State {
  let left = length
  return start

  function start(code: Code): State | undefined {
    effects.enter(type)
    return inside(code)
  }

  function inside(code: Code): State | undefined {
    // Virtual spaces pad a tab and are no characters.
    if (code !== codes.virtualSpace && left-- === 0) return done(effects.exit(type))(code)
    effects.consume(code)
    return inside
  }
}

/** Consumes the rest of the line, if there is any, as one token. */
export function consumeRest(effects: Effects, type: TokenType, done: State): State {
  return start

  function start(code: Code): State | undefined {
    if (atLineEnd(code)) return done(code)
    effects.enter(type)
    return inside(code)
  }

  function inside(code: Code): State | undefined {
    if (atLineEnd(code)) {
      effects.exit(type)
      return done(code)
    }
    effects.consume(code)
    return inside
  }
}

/** The rest of a line after its indentation. */
export interface Line {
  text: string
  start: Point
  /** In columns. */
  indent: number
}

/** Looks at the rest of the line and consumes nothing. `done` gets no line if its first two characters rule out a marker. */
export function peekLine(
  context: TokenizeContext,
  effects: Effects,
  grammar: LineGrammar,
  done: (line: Line | undefined) => State
): State {
  let line: Line | undefined
  let indent = 0
  const after: State = (code) => done(line)(code)
  return effects.check({partial: true, tokenize}, after, after)

  // The check is undone, so its one token need not be exited.
  function tokenize(_: Effects, ok: State): State {
    let start: Point
    effects.enter('data')
    return indentation

    function indentation(code: Code): State | undefined {
      if (markdownSpace(code)) {
        indent++
        effects.consume(code)
        return indentation
      }
      if (atLineEnd(code) || !grammar.canStart(code)) return ok(code)
      start = context.now()
      effects.consume(code)
      return code === codes.exclamationMark ? afterMark : rest
    }

    function afterMark(code: Code): State | undefined {
      return grammar.canFollowMark(code) ? rest(code) : ok(code)
    }

    function rest(code: Code): State | undefined {
      if (atLineEnd(code)) {
        line = {text: context.sliceSerialize({start, end: context.now()}), start, indent}
        return ok(code)
      }
      effects.consume(code)
      return rest
    }
  }
}
