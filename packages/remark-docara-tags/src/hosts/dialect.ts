// A processor has one set of extensions, but each page has its own tags. So the plugin for each config stands on a
// processor of its own, and lends the host its extensions for one call at a time.
import type {Root} from 'mdast'
import {type Parser, type Processor, unified} from 'unified'
import {VFile} from 'vfile'
import {remarkDocaraTags} from '../plugin.js'
import remarkRenderDocaraTags from '../render/index.js'
import {allTags} from '../tags/all.js'
import type {PageConfig} from './page-config.js'
import type {Options} from './options.js'

type Extensions = Record<string, object[] | undefined>

/** A processor with the plugin on it. */
export interface Host {
  processor: Processor
  /** Its parser before the plugin wrapped it. */
  parse: Parser
  /** How many extensions of each kind came before the plugin, whose own go there. */
  places: Record<string, number>
  options: Options
}

/** The tags of one config in one host. */
export interface Dialect {
  parse(document: string, file: VFile): Root
  /** Puts the page's messages on the file, and renders its tags unless the host writes Markdown. */
  transform(tree: Root, file: VFile): void
  withExtensions<Result>(action: () => Result): Result
}

export function placesIn(processor: Processor): Host['places'] {
  const fields = ['micromarkExtensions', 'fromMarkdownExtensions', 'toMarkdownExtensions']
  return Object.fromEntries(fields.map((field) => [field, (processor.data() as Extensions)[field]?.length ?? 0]))
}

export function createDialect(host: Host, {tags = allTags}: PageConfig): Dialect {
  const own = unified()
  const withExtensions: Dialect['withExtensions'] = (action) => lend(host, own.data() as Extensions, action)
  own.parser = (document, file) => withExtensions(() => host.parse(document, file))

  const {streaming: _, ...options} = host.options
  if (writesMarkdown(host)) own.use(remarkDocaraTags, {...options, tags})
  else own.use(remarkRenderDocaraTags, {...host.options, tags})
  own.freeze()

  return {
    parse: (document, file) => own.parser?.(document, file) as Root,
    transform: (tree, file) => void own.runSync(tree, file),
    withExtensions
  }
}

function lend<Result>({processor, places}: Host, extensions: Extensions, action: () => Result): Result {
  const data = processor.data() as Extensions
  const before = Object.fromEntries(Object.keys(extensions).map((field) => [field, data[field]]))
  for (const [field, added = []] of Object.entries(extensions)) {
    const others = data[field] ?? []
    data[field] = others.toSpliced(places[field] ?? others.length, 0, ...added)
  }
  try {
    return action()
  } finally {
    Object.assign(data, before)
  }
}

/** Whether the compiler is remark-stringify, as in remark-cli. Asked, since a name does not outlast minifying. */
function writesMarkdown(host: Host): boolean {
  let isWritten = false
  const docaraProbe = (): string => {
    isWritten = true
    return ''
  }
  const tree = {type: 'root', children: [{type: 'docaraProbe'}]}
  try {
    lend(host, {toMarkdownExtensions: [{handlers: {docaraProbe}}]}, () => host.processor.compiler?.(tree, new VFile()))
  } catch {
    // Other compilers refuse the tree.
  }
  return isWritten
}
