// A processor has one set of extensions, but each page has its own tags. So the extensions of each config are lent to the
// processor for one call at a time.
import type {Root} from 'mdast'
import {docaraTagsToMarkdown} from 'mdast-util-docara-tags'
import type {Parser, Processor} from 'unified'
import type {VFile} from 'vfile'
import type {TagSetup} from '../core/expansion-types.js'
import {
  type Extensions,
  extensionFields,
  extensionsFor,
  isOwnExtension,
  listsOf,
  type Places
} from '../core/extensions.js'
import {expandPage, expansionOf, notingWarnings, reportWarnings, textParser} from '../core/parse.js'
import {processorStateOf, type Treatment, withKnownTags} from '../core/processor-state.js'
import type {Project} from '../project/project.js'
import {noWriter} from '../render/no-writer.js'
import {renderPage} from '../render/render-page.js'
import {streamingParser} from '../render/streaming/parse.js'

/** The tags of one config in one host. */
export interface Dialect {
  parse: Parser
  /** Puts the page's warnings on the file, and expands its tags. */
  prepare(tree: Root, file: VFile): Promise<undefined> | undefined
  render(tree: Root, file: VFile): Promise<undefined> | undefined
  withExtensions<Result>(action: () => Result): Result
}

export function createDialect(
  processor: Processor,
  project: Project,
  {expands, renders, streaming, plain}: Treatment
): Dialect {
  // The user may have put /reuse on the processor, whose options win over the config's. In Astro, the main entry too.
  const state = processorStateOf(processor)
  const {parser: bareParser = noParser, places} = state.host ?? {}
  const settings = withKnownTags(project.settings, state)
  const parseText = textParser((file) => parse(String(file), file))
  const setup: TagSetup = {
    settings,
    reuse: state.reuse ?? project.reuse,
    expands,
    output: plain && 'markdown',
    parseText
  }
  const extensions = extensionsFor(setup, plain?.writer ?? (renders ? noWriter : docaraTagsToMarkdown(settings)))
  const withExtensions: Dialect['withExtensions'] = (action) => lend(processor, extensions, action, places)

  const parser = plain?.noting(bareParser) ?? bareParser
  const parseWhole: Parser = (document, file) => withExtensions(() => parser(document, file))
  const parse: Parser = notingWarnings(streaming ? streamingParser(parseWhole, () => settings) : parseWhole)

  return {
    parse,
    prepare(tree, file) {
      reportWarnings(tree, file)
      return expandPage(tree, file, setup)
    },
    render(tree, file) {
      return renders ? renderPage(tree, file, settings.tags, streaming) : plain?.convert(expansionOf(tree, file, setup))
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

function noParser(): never {
  throw new TypeError('Cannot parse without a parser, such as remark-parse')
}
