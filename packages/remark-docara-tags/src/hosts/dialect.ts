// A processor has one set of extensions, but each page has its own tags. So the plugin for each config stands on a
// processor of its own, and lends the host its extensions for one call at a time.
import type {Root} from 'mdast'
import {type Parser, type Pluggable, type Processor, unified} from 'unified'
import type {VFile} from 'vfile'
import {type AttachedParser, attachedParser, isOwnExtension, reuseKey} from '../attach-parser.js'
import type {Reuse} from '../expand.js'

type Extensions = Record<string, object[] | undefined>

/** How many extensions of each kind came before the plugin, whose own go there. */
export type Places = Record<string, number>

/** The tags of one config in one host. */
export interface Dialect {
  parse(document: string, file: VFile): Root
  prepare: AttachedParser['prepare']
  /** Renders the page's tags, if the entry does that. */
  render(tree: Root, file: VFile): void
  withExtensions<Result>(action: () => Result): Result
}

export function placesIn(processor: Processor): Places {
  const fields = ['micromarkExtensions', 'fromMarkdownExtensions', 'toMarkdownExtensions']
  return Object.fromEntries(fields.map((field) => [field, (processor.data() as Extensions)[field]?.length ?? 0]))
}

/** `parse` is the parser of `host`, before the plugin wrapped it. */
export function createDialect(
  host: Processor,
  parse: Parser,
  places: Places,
  entry: Pluggable,
  reuse: Reuse | undefined
): Dialect {
  const own = Object.assign(unified(), {[reuseKey]: reuse})
  own.parser = (document, file) => withExtensions(() => parse(document, file))
  own.use([entry]).freeze()
  // Taken out of the entry's run, as it comes before the host's other plugins.
  const parser = attachedParser(own) as AttachedParser
  const {prepare} = parser
  parser.prepare = () => undefined

  return {
    parse: (document, file) => own.parser?.(document, file) as Root,
    prepare,
    render: (tree, file) => void own.runSync(tree, file),
    withExtensions
  }

  function withExtensions<Result>(action: () => Result): Result {
    const data = host.data() as Extensions
    const before = {...data}
    for (const [field, place] of Object.entries(places)) {
      const others = data[field]?.filter((extension) => !isOwnExtension(extension)) ?? []
      data[field] = others.toSpliced(place, 0, ...((own.data() as Extensions)[field] ?? []))
    }
    try {
      return action()
    } finally {
      for (const field of Object.keys(places)) data[field] = before[field]
    }
  }
}
