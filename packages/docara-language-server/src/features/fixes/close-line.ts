import {closeMarkerOf} from 'mdast-util-docara-tags/internal'
import type {VFileMessage} from 'vfile-message'
import type {EditedPage} from '../../page/page.js'
import {bodyEnd, isUnclosed, type PageTag} from '../../page/page-tag.js'
import {spanFrom} from '../../page/span.js'
import type {Fix} from './fix.js'

/** Adds the close line: before a tag that cannot be in this one, where the body ends now, or after its first block. */
export function addCloseLine(page: EditedPage, {place}: VFileMessage): Fix[] {
  const tag = page.tags.find(({start}) => start === page.spanOf(place).start)
  const close = tag && isUnclosed(tag) && closeMarkerOf(tag.spec)
  if (!close) return []

  const misplaced = page.tags.find(({parent, spec}) => parent === tag && spec.parent?.includes(tag.spec.type) === false)
  const firstEnd = tag.spec.isContainer ? tag.node.children[0]?.position : undefined
  const ends: Array<[string, number | undefined]> = [
    [` before the next !${misplaced?.spec.type}`, misplaced && page.lineAt(misplaced.start).start],
    ['', tag.end],
    [' after the first block', firstEnd && page.spanOf(firstEnd).end]
  ]

  const text = page.lineEnding + page.prefixAt(tag.start) + close
  const tried = new Set<number>()
  return ends.flatMap(([where, end]) => {
    const offset = end && page.lineAt(bodyEnd(page.text, {...tag, end})).end
    if (!offset || tried.has(offset)) return []
    tried.add(offset)
    const edit = {...spanFrom(offset, 0), text}
    // It is no close line in a fence that is still open.
    return isClosedIn(page.edited(edit, text), tag) ? {title: `Add ${close}${where}`, edits: [edit]} : []
  })
}

function isClosedIn({tags}: EditedPage, {spec, start}: PageTag): boolean {
  return tags.some((tag) => tag.spec === spec && tag.start === start && tag.close)
}

export function removeCloseLine(page: EditedPage, {place}: VFileMessage): Fix[] {
  const marker = page.spanOf(place)
  const line = page.lineAt(marker.start)
  const nextLine = page.offsetAt({line: page.positionAt(line.start).line + 1, character: 0})
  const isAlone = page.slice(line).trimEnd() === page.prefixAt(marker.start) + page.slice(marker)
  const span = isAlone ? {start: line.start, end: nextLine} : marker
  return [{title: `Remove ${page.slice(marker)}`, edits: [{...span, text: ''}]}]
}
