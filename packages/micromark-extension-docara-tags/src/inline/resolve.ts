import {resolveAll} from 'micromark-util-resolve-all'
import type {Event, Token, TokenizeContext} from 'micromark-util-types'
import {abandonLabelStart, keepAutolinkMark} from '../micromark-internals.js'

/** Turns open markers that found no close marker into text. Runs on the inside of links too, which they cannot leave. */
export function abandonOpeners(events: Event[]): Event[] {
  for (const [, token] of events) {
    if (token.type === 'docaraTagOpen' && !token.docaraTag) token.type = 'data'
  }
  return events
}

/** Settles the emphasis and brackets after `opener`, so that none pairs with one outside the tag. */
export function resolveInside(context: TokenizeContext, opener: Token): void {
  const {events} = context
  const inside = events.splice(events.findLastIndex(([, token]) => token === opener) + 1)
  for (const [, token] of inside) {
    abandonLabelStart(token)
    keepAutolinkMark(token, opener)
  }
  for (const event of resolveAll(context.parser.constructs.insideSpan.null ?? [], inside, context)) events.push(event)
}

/** Wraps each tag's markers and content in the tag's token. With `onlyTags`, all else but line endings is dropped. */
export function wrapTags(events: Event[], context: TokenizeContext, onlyTags: boolean): Event[] {
  for (const event of abandonOpeners(events).splice(0)) {
    const [kind, token] = event
    const tag = token.docaraTag
    if (onlyTags && !tag && token.type !== 'lineEnding') continue

    if (tag && kind === 'enter' && token.type === 'docaraTagOpen') events.push(['enter', tag, context])
    events.push(event)
    if (tag && kind === 'exit' && token.end.offset === tag.end.offset) events.push(['exit', tag, context])
  }
  return events
}
