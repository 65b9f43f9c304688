// All that we know of a processor, in one record.
import {type Settings, toSettings} from 'docara-tag-registry/internal'
import type {Compiler, Parser, Processor} from 'unified'
import type {PlainOutput, Reuse, TagSetup} from './expansion-types.js'
import type {Places} from './extensions.js'

/** How far a host takes the tags. Those that it does not render stay nodes, for its handlers or for remark-stringify. */
export interface Treatment {
  expands: boolean
  renders: boolean
  streaming: boolean
  plain?: PlainOutput | undefined
}

export interface HostState {
  /** Where our extensions go among those of the other plugins. */
  readonly places: Places
  /** The parser and the compiler that the other plugins have set, before we wrapped them. */
  parser?: Parser | undefined
  compiler?: Compiler | undefined
  /** Settled at the first page. */
  treatment?: Treatment
}

export interface ProcessorState {
  /** What /reuse leaves for the entry that comes after it. */
  reuse?: Reuse | undefined
  /** That of the main entry or /render; of several uses, the latest. */
  setup?: TagSetup
  /** Set by a host's entry, which has a set-up for each config instead. */
  host?: HostState
}

// Registered, so that two copies of the package on one processor find each other. It is not in `processor.data()`, as
// a copy of the processor would inherit that, and sets its plugins up anew.
const key = Symbol.for('remark-docara-tags.processor')

export function processorStateOf(processor: Processor & {[key]?: ProcessorState}): ProcessorState {
  processor[key] ??= {}
  return processor[key]
}

/** One parser serves all tags: those of an earlier entry, which win, then `own`, then those of reuse. */
export function withKnownTags(own: Settings, {setup, reuse}: ProcessorState): Settings {
  if (!setup && !reuse) return own
  const earlier = setup?.settings.tags.getSpecs() ?? []
  return toSettings({...own, tags: [...earlier, ...own.tags.getSpecs(), ...(reuse?.tags ?? [])]})
}

/** Calls `action` once the other plugins are set up, and so have set the parser and the compiler. */
export function afterSetUp(processor: Processor, action: () => void): void {
  processor.use(function (): undefined {
    // A copy of the processor inherits this plugin, and adds one of its own.
    if (this === processor) action()
  })
}
