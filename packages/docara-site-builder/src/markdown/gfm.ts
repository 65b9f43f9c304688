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
import type {Extension} from 'micromark-util-types'

export interface Syntax {
  /** Matches every page that uses the syntax, and may match others. */
  sign: Pick<RegExp, 'test'>
  tokens: Extension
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

export const gfm: Syntax[] = [
  {sign: {test: mayHoldAddress}, tokens: gfmAutolinkLiteral(), tree: gfmAutolinkLiteralFromMarkdown()},
  {sign: /\[\^/, tokens: gfmFootnote(), tree: gfmFootnoteFromMarkdown()},
  {sign: /~/, tokens: gfmStrikethrough(), tree: gfmStrikethroughFromMarkdown()},
  {sign: /-[ \t]*[|:]|\|[ \t]*-|:-/, tokens: gfmTable(), tree: gfmTableFromMarkdown()},
  {sign: /\[[\sxX]\]/, tokens: gfmTaskListItem(), tree: gfmTaskListItemFromMarkdown()}
]
