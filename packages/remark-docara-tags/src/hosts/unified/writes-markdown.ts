// Tells whether a pipeline ends in Markdown, where tags have to stay tags.
import remarkRehype from 'remark-rehype'
import type {Compiler, Processor} from 'unified'
import {VFile} from 'vfile'
import {attempt} from '../../core/attempt.js'
import {lend} from '../dialect.js'

/**
 * Whether `compiler`, the processor's own, is that of remark-stringify or wraps it. Only such a one asks an extension
 * how to write a node, so it is given a node that nothing else knows.
 */
export function writesMarkdown(processor: Processor, compiler: Compiler | undefined): boolean {
  if (!compiler || processor.attachers.some(turnsPagesIntoHast)) return false

  let isAsked = false
  const docaraProbe = (): never => {
    isAsked = true
    throw new Error('Only a probe: what wraps remark-stringify is not to act on it')
  }
  const probe = {type: 'root', children: [{type: 'docaraProbe'}]}
  const result = attempt(() =>
    lend(processor, {toMarkdownExtensions: {handlers: {docaraProbe}}}, () =>
      compiler(probe, new VFile({path: 'probe.md'}))
    )
  )
  Promise.resolve(result).catch(() => {})
  return isAsked
}

/** Given a processor, remark-rehype runs that on the side and leaves the page as it is. */
function turnsPagesIntoHast([plugin, first]: Processor['attachers'][number]): boolean {
  return Object.is(plugin, remarkRehype) && first !== false && !('run' in Object(first))
}
