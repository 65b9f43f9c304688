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
import type {Extension} from 'micromark-util-types'

export interface Syntax {
  /** Matches every page that uses the syntax, and may match others. */
  sign: RegExp
  tokens: Extension
  /** An extension of mdast-util-from-markdown, whose type differs between its versions. */
  tree: object
}

export const gfm: Syntax[] = [
  {sign: /www\.|https?:\/\/|[\w.+-]@[\w-]/i, tokens: gfmAutolinkLiteral(), tree: gfmAutolinkLiteralFromMarkdown()},
  {sign: /\[\^/, tokens: gfmFootnote(), tree: gfmFootnoteFromMarkdown()},
  {sign: /~/, tokens: gfmStrikethrough(), tree: gfmStrikethroughFromMarkdown()},
  {sign: /-[ \t]*[|:]|\|[ \t]*-|:-/, tokens: gfmTable(), tree: gfmTableFromMarkdown()},
  {sign: /\[[\sxX]\]/, tokens: gfmTaskListItem(), tree: gfmTaskListItemFromMarkdown()}
]
