// GitHub's extensions, each used only on pages that could hold it. Together they nearly double the time of a parse.
import {gfmAutolinkLiteralFromMarkdown} from 'mdast-util-gfm-autolink-literal'
import {gfmFootnoteFromMarkdown} from 'mdast-util-gfm-footnote'
import {gfmStrikethroughFromMarkdown} from 'mdast-util-gfm-strikethrough'
import {gfmTableFromMarkdown} from 'mdast-util-gfm-table'
import {gfmTaskListItemFromMarkdown} from 'mdast-util-gfm-task-list-item'
import {gfmAutolinkLiteral} from 'micromark-extension-gfm-autolink-literal'
import {gfmFootnote} from 'micromark-extension-gfm-footnote'
import {gfmStrikethrough} from 'micromark-extension-gfm-strikethrough'
import {gfmTable} from 'micromark-extension-gfm-table'
import {gfmTaskListItem} from 'micromark-extension-gfm-task-list-item'
import {decodeString} from 'micromark-util-decode-string'
import type {Construct, Extension, Tokenizer} from 'micromark-util-types'

export interface Syntax {
  /** Matches every page that uses the syntax, and may match others. */
  sign: Pick<RegExp, 'test'>
  tokens: Extension | ((text: string) => Extension)
  /** An extension of mdast-util-from-markdown, whose type differs between its versions. */
  tree: object
}

const address = /www\.|https?:\/\/|[\w.+-]@[\w-]/i
// A link that is so plain that it can be nothing else.
const plainLink = /(?<=^|\s)\[[\p{L}\p{N} ]+\]\(https?:\/\/[\w./#?=%-]+\)/gu

/** Addresses are also found in the finished text, where `me\@example.com` has lost its backslash. */
function mayHoldAddress(text: string): boolean {
  const rest = text.includes('](http') ? text.replace(plainLink, '') : text
  return address.test(rest) || (/[\\&]/.test(rest) && address.test(decodeString(rest)))
}

const delimiterRow = /-[ \t]*[|:]|\|[ \t]*-|:-/
const table = gfmTable().flow?.null as Construct

/** Any line might be a table's head, so micromark reads each once more. This tries only the lines near a delimiter row. */
function tablesIn(text: string): Extension {
  const isNear = new Uint8Array(text.length)
  let start = 0
  for (const lines of text.split('\n\n')) {
    // micromark does not count a byte order mark, so its offsets may be one less.
    if (delimiterRow.test(lines)) isNear.fill(1, Math.max(0, start - 1), start + lines.length)
    start += lines.length + 2
  }
  const tokenize: Tokenizer = function (effects, ok, nok) {
    return isNear[this.now().offset] ? table.tokenize.call(this, effects, ok, nok) : nok
  }
  return {flow: {null: {...table, tokenize}}}
}

export const gfm: Syntax[] = [
  {sign: {test: mayHoldAddress}, tokens: gfmAutolinkLiteral(), tree: gfmAutolinkLiteralFromMarkdown()},
  {sign: /\[\^/, tokens: gfmFootnote(), tree: gfmFootnoteFromMarkdown()},
  {sign: /~/, tokens: gfmStrikethrough(), tree: gfmStrikethroughFromMarkdown()},
  {sign: delimiterRow, tokens: tablesIn, tree: gfmTableFromMarkdown()},
  {sign: /\[[\sxX]\]/, tokens: gfmTaskListItem(), tree: gfmTaskListItemFromMarkdown()}
]
