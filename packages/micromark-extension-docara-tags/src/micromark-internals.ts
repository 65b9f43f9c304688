// All that this extension assumes of micromark beyond its documented interface.
// `test/syntax/micromark-internals.test.ts` fails when one of these assumptions stops holding.
import {subtokenize} from 'micromark-util-subtokenize'
import type {Event, Point, Token, TokenizeContext} from 'micromark-util-types'

/**
 * From a container's continuation: ends the open paragraph, fence or HTML block and every container inside this
 * one, as a new list item does. micromark puts their exits before the current line.
 */
export function closeInnerBlocks(context: TokenizeContext): void {
  if (context.containerState) context.containerState._closeFlow = true
}

/** The token type for indentation that is cut from a body: lists neither count it as theirs nor end on it. */
export const bodyIndent = 'listItemIndent'

/** Has micromark move trailing blank lines out of a token, as it does for lists and quotes. */
export function markAsContainer(token: Token): void {
  token._container = true
}

/** Where the last line before the current one ends in `events`; each line ends in a `chunkFlow` token. */
export function lastLineIndex(events: readonly Event[]): number {
  return events.findLastIndex(([, token]) => token.type === 'chunkFlow')
}

/** Whether a quote, list item or footnote starts on the current line. */
export function containerStartedOnLine(events: readonly Event[]): boolean {
  return events
    .slice(lastLineIndex(events) + 1)
    .some(([kind, token]) => kind === 'enter' && (token._container || token.type === 'listItemPrefix'))
}

/** Offsets alone do not tell the columns of one tab apart. */
export function samePoint(a: Point, b: Point): boolean {
  return a.offset === b.offset && a._index === b._index
}

/** Stops a `[` that is still open from becoming a link. */
export function abandonLabelStart(token: Token): void {
  if (token.type === 'labelLink' || token.type === 'labelImage') token._balanced = true
}

/**
 * GFM's autolinks look back for an open `[` at each word, as far as a token that they have marked. This moves the
 * mark to `earlier` from a token that may be merged away, which would make them search the whole paragraph.
 */
export function keepAutolinkMark(token: Token, earlier: Token): void {
  if ('_gfmAutolinkLiteralWalkedInto' in token) Object.assign(earlier, {_gfmAutolinkLiteralWalkedInto: true})
}

/** Tells whether the previous line left a block open in which a close line is content. */
export class FenceWatcher {
  // Kept while the block is open, so that a long one is not searched again for each close line in it.
  #html: {token: Token; isComment: boolean} | undefined

  /** Fences, and whatever else micromark calls concrete (math, JSX), but of HTML blocks only comments. */
  inFence({events}: TokenizeContext): boolean {
    const flow = events[lastLineIndex(events)]?.[1]._tokenizer
    if (!flow?.currentConstruct?.concrete) return false
    if (flow.currentConstruct.name !== 'htmlFlow') return !inModuleBlock(flow)

    if (!this.#html || this.#html.token.end) {
      const index = flow.events.findLastIndex(([, token]) => token.type === 'htmlFlow')
      const [token, firstLine] = [flow.events[index]?.[1], flow.events[index + 1]?.[1]]
      this.#html = token && firstLine && {token, isComment: flow.sliceSerialize(firstLine).startsWith('<!--')}
    }
    return this.#html?.isComment ?? false
  }
}

// MDX's `import` and `export` run up to a blank line, as HTML does. Their construct has no name.
function inModuleBlock({events}: TokenizeContext): boolean {
  return events.slice(-4).some(([, token]) => (token.type as string) === 'mdxjsEsmData')
}

/**
 * micromark copies all events of a document whenever a list item or quote ends, which is quadratic. It only looks
 * back as far as the last line, so this moves everything before that line into `archive`.
 */
export function archiveFinishedEvents(events: Event[], archive: Event[]): void {
  if (events.length < 48) return
  for (const event of events.splice(0, lastLineIndex(events) - 1)) archive.push(event)
}

/**
 * Tokenizes the lines and text that `events` hold, into `target`. micromark does that next, in several passes over
 * the whole page; a few tags at a time, which no chain of lines crosses, it takes less time and memory.
 *
 * A document inside another construct has to wait, as definitions may follow it. Only a page starts at offset 0.
 */
export function tokenizeContent(events: Event[], target: Event[]): void {
  const isPage = events[0]?.[1].start.offset === 0
  let start = 0
  for (let end = 1; end <= events.length; end++) {
    const next = events[end]
    if (next && (end - start < 200 || next[0] !== 'enter' || next[1].type !== 'docaraTag')) continue

    const batch = events.slice(start, end)
    if (isPage) while (!subtokenize(batch));
    for (const event of batch) target.push(event)
    start = end
  }
}

/**
 * Every `!` that stays text splits a `data` token, and micromark joins each split with a `splice` of its own at the
 * end, which is quadratic in one long paragraph. This joins those from `offset` on in one pass.
 */
export function joinDataSince(events: Event[], offset: number): void {
  const from = events.findLastIndex(([kind, token]) => kind === 'exit' && token.end.offset < offset) + 1
  for (const event of events.splice(from)) {
    const [kind, token] = event
    const last = events.at(-1)
    if (token.type !== 'data' || last?.[0] !== 'exit' || last[1].type !== 'data') events.push(event)
    else if (kind === 'exit') {
      last[1].end = token.end
      keepAutolinkMark(token, last[1])
    }
  }
}
