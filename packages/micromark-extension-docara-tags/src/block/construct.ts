// Why a container: flat markers that are paired later would let an HTML block swallow a close line. A construct with a
// document of its own would tokenize a body again at each depth, and be blind to its fences.
import {markdownSpace} from 'micromark-util-character'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {type Line, peekLine} from '../consume.js'
import type {LineGrammar} from '../grammar/line-grammar.js'
import {samePoint} from '../micromark-internals.js'
import {createContinuation} from './continuation.js'
import {decideLine} from './decide.js'
import {consumeMarkerLine} from './marker-line.js'
import {resolvePage} from './resolve.js'
import {blockStateOf, type LineAction} from './state.js'

// A line that stays text fails the construct, and a failed construct's resolver does not run. This one does.
const resolveLater: Construct = {partial: true, tokenize: (_, ok) => ok, resolveAll: resolvePage}

/** Block tags, as a container like a block quote: the body is tokenized once, in place, at any depth. */
export function createBlockConstruct(grammar: LineGrammar, maxDepth: number): Construct {
  return {name: 'docaraTag', tokenize, continuation: createContinuation(grammar), exit, resolveAll: resolvePage}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const context = this
    return start

    // After up to three spaces, which micromark has taken.
    //
    // ```markdown
    // > | !note .a
    //     ^
    // ```
    function start(code: Code): State | undefined {
      const page = context.docaraBlocks
      const here = context.now()
      if (page?.decided && samePoint(page.decided.start, here)) return act(page.decided.action)(code)
      if (markdownSpace(code) && !page?.regionsOn(here.line).some(({tags}) => tags.length > 0)) return nok(code)
      return peekLine(context, effects, grammar, decide)(code)
    }

    function decide(line: Line | undefined): State {
      if (!line) return nok
      const page = blockStateOf(context)
      const looseBefore = page.loose.length
      const action = decideLine(context, grammar, maxDepth, line)
      page.decided = {start: context.now(), action}
      return page.loose.length > looseBefore ? effects.attempt(resolveLater, nok, nok) : act(action)
    }

    function act(action: LineAction | undefined): State {
      if (!action) return nok
      if (action.kind === 'open' && context.containerState) context.containerState.docaraRegion = action.newRegion
      return consumeMarkerLine(context, effects, action, ok)
    }
  }
}

/** The page, quote or list item ends, and with it the tags still open in it. */
function exit(this: TokenizeContext): undefined {
  const region = this.containerState?.docaraRegion
  if (!region) return

  const {regions} = blockStateOf(this)
  if (regions.at(-1) === region) regions.pop()
  for (const {token} of region.tags.toReversed()) {
    token.end = this.now()
    this.events.push(['exit', token, this])
  }
}
