// What /auto, Next and Docusaurus share: their pipelines have no handlers, so tags are rendered as by /render.
import type {Root} from 'mdast'
import type {Compiler, Processor, Transformer} from 'unified'
import type {PlainOutput} from '../core/expansion-types.js'
import {afterSetUp, processorStateOf} from '../core/processor-state.js'
import {configFor} from '../project/page-config.js'
import {projectOf} from '../project/project.js'
import {attachHost, type Host, usedTwice} from './attach.js'
import {checkOptions, type Options} from './options.js'

/** What only /auto has, whose pipeline may end in Markdown. */
export interface MarkdownOutput {
  /** If so, it gets the tags as nodes. */
  isWrittenBy(compiler: Compiler | undefined): boolean
  plain: PlainOutput
}

export function attachAuto(
  processor: Processor,
  given: Readonly<Options> | null | undefined,
  afterStep: Host['afterStep'],
  markdown?: MarkdownOutput
): Transformer<Root> {
  const {streaming = false, expand = false, plain = false, ...parseOptions} = checkOptions(given)
  if (plain && !markdown) throw new TypeError('Only remark-docara-tags/auto has the option `plain`')
  afterSetUp(processor, () => {
    if (processorStateOf(processor).setup) throw usedTwice()
  })
  return attachHost(processor, {
    configFor,
    afterStep,
    projectOf: (config) => projectOf(config, parseOptions),
    treatmentFor(compiler) {
      if (plain) return {expands: true, renders: false, streaming: false, plain: markdown?.plain}
      return markdown?.isWrittenBy(compiler)
        ? {expands: expand, renders: false, streaming: false}
        : {expands: true, renders: true, streaming}
    }
  })
}
