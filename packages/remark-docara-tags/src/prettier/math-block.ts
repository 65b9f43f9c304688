import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import {markdownLineEnding} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, Extension, State, TokenizeContext} from 'micromark-util-types'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    docaraMath: 'docaraMath'
    docaraMathLine: 'docaraMathLine'
  }
}

/**
 * Passes over `$$` blocks, in which a marker is content.
 * micromark-extension-math would bring KaTeX into every install.
 */
export const mathBlock: Extension = {flow: {[codes.dollarSign]: {tokenize, concrete: true}}}

/** Only the block's place counts, and that it is literal. */
export const mathBlockFromMarkdown: FromMarkdown = {
  enter: {
    docaraMath(token) {
      this.enter({type: 'code', value: ''}, token)
    }
  },
  exit: {
    docaraMath(token) {
      this.exit(token)
    }
  }
}

function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  let fence: string | undefined

  const line: State = (code) => {
    if (endsLine(code)) return afterLine(code)
    effects.enter('docaraMathLine')
    return inLine(code)
  }

  const inLine: State = (code) => {
    if (!endsLine(code)) {
      effects.consume(code)
      return inLine
    }
    const text = this.sliceSerialize(effects.exit('docaraMathLine')).trim()
    if (fence) return text.startsWith(fence) && /^\$+$/.test(text) ? end(code) : afterLine(code)
    fence = /^(\${2,})[^$]*$/.exec(text)?.[1]
    if (!fence) return nok(code)
    return this.interrupt ? ok(code) : afterLine(code)
  }

  const afterLine: State = (code) => (code === null ? end(code) : effects.attempt(nextLine, line, end)(code))

  const end: State = (code) => {
    effects.exit('docaraMath')
    return ok(code)
  }

  return (code) => {
    effects.enter('docaraMath')
    return line(code)
  }
}

/** A line ending, unless the list item or quote ends with it. */
const nextLine: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next))
    }
  }
}

function endsLine(code: Code): boolean {
  return code === null || markdownLineEnding(code)
}
