// A parser cannot wait for a config that is asynchronous. The run after it can, and parses again before any plugin runs.
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {findConfig} from '../config/find.js'
import {pathOf} from './page-text.js'

type Method = (...parameters: unknown[]) => unknown

/** Gives a function that marks a tree as a draft, to be replaced once `ready` settles. */
export function delayRuns(processor: Processor): (draft: Root, file: VFile, ready: Promise<unknown>) => Root {
  const drafts = new WeakMap<object, {file: VFile; ready: Promise<unknown>}>()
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
    const draft = drafts.get(tree as object)
    if (!draft) return run(tree, ...rest)
    if (isInProcessSync || rest.some(isSyncCallback)) {
      const advice = 'Take `async` and `await` out of it'
      throw new Error(`${findConfig(pathOf(draft.file))} is asynchronous, and this pipeline cannot wait. ${advice}`)
    }

    const result = draft.ready.then(() => methods.run(processor.parse(draft.file), ...rest))
    const done = rest.find((parameter) => typeof parameter === 'function') as Method | undefined
    if (!done) return result
    result.catch(done)
    return undefined
  }

  return (draft, file, ready) => {
    // A config that is broken fails the second parse, which tells the host what it read.
    drafts.set(draft, {file, ready: ready.catch(() => undefined)})
    return draft
  }
}

/** What `processSync` and `runSync` pass on. Should unified rename it, they still fail, but do not name the config. */
function isSyncCallback(value: unknown): boolean {
  return typeof value === 'function' && value.name === 'realDone'
}
