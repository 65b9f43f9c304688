import {standsInText} from 'docara-tag-registry/internal'
import type {Code, Construct, Effects, Event, State, Token, TokenizeContext} from 'micromark-util-types'
import {consumeText, peekLine} from '../consume.js'
import {InlineLine} from '../grammar/inline-line.js'
import type {LineGrammar} from '../grammar/line-grammar.js'
import {endsInWord} from '../grammar/names.js'
import type {OpenMarker} from '../tokens.js'
import {type Opener, Openers} from './openers.js'
import {resolveInside, wrapTags} from './resolve.js'
import {joinDataWhenDue, type LineState, textStateOf} from './text-state.js'

/** Inline and compact tags. Markers pair up as brackets do, so code spans, HTML and escapes hide them. */
export function createInlineConstruct(grammar: LineGrammar, maxDepth: number): Construct {
  const resolveAll = (events: Event[], context: TokenizeContext): Event[] =>
    wrapTags(events, context, context.docaraText?.tooDeep ?? false)
  // After images, which no marker can be taken for, so that they cost nothing more.
  return {name: 'docaraTagInline', add: 'after', tokenize, resolveAll}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const context = this
    const here = context.now()
    return start

    // ```markdown
    // > | a !label .b c !endlabel !label[d]
    //       ^           ^         ^
    // ```
    function start(code: Code): State | undefined {
      const known = context.docaraText?.line
      if (known?.start.line === here.line) return atMarker(known)(code)

      return peekLine(context, effects, grammar, (peeked) => {
        if (!peeked) return nok
        const state = {line: new InlineLine(grammar, peeked.text), start: here, openers: new Openers()}
        textStateOf(context).line = state
        return atMarker(state)
      })(code)
    }

    function atMarker({line, start, openers}: LineState): State {
      // Only a construct that succeeds may shorten the events. It has consumed nothing, so this `!` comes again.
      if (joinDataWhenDue(context)) return ok

      const index = here.offset - start.offset

      const closed = line.close(index)
      const opener = closed && openers.innermost(closed)
      if (opener) return close(openers, opener, line.spacesBefore(index))

      const whole = line.compact(index)
      if (whole?.spec[standsInText]) return compact(whole)
      if (followsWord(context)) return nok
      if (whole) {
        // Alone on its line it is a block, and one that got here was indented too far for that.
        const endsLine = line.skipSpaces(index + whole.text.length) === line.text.length
        return endsLine && startsLine(context) ? nok : compact(whole)
      }

      const head = line.head(index)
      if (!head) return nok
      const outer = head.spec.allowNestingSame ? undefined : openers.innermost(head.spec)
      if (outer) {
        const text = line.text.slice(index, head.end)
        outer.refused.push({problem: 'nested-same', name: head.spec.type, text, start: here})
        return nok
      }

      const marker = line.open(index, head)
      if (!marker) return nok
      const contentStart = line.skipSpaces(index + marker.text.length)
      if (!marker.spec.isContainer) return raw(marker, line, index, contentStart)

      return consumeText(effects, 'docaraTagOpen', contentStart - index, (token) => {
        openers.add(token, marker)
        return ok
      })
    }

    function compact(marker: OpenMarker): State {
      return consumeText(effects, 'docaraTagOpen', marker.text.length, (token) => {
        pair(marker, token, token)
        return ok
      })
    }

    // ```markdown
    // > | a !verbatim *b* !endverbatim
    //       ^^^^^^^^^^^^^^^^^^^^^^^^^^
    // ```
    function raw(marker: OpenMarker, line: InlineLine, index: number, contentStart: number): State {
      const closeStart = line.nextClose(marker.spec, contentStart)
      const content = line.text.slice(contentStart, closeStart)

      return consumeText(effects, 'docaraTagOpen', contentStart - index, (open) => {
        const closeMarker = consumeClose(marker, open, content.length - content.trimEnd().length)
        return content ? consumeText(effects, 'docaraTagRaw', content.length, () => closeMarker) : closeMarker
      })
    }

    function close(openers: Openers, opener: Opener, spacesBefore: number): State {
      const text = textStateOf(context)
      openers.close(opener)
      if (opener.height >= maxDepth) text.tooDeep = true
      if (!text.tooDeep) resolveInside(context, opener.token)
      const padding = Math.min(spacesBefore, here.offset - opener.token.end.offset)
      return consumeClose(opener.marker, opener.token, padding, opener.refused)
    }

    function consumeClose(marker: OpenMarker, open: Token, padding: number, refused?: Opener['refused']): State {
      return consumeText(effects, 'docaraTagClose', `!end${marker.spec.type}`.length, (token) => {
        token.docaraPadding = padding
        pair(marker, open, token).docaraLoose = refused
        return ok
      })
    }
  }
}

function pair(marker: OpenMarker, first: Token, last: Token): Token {
  const tag: Token = {type: 'docaraTagInline', start: {...first.start}, end: {...last.end}, docaraMarker: marker}
  first.docaraTag = tag
  last.docaraTag = tag
  return tag
}

function followsWord(context: TokenizeContext): boolean {
  const {previous} = context
  if (previous === null || previous < 0) return false
  // Half a character says nothing, so look at the token that it ends.
  const tail = previous >= 0xdc00 && previous <= 0xdfff ? context.events.at(-1)?.[1] : undefined
  return endsInWord(tail ? context.sliceSerialize(tail) : String.fromCharCode(previous))
}

function startsLine({events}: TokenizeContext): boolean {
  const type = events.at(-1)?.[1].type
  return type === 'lineEnding' || type === 'linePrefix'
}
