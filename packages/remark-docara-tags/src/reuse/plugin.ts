import type {Root} from 'mdast'
import type {Plugin, Processor} from 'unified'
import {afterSetUp, processorStateOf} from '../core/processor-state.js'
import {hookIntoRuns, relocateMessages} from '../core/run-hooks.js'
import {type Options, toReuseSettings} from './options.js'
import {createReuse} from './reader.js'
import {refuseToRender} from './unexpanded.js'

/** Adds `!include`, `!snippet`, `!var` and `!if` to the entry of remark-docara-tags that is used after it. */
export const remarkReuse: Plugin<[(Readonly<Options> | null | undefined)?], Root> = function (options) {
  const state = processorStateOf(this)
  if (state.parser || state.hasHost) throw new Error(wrongOrder)
  state.reuse = createReuse(toReuseSettings(options))
  hookIntoRuns(this)
  afterSetUp(this, () => relocateAfterCompiling(this))

  return (tree, file): undefined => {
    const {parser, hasHost} = state
    if (parser && !parser.expands) refuseToRender(tree, file, parser.settings)
    else if (!parser && !hasHost) throw new Error(wrongOrder)
  }
}

/** A compiler may have something to say about a part too. */
function relocateAfterCompiling(processor: Processor): void {
  const {compiler} = processor
  if (!compiler) return
  processor.compiler = (tree, file) => {
    try {
      return compiler(tree, file)
    } finally {
      relocateMessages(file)
    }
  }
}

const wrongOrder = 'Use remark-docara-tags/reuse before remark-docara-tags/render or remark-docara-tags'
