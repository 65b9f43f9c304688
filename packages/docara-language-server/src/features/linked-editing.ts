import type {Position, Range} from 'vscode-languageserver-types'
import {namePairAt} from '../page/names.js'
import type {EditedPage} from '../page/page.js'

// What a type may hold. The editor ends the link at any other character, so attributes never reach the close marker.
const wordPattern = '[^\\s!"\'<>\\[\\]\\\\`{|}]+'

/** The name in both markers of a tag. */
export function linkedEditingRanges(
  page: EditedPage,
  position: Position
): {ranges: Range[]; wordPattern: string} | null {
  const names = namePairAt(page, page.offsetAt(position))
  return names ? {ranges: names.map((name) => page.rangeOf(name)), wordPattern} : null
}
