// All that we know of a processor, in one record.
import type {Settings} from 'docara-tag-registry/internal'
import type {Processor} from 'unified'
import type {Expansion, Reuse} from './expansion.js'

/** How pages are read: with which tags, and whether those are expanded. */
export interface TagParser {
  settings: Settings
  reuse: Reuse | undefined
  expands: boolean
  /** Parses a text that a tag brings in. Parsed parts are cached by this function. */
  parse: Expansion['parse']
}

export interface ProcessorState {
  /** What /reuse leaves for the entry that comes after it. */
  reuse?: Reuse | undefined
  /** That of the main entry or /render; of several uses, the latest. */
  parser?: TagParser
  /** Whether a host's entry is on it, which has a parser for each config. */
  hasHost?: boolean
}

// Registered, so that two copies of the package on one processor find each other. It is not in `processor.data()`, as
// a copy of the processor would inherit that, and sets its plugins up anew.
const key = Symbol.for('remark-docara-tags.processor')

export function processorStateOf(processor: Processor & {[key]?: ProcessorState}): ProcessorState {
  processor[key] ??= {}
  return processor[key]
}

/** Calls `action` once the other plugins are set up, and so have set the parser and the compiler. */
export function afterSetUp(processor: Processor, action: () => void): void {
  processor.use(function (): undefined {
    // A copy of the processor inherits this plugin, and adds one of its own.
    if (this === processor) action()
  })
}
