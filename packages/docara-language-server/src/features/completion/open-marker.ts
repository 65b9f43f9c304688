import type {TagSpec} from 'docara-tag-registry'
import {readsOwnMarker, standsInText} from 'docara-tag-registry/internal'
import {closeMarkerOf} from 'mdast-util-docara-tags/internal'
import type {EditedPage} from '../../page/page.js'
import {ancestorsOf, isBlock, type PageTag} from '../../page/page-tag.js'
import {probe} from '../../page/probe.js'
import type {Span} from '../../page/span.js'
import {attributesOf} from '../../spec/attributes.js'
import {describeTag} from '../../spec/describe.js'
import {isPhrasing, openMarkerOf} from '../../spec/writing.js'
import type {Suggestion} from './suggestion.js'

type Insertion = Pick<Suggestion, 'label' | 'text' | 'cursor' | 'body' | 'reopen' | 'mirror'> & {end?: number}

/** A probe that the parser took for a tag. */
interface Place {
  page: EditedPage
  tag: PageTag
}

/** The tags that can open in place of `span`. `closeName` is the name in a close marker that is there already. */
export function suggestOpenMarkers(
  page: EditedPage,
  span: Span,
  place: Place,
  closeName: Span | undefined
): Suggestion[] {
  // `!if` leaves no trace in the page, so what it holds is in the tag around it.
  const {parent} = place.tag
  const parents = [parent, ancestorsOf(place.tag).find(({spec}) => spec.type !== 'if' || !spec[readsOwnMarker])]
  const aloneOnLine = isBlock(place.tag)
  const blocksAround = ancestorsOf(place.tag).filter(isBlock)
  const fits = (spec: TagSpec): boolean =>
    parents.some((outer) => spec.parent?.includes(outer?.spec.type ?? '') ?? true) &&
    (spec.allowNestingSame || !aloneOnLine || !blocksAround.some((outer) => outer.spec === spec))

  const line = page.lineAt(span.start)
  const rest = page.text.slice(span.end, line.end)
  // With text after it the probe is inline, where a marker may be an open line with that text as its title.
  const withoutRest = rest.trim() ? probe(page, {start: span.start, end: line.end}).tag : undefined
  const startsLine = aloneOnLine || (withoutRest !== undefined && isBlock(withoutRest))
  const rank = (spec: TagSpec): number => (spec.parent ? 0 : isPhrasing(spec) === startsLine ? 2 : 1)

  const write = (spec: TagSpec): Insertion | undefined => {
    const name = `!${spec.type}`
    const open = openMarkerOf(spec, page.grammar)
    if (closeName) {
      const takesMarkers = open === name && page.grammar.closes(spec, `!end${spec.type}`)
      return takesMarkers ? {...plain(name), mirror: {...closeName, text: spec.type}} : undefined
    }
    if (rest.startsWith('[')) return plain(name)
    const hasClose = hasCloseLine(place, spec)
    if (spec[standsInText]) return {...around(name, '[', ']'), reopen: true}
    if (!open || (!hasClose && isPhrasing(spec) && open === name)) return around(name, '[', ']')
    if (!startsLine) return spec.closeRegex ? around(name, ' ', ` !end${spec.type}`) : around(name, '[', ']')
    if (hasClose) return plain(open)
    return {...block(spec, open, rest.trim(), page.lineEnding + page.prefixAt(span.start)), end: line.end}
  }

  const specs = page.settings.tags.getSpecs().filter(fits)
  return specs
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((spec) => {
      const insertion = write(spec)
      return insertion ? {kind: 'tag', documentation: describeTag(spec), ...span, ...insertion} : []
    })
}

function plain(text: string): Insertion {
  return {label: text, text, cursor: text.length}
}

function around(name: string, before: string, after: string): Insertion {
  return {label: name, text: name + before + after, cursor: name.length + before.length}
}

function block(spec: TagSpec, open: string, rest: string, newLine: string): Insertion {
  const attributes = [...attributesOf(spec).values()]
  const isWhole = spec.openRegex.test(open) || spec.openRegex.test(`${open} x`)
  const needsMore = (spec[readsOwnMarker] && !spec.parent) || attributes.some(({isRequired}) => isRequired)
  const reopen = isWhole && !rest && needsMore
  const head = rest || reopen ? `${open} ${rest}` : open
  const cursor = open.length + (reopen ? 1 : 0)
  const close = spec.closeRegex && closeMarkerOf(spec)
  if (!close) return {label: open, text: head, cursor, reopen}

  const body = head.length + newLine.length
  const carets = attributes.length > 0 || !isWhole || reopen ? {cursor, body} : {cursor: body}
  return {label: open, text: head + newLine + newLine + close, ...carets, reopen}
}

/** Whether a later line closes such a tag, and has no open line yet. */
function hasCloseLine({page, tag}: Place, spec: TagSpec): boolean {
  return page.messages.some(({ruleId, place}) => {
    const span = page.spanOf(place)
    return ruleId === 'stray-close' && span.start > tag.start && page.grammar.closes(spec, page.slice(span))
  })
}
