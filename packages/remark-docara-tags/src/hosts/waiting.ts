// A parser cannot wait for a config that is asynchronous. The run after it can, and parses again before any plugin runs.
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {findConfig} from '../config/find.js'
import {pathOf} from './page-text.js'

type Run = (tree: object, ...rest: unknown[]) => Promise<unknown> | undefined

/** Gives a function that marks a tree as a draft, to be replaced once `ready` settles. */
export function delayRuns(processor: Processor): (draft: Root, file: VFile, ready: Promise<unknown>) => Root {
  const drafts = new WeakMap<object, {file: VFile; ready: Promise<unknown>}>()
  const run = processor.run.bind(processor) as Run

  const delayed: Run = (tree, ...rest) => {
    const draft = drafts.get(tree)
    if (!draft) return run(tree, ...rest)
    if (isCalledSynchronously()) {
      const config = findConfig(pathOf(draft.file))
      throw new Error(
        `${config} is asynchronous, and this pipeline cannot wait. Take \`async\` and \`await\` out of it`
      )
    }

    const result = draft.ready.then(() => delayed(processor.parse(draft.file), ...rest))
    const done = rest.find((argument) => typeof argument === 'function') as ((error: unknown) => void) | undefined
    if (!done) return result
    result.catch(done)
    return undefined
  }
  Object.assign(processor, {run: delayed})

  return (draft, file, ready) => {
    drafts.set(draft, {file, ready})
    return draft
  }
}

/** Nothing but the stack tells. unified would fail too, though without naming the config. */
function isCalledSynchronously(): boolean {
  const callers = new Error().stack?.split('\n').slice(3, 6) ?? []
  return callers.some((frame) => /\.(?:process|run)Sync /.test(frame))
}
