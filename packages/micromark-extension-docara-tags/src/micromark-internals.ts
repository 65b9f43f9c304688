// All that this extension assumes of micromark beyond its documented interface.
// `test/syntax/micromark-internals.test.ts` fails when one of these assumptions stops holding.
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
