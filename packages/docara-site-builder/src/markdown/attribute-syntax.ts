// A line such as `{.table #prices}`. As a block of its own, it ends the table, list or paragraph above it.
import type {Literal} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'
import type {Code, State, Tokenizer} from 'micromark-util-types'
import type {Syntax} from './gfm.js'

interface AttributeLine extends Literal {
  type: 'attributeLine'
}

declare module 'mdast' {
  interface RootContentMap {
    attributeLine: AttributeLine
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    attributeLine: 'attributeLine'
  }
}

const classOrId = String.raw`[.#][^\s{}.#][^\s{}]*`
const pair = String.raw`[\w:-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s{}"']+)`
const other = String.raw`(?:${pair}|[a-zA-Z][\w:-]*)`
// Without a class or an id, words in braces are prose. `{#if a}` is a template's.
const withWords = String.raw`(?!#(?:if|each|await|key|snippet)[ \t]+[\w:-]+[ \t}])(?:${other}[ \t]+)*${classOrId}(?:[ \t]+(?:${classOrId}|${other}))*`

/** A list of attributes in braces, which it captures. */
export const attributeList = String.raw`\{:?[ \t]*(${pair}(?:[ \t]+${pair})*|${withWords})[ \t]*\}`

const wholeLine = new RegExp(String.raw`^${attributeList}\s*$`)

const tokenize: Tokenizer = function (effects, ok, nok) {
  const inside = (code: Code): State | undefined => {
    // micromark's codes for line endings are those below -2.
    if (code === null || code < -2) {
      return wholeLine.test(this.sliceSerialize(effects.exit('attributeLine'))) ? ok(code) : nok(code)
    }
    effects.consume(code)
    return inside
  }
  return (code) => {
    effects.enter('attributeLine')
    return inside(code)
  }
}

export const attributeLines: Syntax = {
  sign: /\{[: \t]*(?:[a-zA-Z][\w:-]*[ \t]+)*(?:[.#]|[\w:-]+=)/,
  tokens: {flow: {['{'.charCodeAt(0)]: {name: 'attributeLine', tokenize}}},
  tree: {
    enter: {
      attributeLine(token): void {
        this.enter({type: 'attributeLine', value: this.sliceSerialize(token).trim()}, token)
        this.exit(token)
      }
    }
  } satisfies Extension
}
