// Ways round micromark's slow paths. Each changes what other constructs see, or when they see it, so each is only taken
// among `known-constructs.ts`. `test/properties/short-cuts.test.ts` shows that the tree is the same without them.
import {subtokenize} from 'micromark-util-subtokenize'
import type {Event, Token} from 'micromark-util-types'
import {keepAutolinkMark, lastLineIndex} from './micromark-internals.js'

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
  const batches = splitAtTags(events)
  // All definitions are known before any text is read.
  for (const batch of batches) subtokenize(batch)
  for (const batch of batches) tokenizeOneLineTexts(batch, target)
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

// No known construct can start in such text, and it does not end in white space, so it is one `data` token.
const plainText = /^(?!.*www\.)[^\p{Cc}!$&*:<@[\\\]^_`{~]*(?<=\S)$/isu

// Text of one line needs none of the linking that micromark does for lines with prefixes between them.
function tokenizeOneLineTexts(events: Event[], target: Event[]): void {
  let isExit = false
  for (const event of events) {
    // An exit is told by its place, as in a table cell it can hold another token than the enter.
    if (isExit) isExit = false
    else {
      const inner = tokenizeIfOneLine(event)
      if (inner) tokenizeOneLineTexts(inner, target)
      else target.push(event)
      isExit = inner !== undefined
    }
  }
}

function tokenizeIfOneLine([, token, context]: Event): Event[] | undefined {
  const {contentType, start, end} = token
  if ((contentType !== 'text' && contentType !== 'string') || token.previous || token.next) return undefined
  if (plainText.test(context.sliceSerialize(token))) {
    const data: Token = {type: 'data', start, end}
    return [
      ['enter', data, context],
      ['exit', data, context]
    ]
  }

  const tokenizer = context.parser[contentType](start)
  if (token._contentTypeTextTrailing) tokenizer._contentTypeTextTrailing = true
  if (token._isInFirstContentOfListItem) tokenizer._gfmTasklistFirstContentOfListItem = true
  try {
    return tokenizer.write([...context.sliceStream(token), null])
  } catch {
    // Left to micromark, which throws for the first fault of the page. That may lie in a text of several lines.
    return undefined
  } finally {
    tokenizer.events = []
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
