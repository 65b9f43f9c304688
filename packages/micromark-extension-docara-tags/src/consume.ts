import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, Point, State, Token, TokenizeContext, TokenType} from 'micromark-util-types'

export function atLineEnd(code: Code): boolean {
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

/** Looks at the rest of the line and consumes nothing. `done` gets no line if `wanted` refuses its first code. */
export function peekLine(
  context: TokenizeContext,
  effects: Effects,
  wanted: (code: Code) => boolean,
  done: (line: Line | undefined) => State
): State {
  let line: Line | undefined
  let indent = 0
  const reader: Construct = {partial: true, tokenize: (_, ok) => read(ok)}
  const after: State = (code) => done(line)(code)
  return effects.check(reader, after, after)

  function read(ok: State): State {
    return function indentation(code: Code): State | undefined {
      if (markdownSpace(code)) {
        if (indent++ === 0) effects.enter('linePrefix')
        effects.consume(code)
        return indentation
      }
      if (atLineEnd(code) || !wanted(code)) return ok(code)

      const start = context.now()
      return consumeRest(effects, 'data', (end) => {
        line = {text: context.sliceSerialize({start, end: context.now()}), start, indent}
        return ok(end)
      })(code)
    }
  }
}
