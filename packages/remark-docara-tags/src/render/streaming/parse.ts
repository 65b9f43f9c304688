// Parses a text that is still arriving. Only its last line can be unfinished, so only that is ever changed.
// While a marker is arriving, the text is parsed two or three times, so a tag's filter may run more than once. In an
// inline tag, an attribute that the schema does not list shows as text until its `=` arrives.

import type {Settings} from 'docara-tag-registry/internal'
import type {Nodes, Root} from 'mdast'
import {isTag} from 'mdast-util-docara-tags/internal'
import {type LineGrammar, lineGrammar} from 'micromark-extension-docara-tags/internal'
import type {Parser} from 'unified'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {type InPart, isOwnMessage} from '../../core/messages.js'
import {pageStateOf} from '../../core/page-state.js'
import {blocksAfter, couldBeMarkerLine, holdsPhrasing, leansInline} from './block.js'
import {type Ending, inlineEnding} from './inline.js'

type Parse = (text: string) => Root

export function streamingParser(parser: Parser, settings: () => Settings): Parser {
  return (document, file) => {
    if (pageStateOf(file).isStored) return parser(document, file)
    const parse: Parse = (text) => parser(text, file) as Root
    // Offsets start after a byte-order mark.
    const text = document.replace(/^\ufeff/, '')
    const lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1
    try {
      return parseUnfinished(text, lineStart, parse, lineGrammar(settings().tags))
    } catch (error) {
      // A filter may throw on half a marker. One that has failed further up fails again.
      if (!isOwnMessage(error)) throw error
      return parseWith(text, {length: lineStart, closers: []}, parse)
    }
  }
}

/** Drops what more text may yet mend: that a tag is not closed, and all that is said of the last line. */
export function dropPrematureMessages(file: VFile): void {
  const lastLine = String(file).split(/\r\n?|\n/).length
  const isPremature = ({ruleId, line, reasonInPart}: VFileMessage & InPart): boolean =>
    reasonInPart === undefined && (ruleId === 'unclosed-tag' || line === lastLine)
  file.messages = file.messages.filter((message) => !isOwnMessage(message) || !isPremature(message))
}

function parseUnfinished(text: string, lineStart: number, parse: Parse, grammar: LineGrammar): Root {
  const tree = parse(text)
  const ending = endingOf(text, lineStart, tree, parse, grammar)
  if (ending.length < text.length || ending.closers.length > 0) return parseWith(text, ending, parse)
  markUnclosed(tree, text.length)
  return tree
}

function endingOf(text: string, lineStart: number, tree: Root, parse: Parse, grammar: LineGrammar): Ending {
  const hidden = {length: lineStart, closers: []}
  const blocks = blocksAfter(tree, lineStart)
  const leaf = blocks.at(-1) ?? tree
  const start = leaf.position?.start.offset ?? 0

  if (leaf.type === 'customTag' && start >= lineStart && leaf.meta.innerRaw === undefined) {
    const spec = grammar.registry.get(leaf.name)
    if (!spec || !leansInline(spec)) return hidden
    // Without its `!` the line is a paragraph, which shows where its code spans and closed tags are.
    const prose = blocksAfter(parse(`${text.slice(0, start)};${text.slice(start + 1)}`), lineStart).at(-1) ?? tree
    const ending = inlineEnding(text, start, prose, grammar)
    return ending.closers.at(-1) === ` !end${leaf.name}` ? ending : hidden
  }

  if (couldBeMarkerLine(text, lineStart, blocks, grammar)) return hidden
  return holdsPhrasing(leaf) ? inlineEnding(text, lineStart, leaf, grammar) : {length: text.length, closers: []}
}

function parseWith(text: string, {length, closers}: Ending, parse: Parse): Root {
  const tree = parse(text.slice(0, length) + closers.join(''))
  // A closer that closed nothing would show as text.
  return markUnclosed(tree, length) < closers.length ? parseWith(text, {length, closers: []}, parse) : tree
}

/** Tells the tags that end past `length` that they are unclosed, and ends all nodes there. Counts those tags. */
function markUnclosed(node: Nodes, length: number): number {
  const end = node.position?.end
  const excess = (end?.offset ?? 0) - length
  if (node.position && end && excess > 0) node.position.end = {...end, column: end.column - excess, offset: length}

  const isCut = isTag(node) && excess > 0 && (node.type === 'customTagInline' || node.meta.innerRaw !== undefined)
  // Enumerable, so that a copy of the tree has it too.
  if (isTag(node) && (isCut || node.meta.unclosed)) {
    Object.defineProperty(node.meta, 'unclosed', {value: true, enumerable: true, writable: true, configurable: true})
  }
  let count = isCut ? 1 : 0
  if ('children' in node) for (const child of node.children) count += markUnclosed(child, length)
  return count
}
