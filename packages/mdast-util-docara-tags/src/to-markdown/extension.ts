import {type ParseOptions, toSettings} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import type {Handle, Options} from 'mdast-util-to-markdown'
import {lineGrammar} from 'micromark-extension-docara-tags/internal'
import type {TagNode} from '../nodes.js'
import {writeBlockTag} from './block.js'
import {guardParagraphs, guardText, unsafePatterns} from './escape.js'
import {writeInlineTag} from './inline.js'

const phrasing =
  /^(?:text|break|delete|emphasis|strong|inline\w+|(?:image|link)(?:Reference)?|footnoteReference|mdx\w*Text\w+|customTagInline)$/

declare module 'mdast-util-to-markdown' {
  interface ConstructNameMap {
    customTag: 'customTag'
    customTagInline: 'customTagInline'
  }
}

/** The element that an expanded tag in Markdown leaves. Under its own marker, it would be filled in again. */
function toWrite<Node extends TagNode>(node: Node): Node {
  const {type, name, attrs, children} = node
  return 'isWrapper' in Object(node.meta)
    ? ({type, name: 'expanded-tag', attrs: {of: name, ...attrs}, children} as unknown as Node)
    : node
}

/** Creates the mdast-util-to-markdown extension that writes tags, and escapes text that looks like one. */
export function docaraTagsToMarkdown(options: ParseOptions): Options {
  const grammar = lineGrammar(toSettings(options).tags)

  const customTag: Handle = (node, _, state, info) => writeBlockTag(toWrite(node), grammar, state, info)
  const customTagInline: Handle = (node, _, state, info) => {
    guardText(state, grammar)
    return writeInlineTag(toWrite(node), grammar, state, info)
  }
  // Called before the text in front of a tag is written.
  const peek: Handle = (_, __, state) => {
    guardText(state, grammar)
    return '!'
  }
  // The first handler to see the state. The rest is the default one's work: importing it would load the whole writer.
  const root: Handle = (node: Root, _, state, info) => {
    guardParagraphs(state, grammar)
    const isLine = node.children.some(({type}) => phrasing.test(type))
    return isLine ? state.containerPhrasing(node as never, info) : state.containerFlow(node, info)
  }

  return {
    unsafe: unsafePatterns(grammar),
    handlers: {
      customTag,
      customTagInline: Object.assign(customTagInline, {peek}),
      ...(grammar.firstCodes ? {} : {root})
    }
  }
}
