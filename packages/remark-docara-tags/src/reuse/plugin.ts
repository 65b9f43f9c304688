import type {Root} from 'mdast'
import type {Plugin, Processor} from 'unified'
import {joinRuns} from '../core/around-runs.js'
import {relocateMessages} from '../core/messages.js'
import {expansionOf} from '../core/parse.js'
import {afterSetUp, processorStateOf} from '../core/processor-state.js'
import {foreseeLabels} from './foresee.js'
import {type Options, toReuseSettings} from './options.js'
import {createReuse} from './reader.js'
import {refuseToRender} from './unexpanded.js'

/** Adds `!include`, `!snippet`, `!var` and `!if` to the entry of remark-docara-tags that is used after it. */
export const remarkReuse: Plugin<[(Readonly<Options> | null | undefined)?], Root> = function (options) {
  const state = processorStateOf(this)
  if (state.setup || state.host) throw new Error(wrongOrder)
  const settings = toReuseSettings(options)
  state.reuse = createReuse(settings)
  joinRuns(this, (tree, file) => {
    if (state.setup?.expands) foreseeLabels(expansionOf(tree as Root, file, state.setup), settings)
    return tree
  })
  afterSetUp(this, () => relocateAfterCompiling(this))

  return (tree, file): undefined => {
    // The entry after this one does the expanding.
    const {setup, host} = state
    if (setup && !setup.expands) refuseToRender(tree, file, setup.settings)
    else if (!setup && !host) throw new Error(wrongOrder)
  }
}

/** A compiler may have something to say about a part too. */
function relocateAfterCompiling(processor: Processor): void {
  const {compiler} = processor
  if (!compiler) return
  processor.compiler = (tree, file) => {
    try {
      const result = compiler(tree, file)
      relocateMessages(file)
      return result
    } catch (error) {
      relocateMessages(file, error)
      throw error
    }
  }
}

const wrongOrder = 'Use remark-docara-tags/reuse before remark-docara-tags/render or remark-docara-tags'
