// Gives the plugin a turn before all others in a run, in which it can wait. A parser cannot wait for a config that is
// asynchronous, and what a tag brings in should pass through each plugin as the page's own text does.
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import type {Pending} from '../pending.js'

type Method = (...parameters: unknown[]) => unknown

/** Gives the tree to run the plugins on. `canWait` is false in `processSync` and `runSync`. */
export type FirstTurn = (tree: Root, file: VFile | undefined, canWait: boolean) => Pending<Root>

export function goFirst(processor: Processor, turn: FirstTurn): void {
  const methods = processor as unknown as Record<'process' | 'run', Method>
  const [process, run] = [methods.process.bind(processor), methods.run.bind(processor)]
  let isInProcessSync = false

  methods.process = (file, done) => {
    isInProcessSync = isSyncCallback(done)
    try {
      return process(file, done)
    } finally {
      isInProcessSync = false
    }
  }

  methods.run = (tree, ...rest) => {
    const file = rest.find((parameter) => Array.isArray(Object(parameter).messages)) as VFile | undefined
    const done = rest.find((parameter) => typeof parameter === 'function') as Method | undefined
    const fail = done ?? ((error: unknown) => Promise.reject(error))
    let ready: Pending<Root>
    try {
      ready = turn(tree as Root, file, !isInProcessSync && !isSyncCallback(done))
    } catch (error) {
      return fail(error)
    }
    return ready instanceof Promise ? ready.then((root) => run(root, ...rest), fail) : run(ready, ...rest)
  }
}

/** What `processSync` and `runSync` pass on. Should unified rename it, they still fail, but do not name the config. */
function isSyncCallback(value: unknown): boolean {
  return typeof value === 'function' && value.name === 'realDone'
}
