import {AttrScanner, openingQuotes} from 'docara-tag-registry/internal'
import type {Info, State} from 'mdast-util-to-markdown'
import {InlineLine, type LineGrammar} from 'micromark-extension-docara-tags/internal'
import type {CustomTagInlineNode} from '../nodes.js'
import {encodeAt, escapeAt} from './escape.js'
import {writeOpenMarker} from './open-marker.js'
import {unwritable} from './unwritable.js'

export function writeInlineTag(node: CustomTagInlineNode, grammar: LineGrammar, state: State, info: Info): string {
  const inCell = state.stack.some((construct: string) => construct === 'tableCell')
  const asWritten = (text: string): string => (inCell ? text.replaceAll('|', '\\|') : text)
  const spec = grammar.registry.get(node.name)
  const {innerRaw, raw} = node.meta ?? {}

  // Alone on a line, the compact form would be a block.
  const startsLine = /[\r\n]/.test(info.before)
  const isAlone = startsLine && /[\r\n]/.test(info.after)
  if (innerRaw !== undefined && (!isAlone || spec?.closeRegex === null)) {
    return asWritten(writeOpenMarker(node, grammar, innerRaw))
  }

  const open = asWritten(writeOpenMarker(node, grammar, undefined))
  const close = `!end${node.name}`
  const text = spec?.isContainer === false ? (raw ?? innerRaw) : undefined
  if (spec && text) {
    // Text has no escapes. Without the space, the close marker keeps a last word from being an attribute.
    const written = [' ', '']
      .map((space) => `${open} ${asWritten(text)}${space}${close}`)
      .find((candidate) => {
        const line = new InlineLine(grammar, candidate)
        return line.open(0)?.text === open && line.nextClose(spec, open.length) === candidate.length - close.length
      })
    if (written && !/[\r\n]/.test(text)) return written
    unwritable(node, 'its text holds a line ending or its close marker, or starts like an attribute')
  }

  const around = (content: string): string => (content ? `${open} ${content} ${close}` : `${open} ${close}`)
  const written = around(writeContent(node, state, info, []))
  // A quote left open in the content, and closed after the tag, would hide the close marker and open a block.
  const couldOpenBlock = startsLine && grammar.open(`${written} ${openingQuotes.join(' ')}`)
  return couldOpenBlock ? around(writeContent(node, state, info, openingQuotes)) : written
}

function writeContent(node: CustomTagInlineNode, state: State, info: Info, escaped: readonly string[]): string {
  const exit = state.enter('customTagInline')
  const {unsafe} = state
  if (escaped.length > 0) state.unsafe = [...unsafe, ...escaped.map((character) => ({character}))]
  // Text has its line endings encoded. In code and HTML they are as good as a space.
  let content = state.containerPhrasing(node, {...info, before: ' ', after: ' '}).replace(/\r\n?|\n/g, ' ')
  state.unsafe = unsafe
  exit()

  if (/\s$/.test(content)) content = encodeAt(content, content.length - 1)
  if (/^\s/.test(content)) return encodeAt(content, 0)
  const sign = leadingAttribute(content)
  return sign === -1 ? content : escapeAt(content, sign)
}

/** If `content` starts with what would be read as an attribute, the index of the character that makes it one. */
function leadingAttribute(content: string): number {
  const token = new AttrScanner(content).next(0)
  if (token?.kind === 'shorthand' || /^[{,].*[.#=:]/.test(content)) return 0
  // A quote that is open here may be closed by text after the tag.
  const isPair = token?.kind === 'pair' || (token?.kind === 'malformed' && token.lacks !== 'a value')
  return isPair ? token.key.length + content.slice(token.key.length).search(/[=:]/) : -1
}
