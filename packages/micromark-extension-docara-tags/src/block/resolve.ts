import type {Event, Token, TokenizeContext} from 'micromark-util-types'
import {knownConstructs} from '../known-constructs.js'
import {endsLine} from '../micromark-internals.js'
import {tokenizeContent} from '../short-cuts.js'
import {blockStateOf} from './state.js'

/** Puts a document's events back together, with everything in a tag ended before the tag's close line. */
export function resolvePage(events: Event[], context: TokenizeContext): Event[] {
  const {archive, loose} = blockStateOf(context)
  const result: Event[] = []
  const open: Token[] = []
  const endedEarly = new Set<Token>()

  const first = (archive[0] ?? events[0])?.[1]
  if (first && loose.length > 0) {
    const token: Token = {type: 'docaraTagLoose', start: {...first.start}, end: {...first.start}, docaraLoose: loose}
    result.push(['enter', token, context], ['exit', token, context])
  }

  for (const event of archive.concat(events)) {
    const [kind, token] = event
    if (kind === 'exit') {
      if (endedEarly.has(token)) continue
      open.pop()
    } else {
      if (token.type === 'docaraTagClose' && token.docaraTag && open.at(-1) !== token.docaraTag) {
        endBeforeLine(open.splice(open.lastIndexOf(token.docaraTag) + 1).reverse(), token)
      }
      open.push(token)
    }
    result.push(event)
  }

  // In place: for a document inside another construct, micromark holds on to this array.
  events.length = 0
  archive.length = 0
  // Text has to wait for all definitions, which may follow a document that lies inside another construct.
  if (knownConstructs(context.parser).all && first?.start.offset === 0) tokenizeContent(result, events)
  else for (const event of result) events.push(event)
  return events

  function endBeforeLine(tokens: Token[], close: Token): void {
    const line = result.splice(result.findLastIndex(endsLine) + 1)
    const end = result.at(-1)?.[1].end ?? close.start
    // What micromark has ended on this line lies inside `tokens`, so it goes first.
    const isEarlier = ([, token]: Event): boolean => token.start.line < close.start.line

    for (const token of [...line.filter(isEarlier).map(([, inner]) => inner), ...tokens]) {
      token.end = {...end}
      endedEarly.add(token)
      result.push(['exit', token, context])
    }
    result.push(...line.filter((event) => !isEarlier(event)))
  }
}
