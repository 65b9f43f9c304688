// The one place where we reach into unified. It lets a plugin add a step where the plugin stands, and no more. But what a
// tag brings in has to pass through the plugins before ours too, also if it comes late. And a message of another plugin
// about a part needs that part's file and line, also if it ends the run. So our own pipeline takes the place of
// `processor.transformers`, and runs the processor's inside it.

import type {Processor} from 'unified'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {relocateMessages} from './messages.js'
import {isPending, type Pending} from './pending.js'

/** Gives the tree to run the plugins on. */
export type FirstTurn = (tree: Node, file: VFile) => Pending<Node>

type Done = (error: unknown, ...result: unknown[]) => void

export function joinRuns(processor: Processor, firstTurn: FirstTurn = (tree) => tree): void {
  const {transformers: inner} = processor
  if (typeof inner?.use !== 'function' || typeof inner.run !== 'function') {
    throw new Error('remark-docara-tags cannot join the runs of this version of unified. It needs unified 11')
  }

  processor.transformers = {
    use(step) {
      inner.use(step)
      inner.use((_: Node, file: VFile) => relocateMessages(file))
      return processor.transformers
    },
    run(tree: Node, file: VFile, done: Done): void {
      const finish: Done = (error, ...result) => {
        relocateMessages(file, error)
        done(error, ...result)
      }
      let ready: Pending<Node>
      try {
        ready = firstTurn(tree, file)
      } catch (error) {
        finish(error)
        return
      }
      if (isPending(ready)) ready.then((root) => inner.run(root, file, finish), finish)
      else inner.run(ready, file, finish)
    }
  }
}

/** Whether `processSync` or `runSync` has called us. Where the engine cannot tell, unified fails with its own error. */
export function isInSyncRun({processSync, runSync}: Processor): boolean {
  // A trace starts above the function that it is given, and is empty if that is not running.
  const [idle, ...traces] = [(): void => {}, processSync, runSync].map((method) => {
    const trace = {stack: ''}
    Error.captureStackTrace?.(trace, method)
    return trace.stack
  })
  return traces.some((trace) => trace !== idle)
}
