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

/** micromark ends each line in a `chunkFlow` token. A close line may end in this extension's `lineEnding`. */
export function endsLine([, {type}]: Event): boolean {
  return type === 'chunkFlow' || type === 'lineEnding'
}

/** Where the last line that micromark has ended stands in `events`. */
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

/**
 * A GFM footnote goes on if the last token is a footnote's indent, even that of one further out. An empty token keeps a
 * footnote in a region from taking the indent of the one around the region for its own.
 */
export function spendFootnoteIndent(context: TokenizeContext): void {
  if ((context.events.at(-1)?.[1].type as string) !== 'gfmFootnoteDefinitionIndent') return
  const token: Token = {type: 'docaraTagLoose', start: context.now(), end: context.now()}
  context.events.push(['enter', token, context], ['exit', token, context])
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
