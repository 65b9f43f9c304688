// Parses a large page in time that is in step with its size, into the tree that `fromMarkdown` gives. Alone, that is
// quadratic in a page's lists and quotes. `test/parse.test.ts` holds the two against each other.
import type {Root} from 'mdast'
import {fromMarkdown, type Options} from 'mdast-util-from-markdown'
import {parse, preprocess} from 'micromark'
import {SpliceBuffer} from 'micromark-util-subtokenize'
import type {Construct, Event, Extension} from 'micromark-util-types'

/** A container that never matches, but gets to change the events of the whole document. */
function resolving(resolveAll: (events: Event[]) => Event[]): Construct {
  const empty: Construct = {partial: true, tokenize: (_, ok) => ok, resolveAll}
  return {partial: true, tokenize: (effects, _, nok) => effects.attempt(empty, nok)}
}

/** The underline of a heading copies all events too, although it changes only those of the text above it. */
function withLocalUnderline(construct: Construct): Construct {
  const {name, resolveTo} = construct
  if (name !== 'setextUnderline' || !resolveTo) return construct
  return {
    ...construct,
    resolveTo(events, context): Event[] {
      const start = events.findLastIndex(([kind, {type}]) => kind === 'enter' && type === 'content')
      for (const event of resolveTo(events.splice(start), context)) events.push(event)
      return events
    }
  }
}

/**
 * micromark copies all events whenever a list item or quote ends, but looks back only as far as the last line. So this
 * feeds it line by line, and keeps the earlier events aside until the end.
 */
function tokenize(text: string, extensions: Extension[]): Event[] {
  const parser = parse({extensions})
  for (const code of ['-', '='].map((sign) => sign.charCodeAt(0))) {
    parser.constructs.flow[code] = [parser.constructs.flow[code] ?? []].flat().map(withLocalUnderline)
  }
  const earlier: Event[] = []
  // It is tried before any container, so all other resolvers get the whole document.
  const restore = resolving((events) => earlier.concat(events))
  const containers = parser.constructs.document
  for (const code of new Set([...Object.keys(containers), 'null'])) {
    containers[code] = [restore, containers[code] ?? []].flat()
  }
  const document = parser.document()
  let line: ReturnType<ReturnType<typeof preprocess>> = []
  for (const chunk of preprocess()(text, undefined, true)) {
    if (chunk === null) break
    line.push(chunk)
    // micromark's codes for line endings are those below -2.
    if (typeof chunk === 'string' || chunk >= -2) continue
    document.write(line)
    line = []
    // Unless the line is finished, a construct may yet go back to an index that it has noted.
    const [kind, token] = document.events.at(-1) ?? []
    if (kind === 'exit' && token?.type === 'chunkFlow' && token.end.offset === document.now().offset) {
      for (const event of document.events.splice(0, document.events.length - 2)) earlier.push(event)
    }
  }
  return document.write([...line, null])
}

/** mdast-util-from-markdown splices two events in for each list item. In this array a splice near the last is cheap. */
function withCheapSplices(events: Event[]): Event[] {
  const buffer = new SpliceBuffer(events)
  const methods: Record<string | symbol, unknown> = {
    splice: (start: number, count: number, ...items: Event[]) =>
      buffer.splice(start, Math.min(count, buffer.length), items),
    [Symbol.iterator]: () => buffer.slice(0).values()
  }
  return new Proxy<Event[]>([], {
    get: (_, key) => (key === 'length' ? buffer.length : (methods[key] ?? buffer.get(Number(key))))
  })
}

/** Below `manyItems`, plain splices are the faster. */
export function fromLargeMarkdown(text: string, {extensions, mdastExtensions}: Options, manyItems = 1000): Root {
  const events = tokenize(text, extensions ?? [])
  const items = events.reduce((count, [, {type}]) => count + Number(type === 'listItemPrefix'), 0) / 2
  const supplied = items > manyItems ? withCheapSplices(events) : events
  // Its compiler is not exported, so it is given an empty page whose events are swapped for these.
  return fromMarkdown('\n', {extensions: [{document: {null: [resolving(() => supplied)]}}], mdastExtensions})
}
