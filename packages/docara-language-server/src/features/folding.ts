import type {FoldingRange} from 'vscode-languageserver-types'
import type {EditedPage} from '../page/page.js'
import {bodyEnd, isBlock} from '../page/page-tag.js'

/** The body of each block tag. Its close line stays in sight. */
export function foldingRanges(page: EditedPage): FoldingRange[] {
  const lineOf = (offset: number): number => page.positionAt(offset).line
  return page.tags
    .filter(isBlock)
    .map((tag) => ({
      startLine: lineOf(tag.start),
      endLine: tag.close ? lineOf(tag.close.start) - 1 : lineOf(bodyEnd(page.text, tag))
    }))
    .filter(({startLine, endLine}) => endLine > startLine)
}
