import {type ParseOptions, toSettings} from 'docara-tag-registry/internal'
import type {ConstructRecord, Extension} from 'micromark-util-types'
import {createBlockConstruct} from './block/construct.js'
import * as codes from './codes.js'
import {lineGrammar} from './grammar/line-grammar.js'
import {createInlineConstruct} from './inline/construct.js'
import {abandonOpeners} from './inline/resolve.js'

/** Creates the micromark syntax extension for a set of tags. */
export function docaraTags(options: ParseOptions): Extension {
  const {tags, maxDepth} = toSettings(options)
  const grammar = lineGrammar(tags)
  const block = createBlockConstruct(grammar, maxDepth)

  // White space too, as inside a tag a marker may be indented by any amount.
  const indentation = [codes.horizontalTab, codes.virtualSpace, codes.space]
  const document: ConstructRecord = grammar.firstCodes
    ? Object.fromEntries([...grammar.firstCodes, ...indentation].map((code) => [code, block]))
    : // micromark tries `null` last, so the characters that start its own containers are named too.
      Object.fromEntries(
        [...Array.from('*+->[0123456789', (start) => start.charCodeAt(0)), null].map((code) => [code, block])
      )

  return {
    document,
    text: {[codes.exclamationMark]: createInlineConstruct(grammar, maxDepth)},
    insideSpan: {null: [{resolveAll: abandonOpeners}]}
  }
}
