import {AttrScanner} from 'docara-tag-registry/internal'
import type {Parents} from 'mdast'
import type {Info, State} from 'mdast-util-to-markdown'
import {InlineLine, type LineGrammar} from 'micromark-extension-docara-tags/internal'
import type {CustomTagInlineNode} from '../nodes.js'
import {encodeAt, escapeAt} from './escape.js'
import {writeOpenMarker} from './open-marker.js'
import {unwritable} from './unwritable.js'

export function writeInlineTag(
  node: CustomTagInlineNode,
  parent: Parents | undefined,
  grammar: LineGrammar,
  state: State,
  info: Info
): string {
  const inCell = state.stack.some((construct: string) => construct === 'tableCell')
  const asWritten = (text: string): string => (inCell ? text.replaceAll('|', '\\|') : text)
  const spec = grammar.registry.get(node.name)
  const {innerRaw, raw} = node.meta ?? {}

  // Alone on a line, the compact form would be a block.
  const isAlone = parent?.type === 'paragraph' && /[\r\n]/.test(info.before) && /[\r\n]/.test(info.after)
  if (innerRaw !== undefined && (!isAlone || spec?.closeRegex === null)) {
    return asWritten(writeOpenMarker(node, grammar, innerRaw))
  }

  const open = asWritten(writeOpenMarker(node, grammar, undefined))
  const close = `!end${node.name}`
  const text = spec?.isContainer === false ? (raw ?? innerRaw) : undefined
  if (spec && text !== undefined) {
    const holdsClose = new InlineLine(grammar, text).nextClose(spec, 0) !== -1
    if (holdsClose || /[\r\n]/.test(text) || leadingAttribute(text) !== -1) {
      unwritable(node, 'its text holds a line ending or its close marker, or starts like an attribute')
    }
  }

  const content = text === undefined ? writeContent(node, state, info) : asWritten(text)
  return content ? `${open} ${content} ${close}` : `${open} ${close}`
}

function writeContent(node: CustomTagInlineNode, state: State, info: Info): string {
  const exit = state.enter('customTagInline')
  let content = state.containerPhrasing(node, {...info, before: ' ', after: ' '})
  exit()

  if (/\s$/.test(content)) content = encodeAt(content, content.length - 1)
  if (/^\s/.test(content)) return encodeAt(content, 0)
  const sign = leadingAttribute(content)
  return sign === -1 ? content : escapeAt(content, sign)
}

/** If `content` starts with what would be read as an attribute, the index of the character that makes it one. */
function leadingAttribute(content: string): number {
  const token = new AttrScanner(content).next(0)
  if (token?.kind === 'shorthand') return 0
  // A quote that is open here may be closed by text after the tag.
  const isPair = token?.kind === 'pair' || (token?.kind === 'malformed' && token.lacks !== 'a value')
  return isPair ? token.key.length + content.slice(token.key.length).search(/[=:]/) : -1
}
