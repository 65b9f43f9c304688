// A processor has one set of extensions, but each page has its own tags. So the extensions of each config are lent to the
// processor for one call at a time.
import type {Root} from 'mdast'
import {docaraTagsToMarkdown} from 'mdast-util-docara-tags'
import type {Parser, Processor} from 'unified'
import type {VFile} from 'vfile'
import {withKnownTags} from '../core/attach-parser.js'
import {type Extensions, extensionFields, extensionsFor, isOwnExtension, listsOf} from '../core/extensions.js'
import {expandPage, notingWarnings, reportWarnings, textParser} from '../core/parse.js'
import {processorStateOf, type TagParser} from '../core/processor-state.js'
import type {Project} from '../project/project.js'
import {noWriter} from '../render/no-writer.js'
import {renderPage} from '../render/plugin.js'
import {streamingParser} from '../render/streaming/parse.js'

/** How far a host takes the tags. Those that it does not render stay nodes, for its handlers or for remark-stringify. */
export interface Treatment {
  expands: boolean
  renders: boolean
  streaming: boolean
}

/** How many extensions of each kind came before the plugin, whose own go there. */
export type Places = Partial<Record<keyof Extensions, number>>

/** A processor as its other plugins have set it up. */
export interface Bare {
  processor: Processor
  /** Its parser, before the plugin wrapped it. */
  parse: Parser
  places: Places
}

/** The tags of one config in one host. */
export interface Dialect {
  parse: Parser
  /** Puts the page's warnings on the file, and expands its tags. */
  prepare(tree: Root, file: VFile): Promise<undefined> | undefined
  render(tree: Root, file: VFile): void
  withExtensions<Result>(action: () => Result): Result
}

export function placesIn(processor: Processor): Places {
  return Object.fromEntries(extensionFields.map((field) => [field, listsOf(processor)[field]?.length ?? 0]))
}

export function createDialect(bare: Bare, project: Project, {expands, renders, streaming}: Treatment): Dialect {
  // The user may have put /reuse on the processor, and in Astro the main entry too.
  const state = processorStateOf(bare.processor)
  const settings = withKnownTags(project.settings, state)
  const extensions = extensionsFor(settings, renders ? noWriter : docaraTagsToMarkdown(settings))
  const withExtensions: Dialect['withExtensions'] = (action) => lend(bare.processor, extensions, action, bare.places)

  const parseWhole: Parser = (document, file) => withExtensions(() => bare.parse(document, file))
  const parse = notingWarnings(streaming ? streamingParser(parseWhole, () => settings) : parseWhole)
  const parseText = textParser((file) => parse(String(file), file))
  const parser: TagParser = {settings, reuse: state.reuse ?? project.reuse, expands, parse: parseText}

  return {
    parse,
    prepare(tree, file) {
      reportWarnings(tree, file)
      return expandPage(tree, file, parser)
    },
    render(tree, file) {
      if (renders) renderPage(tree, file, settings.tags, streaming)
    },
    withExtensions
  }
}

/** Runs `action` while the processor has `extensions`, in place of any others of ours. */
export function lend<Result>(
  processor: Processor,
  extensions: Extensions,
  action: () => Result,
  places: Places = {}
): Result {
  const lists = listsOf(processor)
  const before = {...lists}
  for (const field of extensionFields) {
    const others = lists[field]?.filter((extension) => !isOwnExtension(extension)) ?? []
    const own = extensions[field]
    if (own) lists[field] = others.toSpliced(places[field] ?? others.length, 0, own)
  }
  try {
    return action()
  } finally {
    for (const field of extensionFields) lists[field] = before[field]
  }
}
