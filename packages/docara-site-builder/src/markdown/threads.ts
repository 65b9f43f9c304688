// Starts the workers' threads. It imports little, so that they can load while the rest of the builder does.
import {readdirSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import {join} from 'node:path'
import type {Tinypool} from 'tinypool'

/** A worker is slow until its code is compiled, so another pays only with this many pages for it. */
const pagesPerWorker = 200
/** Each takes about 200 MB, and a third brings a site of 9,000 pages to 2 GB. */
const maxWorkers = 2

let early: Promise<Tinypool> | undefined

async function startThreads(pages: number): Promise<Tinypool> {
  // The main thread keeps a core, for highlighting.
  const size = Math.max(1, Math.min(availableParallelism() - 1, Math.floor(pages / pagesPerWorker), maxWorkers))
  const {Tinypool} = await import('tinypool')
  const threads = new Tinypool({
    filename: new URL('worker.js', import.meta.url).href,
    minThreads: size,
    maxThreads: size,
    // Work waits at the worker, which thus never idles while the main thread is busy.
    concurrentTasksPerWorker: 16,
    // A parse makes many short-lived objects; room for them saves most of the collector's work.
    resourceLimits: {maxYoungGenerationSizeMb: 96}
  })
  // A worker that dies between tasks harms no page, and is replaced.
  return threads.on('error', () => undefined)
}

/** Starts threads for a site that is large enough to need them. */
export async function startEarly(root: string): Promise<void> {
  try {
    const pages = readdirSync(join(root, 'source'), {recursive: true, encoding: 'utf8'}).filter((name) =>
      name.endsWith('.md')
    )
    if (pages.length > pagesPerWorker) early = startThreads(pages.length)
    await early
  } catch {
    // The build reports a site that cannot be read.
  }
}

/** The threads that were started early, or else new ones. */
export function takeThreads(pages: number): Promise<Tinypool> {
  const threads = early ?? startThreads(pages)
  early = undefined
  return threads
}

/** Ends the threads that were started early, if no build took them. */
export async function endEarly(): Promise<void> {
  if (early) await (await takeThreads(0)).destroy()
}
