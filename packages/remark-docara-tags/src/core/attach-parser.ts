// Sets a processor up to parse one list of tags, for the main entry, /render and /plain.
import type {Tags} from 'docara-tag-registry'
import {assertUnmerged, type ParseOptions, type Settings, toSettings} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import type {Options as Writer} from 'mdast-util-to-markdown'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import type {TagSetup} from './expansion-types.js'
import {extensionsFor, setExtensions} from './extensions.js'
import {expandPage, notingWarnings, reportWarnings, textParser} from './parse.js'
import {processorStateOf, withKnownTags} from './processor-state.js'

/** What differs between the entries. */
export interface Entry {
  defaultTags: Tags
  expands: boolean
  output?: TagSetup['output']
  writer(settings: Settings): Writer
}

export interface AttachedParser {
  setup: TagSetup
  /** Puts the page's warnings on the file and, if the entry expands tags, does that. */
  prepare(tree: Root, file: VFile): Promise<undefined> | undefined
}

export function attachParser(
  processor: Processor,
  options: Partial<ParseOptions> | null | undefined,
  {defaultTags, expands, output, writer}: Entry
): AttachedParser {
  assertUnmerged(options?.tags)
  const state = processorStateOf(processor)
  const settings = withKnownTags(toSettings(options, defaultTags), state)
  const parseText = textParser((file) => processor.parse(file))
  const setup: TagSetup = {settings, reuse: state.reuse, expands, output, parseText}
  state.setup = setup
  setExtensions(processor, extensionsFor(setup, writer(settings)))
  if (processor.parser) processor.parser = notingWarnings(processor.parser)

  return {
    setup,
    prepare(tree, file) {
      // Of two uses on one processor, only the later reports.
      if (state.setup === setup) reportWarnings(tree, file)
      return expandPage(tree, file, setup)
    }
  }
}
