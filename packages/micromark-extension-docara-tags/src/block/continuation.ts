import {factorySpace} from 'micromark-factory-space'
import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import type {Code, Construct, Effects, Event, State, TokenizeContext} from 'micromark-util-types'
import {consumeRest, type Line, peekLine} from '../consume.js'
import type {LineGrammar} from '../grammar/line-grammar.js'
import {knownConstructs} from '../known-constructs.js'
import {bodyIndent, closeInnerBlocks, spendFootnoteIndent} from '../micromark-internals.js'
import {archiveFinishedEvents} from '../short-cuts.js'
import {closeTag} from './decide.js'
import {consumeMarkerLine} from './marker-line.js'
import {blockStateOf, type Region} from './state.js'

/** Runs at the start of every line in a region: takes close lines, raw lines and the body's indentation. */
export function createContinuation(grammar: LineGrammar): Construct {
  return {tokenize, resolveTo, partial: true}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State): State {
    const region = this.containerState?.docaraRegion
    if (!region) return ok
    if (region.stale) dropInnerContainers(this, region)
    spendFootnoteIndent(this)

    return lineStart(this, effects, region, ok)
  }

  function lineStart(context: TokenizeContext, effects: Effects, region: Region, ok: State): State {
    const innermost = region.tags.at(-1)
    if (!innermost) return ok

    const content = innermost.spec.isContainer ? ok : consumeRest(effects, 'docaraTagRaw', ok)
    const body = innermost.indent > 0 ? factorySpace(effects, content, bodyIndent, innermost.indent + 1) : content

    // ```markdown
    //   | !note
    // > | text
    //     ^
    // > | !endnote
    //     ^
    // ```
    return (code) =>
      markdownSpace(code) || grammar.canStart(code) ? peekLine(context, effects, grammar, afterPeek)(code) : body(code)

    function afterPeek(line: Line | undefined): State {
      const action =
        line && takesLine(context, region, line.text) && closeTag(blockStateOf(context), grammar, region, line)
      if (!action) return body
      dropInnerContainers(context, region)
      const takesLineEndings = region.isOutermost && knownConstructs(context.parser).containers
      return consumeMarkerLine(context, effects, action, takesLineEndings ? lineEndings : ok)
    }

    // A short cut: micromark would start a tokenizer for these line endings alone. No known container needs them.
    //
    // ```markdown
    // > | !endnote
    //             ^
    // ```
    function lineEndings(code: Code): State | undefined {
      if (!markdownLineEnding(code)) return lineStart(context, effects, region, ok)(code)
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return lineEndings
    }
  }

  /** Whether `text` closes a tag of `region`, and nothing further in has a claim to it. */
  function takesLine(context: TokenizeContext, region: Region, text: string): boolean {
    const rawTag = (inner: Region) => (inner.tags.at(-1)?.spec.isContainer === false ? inner.tags.at(-1) : undefined)
    const closes = (inner: Region): boolean => inner.tags.some(({spec}) => grammar.closes(spec, text))

    const raw = rawTag(region)
    if (raw) return grammar.closes(raw.spec, text)
    if (!closes(region)) return false

    const {regions, fences} = blockStateOf(context)
    const claimed = regions.slice(regions.indexOf(region) + 1).some((inner) => rawTag(inner) || closes(inner))
    return !claimed && !fences.inFence(context)
  }
}

function dropInnerContainers(context: TokenizeContext, region: Region): void {
  closeInnerBlocks(context)
  region.idleContainers = 0
  region.stale = false
}

function resolveTo(events: Event[], context: TokenizeContext): Event[] {
  const region = context.containerState?.docaraRegion
  if (region) {
    region.content = context.now()
    if (knownConstructs(context.parser).containers) archiveFinishedEvents(events, blockStateOf(context).archive)
  }
  return events
}
