import {factorySpace} from 'micromark-factory-space'
import type {Code, Effects, State, Token, TokenizeContext} from 'micromark-util-types'
import {consumeRest, consumeText} from '../consume.js'
import type {LineAction} from './state.js'

/**
 * Consumes an open or close line, up to its line ending.
 *
 * The tag's own events bypass `effects`, whose stack allows no exit while a list in the tag is still open.
 */
export function consumeMarkerLine(context: TokenizeContext, effects: Effects, action: LineAction, ok: State): State {
  const {kind, token: tag, length} = action
  return factorySpace(effects, marker, 'linePrefix')

  // ```markdown
  // > |   !note .a
  //       ^
  // ```
  function marker(code: Code): State | undefined {
    if (kind === 'open') context.events.push(['enter', tag, context])
    return consumeText(effects, kind === 'open' ? 'docaraTagOpen' : 'docaraTagClose', length, afterMarker)(code)
  }

  // ```markdown
  // > |   !note .a
  //               ^
  // ```
  function afterMarker(token: Token): State {
    token.docaraTag = tag
    tag.end = {...token.end}
    if (action.kind === 'close' || !action.hasBody) context.events.push(['exit', tag, context])
    return consumeRest(effects, 'lineSuffix', ok)
  }
}
