// What /auto, Next and Docusaurus share: their pipelines have no handlers, so tags are rendered as by /render.
import type {Root} from 'mdast'
import type {Compiler, Processor, Transformer} from 'unified'
import {afterSetUp, processorStateOf} from '../core/processor-state.js'
import {configFor} from '../project/page-config.js'
import {projectOf} from '../project/project.js'
import {attachHost, type Host, usedTwice} from './attach.js'
import {checkOptions, type Options} from './options.js'

/** A pipeline of which `keepsTags` holds gets them as nodes. */
export function attachAuto(
  processor: Processor,
  given: Readonly<Options> | null | undefined,
  afterStep: Host['afterStep'],
  keepsTags: (compiler: Compiler | undefined) => boolean = () => false
): Transformer<Root> {
  const {streaming = false, expand = false, ...parseOptions} = checkOptions(given)
  afterSetUp(processor, () => {
    if (processorStateOf(processor).setup) throw usedTwice()
  })
  return attachHost(processor, {
    configFor,
    afterStep,
    projectOf: (config) => projectOf(config, parseOptions),
    treatmentFor: (compiler) =>
      keepsTags(compiler)
        ? {expands: expand, renders: false, streaming: false}
        : {expands: true, renders: true, streaming}
  })
}
