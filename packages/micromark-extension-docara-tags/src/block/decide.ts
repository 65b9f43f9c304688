import type {Token, TokenizeContext} from 'micromark-util-types'
import type {Line} from '../consume.js'
import type {LineGrammar} from '../grammar/line-grammar.js'
import {maxDepthMessage, rangeFrom} from '../message.js'
import {containerStartedOnLine, markAsContainer, samePoint} from '../micromark-internals.js'
import {hasBody, type LooseMarker, type OpenMarker} from '../tokens.js'
import {type BlockState, blockStateOf, type LineAction, type Region} from './state.js'

const maxIdleContainers = 8

/** Decides what a line does where a container can start, and updates the page to match. */
export function decideLine(
  context: TokenizeContext,
  grammar: LineGrammar,
  maxDepth: number,
  line: Line
): LineAction | undefined {
  const page = blockStateOf(context)
  const regions = page.regionsOn(line.start.line)

  // A region takes most close lines itself. These are left: one behind a quote's `>`, where formatters put it,
  // and one that the region left to an inner tag or fence whose list item has ended.
  const closing = regions.findLast((region) => region.tags.some(({spec}) => grammar.closes(spec, line.text)))
  if (closing && !containerStartedOnLine(context.events)) {
    closing.stale = true
    return closeTag(page, grammar, closing, line)
  }

  const marker = closing ? undefined : grammar.open(line.text)
  if (!marker) {
    noteLooseLine(page, grammar, line)
    return undefined
  }

  const {spec} = marker
  const around = regions.flatMap((region) => region.tags)
  if (!spec.allowNestingSame && marker.innerRaw === undefined && around.some((tag) => tag.spec === spec)) {
    page.loose.push(looseMarker('nested-same', spec.type, line))
    return undefined
  }
  if (around.length >= maxDepth) throw maxDepthMessage(spec.type, maxDepth, rangeFrom(line.start, marker.text.length))
  return openTag(context, regions.at(-1), marker, line)
}

/** Closes the innermost tag of `region` that `line` is the close line of, and all tags inside that one. */
export function closeTag(page: BlockState, grammar: LineGrammar, region: Region, line: Line): LineAction | undefined {
  const [closed] = region.tags.splice(region.tags.findLastIndex(({spec}) => grammar.closes(spec, line.text)))
  page.dropRegionsAfter(region)
  return closed && {kind: 'close', token: closed.token, length: line.text.trimEnd().length}
}

function openTag(context: TokenizeContext, innermost: Region | undefined, marker: OpenMarker, line: Line): LineAction {
  const page = blockStateOf(context)
  const tail = context.events.at(-1)?.[1]
  const prefix = tail?.type === 'linePrefix' ? tail : undefined
  const indent = line.indent + (prefix ? context.sliceSerialize(prefix, true).length : 0)
  const content = prefix?.start ?? context.now()

  page.dropRegionsAfter(innermost)
  let region: Region
  if (innermost && samePoint(innermost.content, content)) {
    region = innermost
    // Dropping them costs a little, and is only safe straight after a marker line.
    region.stale = ++region.idleContainers > maxIdleContainers
  } else {
    region = {tags: [], content, isOutermost: content.column === 1, idleContainers: 0, stale: false}
    page.regions.push(region)
  }

  const {spec} = marker
  const token: Token = {type: 'docaraTag', start: line.start, end: line.start, docaraMarker: marker}
  if (hasBody(marker)) {
    markAsContainer(token)
    region.tags.push({spec, token, indent: indent + (region.tags.at(-1)?.indent ?? 0)})
  }
  return {
    kind: 'open',
    token,
    length: marker.text.length,
    hasBody: hasBody(marker),
    newRegion: region === innermost ? undefined : region
  }
}

function noteLooseLine(page: BlockState, grammar: LineGrammar, line: Line): void {
  const closed = grammar.closedBy(line.text)
  if (closed) {
    page.loose.push(looseMarker('stray-close', closed.type, line))
    return
  }

  const name = /^!([\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*)/u.exec(line.text)?.[1]
  if (!name || grammar.registry.get(name)) return

  const isEndLine = name.startsWith('end') && line.text.trimEnd().length === name.length + 1
  const opened = isEndLine ? page.unknownOpens.get(name.slice(3))?.pop() : undefined
  if (opened) page.loose.push({...opened, close: line.start})
  else {
    const waiting = page.unknownOpens.get(name) ?? []
    waiting.push(looseMarker('unknown-tag', name, line))
    page.unknownOpens.set(name, waiting)
  }
}

function looseMarker(problem: LooseMarker['problem'], name: string, {text, start}: Line): LooseMarker {
  return {problem, name, text: text.trimEnd(), start}
}
