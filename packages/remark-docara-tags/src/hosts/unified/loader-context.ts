// Tells Fumadocs what a page read. It hands a remark plugin its loader's context, so no loader of ours is needed.
import type {VFile} from 'vfile'
import {inputsOf} from '../inputs.js'

/** webpack's loader API. On Vite, and from fumadocs-mdx 16 on, it has only the first method. */
interface LoaderContext {
  addDependency?(path: string): void
  addMissingDependency?(path: string): void
  cacheable?(isCacheable: boolean): void
}

export function tellLoaderContext(page: VFile): void {
  const context = page.data._compiler as LoaderContext | undefined
  if (!context?.addDependency) return
  const {files, missing, readsEnvironment} = inputsOf(page)
  const hasFailed = page.messages.some(({fatal}) => fatal)

  for (const path of files) context.addDependency(path)
  for (const path of missing) {
    if (context.addMissingDependency) context.addMissingDependency(path)
    // Vite takes a dependency for an import, so one that is missing would fail a page that works.
    else if (hasFailed) context.addDependency(path)
  }
  if (readsEnvironment) context.cacheable?.(false)
}
