import {type ParseOptions, toSettings} from 'docara-tag-registry/internal'
import type {Handle, Options} from 'mdast-util-to-markdown'
import {lineGrammar} from 'micromark-extension-docara-tags/internal'
import {writeBlockTag} from './block.js'
import {unsafePatterns, writeParagraph, writeText} from './escape.js'
import {writeInlineTag} from './inline.js'

declare module 'mdast-util-to-markdown' {
  interface ConstructNameMap {
    customTag: 'customTag'
    customTagInline: 'customTagInline'
  }
}

/** Creates the mdast-util-to-markdown extension that writes tags, and escapes text that looks like one. */
export function docaraTagsToMarkdown(options: ParseOptions): Options {
  const grammar = lineGrammar(toSettings(options).tags)

  const customTag: Handle = (node, _, state, info) => writeBlockTag(node, grammar, state, info)
  const customTagInline: Handle = (node, parent, state, info) => writeInlineTag(node, parent, grammar, state, info)
  const paragraph: Handle = (node, _, state, info) => writeParagraph(grammar, node, state, info)

  return {
    unsafe: unsafePatterns(grammar),
    handlers: {
      customTag,
      customTagInline: Object.assign(customTagInline, {peek: (): string => '!'}),
      text: writeText,
      ...(grammar.firstCodes ? {} : {paragraph})
    }
  }
}
