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

/** micromark ends each line in a `chunkFlow` token. A close line may end in this extension's `lineEnding`. */
export function endsLine([, {type}]: Event): boolean {
  return type === 'chunkFlow' || type === 'lineEnding'
}

/** Where the last line that micromark has ended stands in `events`. */
function lastLineIndex(events: readonly Event[]): number {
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
 * Puts `events` into `target` with most of the content that they hold tokenized. micromark does that next, in several
 * passes over the whole page, which take more time and memory; it is left what remains.
 */
export function tokenizeContent(events: Event[], target: Event[]): void {
  // Text has to wait for all definitions. They may follow a document that is inside another construct, and so does
  // not start at offset 0, or stand in one.
  const isPage = events[0]?.[1].start.offset === 0
  const batches = isPage ? splitAtTags(events) : [events]
  if (isPage) for (const batch of batches) subtokenize(batch)
  const knowsDefinitions =
    isPage && !batches.some((batch) => batch.some(([, {contentType}]) => contentType === 'document'))

  for (const batch of batches) {
    if (knowsDefinitions) tokenizeOneLineTexts(batch, target)
    else for (const event of batch) target.push(event)
  }
}

// No chain of `chunkFlow` tokens crosses an open line.
function splitAtTags(events: Event[]): Event[][] {
  let batch: Event[] = []
  const batches = [batch]
  for (const event of events) {
    if (batch.length > 200 && event[0] === 'enter' && event[1].type === 'docaraTag') {
      batch = []
      batches.push(batch)
    }
    batch.push(event)
  }
  return batches
}

// Text of one line needs none of the linking that micromark does for lines with prefixes between them.
function tokenizeOneLineTexts(events: Event[], target: Event[]): void {
  let isExit = false
  for (const event of events) {
    const [, token, context] = event
    const {contentType} = token
    // Told by its place, as in a table cell the exit can hold another token than the enter.
    if (isExit) isExit = false
    else if ((contentType !== 'text' && contentType !== 'string') || token.previous || token.next) target.push(event)
    else {
      isExit = true
      const tokenizer = context.parser[contentType](token.start)
      if (token._contentTypeTextTrailing) tokenizer._contentTypeTextTrailing = true
      if (token._isInFirstContentOfListItem) tokenizer._gfmTasklistFirstContentOfListItem = true
      tokenizeOneLineTexts(tokenizer.write([...context.sliceStream(token), null]), target)
      tokenizer.events = []
    }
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
