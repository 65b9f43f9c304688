// Starts the workers' threads. It imports little, so that they can load while the rest of the builder does.
import {readdirSync} from 'node:fs'
import {availableParallelism, getPriority, setPriority} from 'node:os'
import {join} from 'node:path'
import {SHARE_ENV} from 'node:worker_threads'
import type {Tinypool} from 'tinypool'

/** A worker is slow until its code is compiled, so another pays only with this many pages for it. */
const pagesPerWorker = 200
/** Each takes about 200 MB, and a third brings a site of 9,000 pages to 2 GB. */
const maxWorkers = 2
/** Enough to give way to a worker, and too little to starve beside other programs. */
const niceness = 5

/** `node --watch` sets it. A thread that has it reports each import on its port, which Tinypool takes for a fault. */
const watchVariable = 'WATCH_REPORT_DEPENDENCIES'

let early: Promise<Tinypool> | undefined

/** Shared where it can be, as a worker may start before the site's `.env` is read. */
function workerEnv(): NodeJS.ProcessEnv | typeof SHARE_ENV {
  if (!process.env[watchVariable]) return SHARE_ENV
  const {[watchVariable]: _, ...others} = process.env
  return others
}

async function startThreads(pages: number): Promise<Tinypool> {
  // The main thread keeps a core, for highlighting.
  const size = Math.max(1, Math.min(availableParallelism() - 1, Math.floor(pages / pagesPerWorker), maxWorkers))
  const {Tinypool} = await import('tinypool')
  const threads = new Tinypool({
    filename: new URL('worker.js', import.meta.url).href,
    minThreads: size,
    maxThreads: size,
    // Tinypool hands this to Node, but its type lacks `SHARE_ENV`.
    env: workerEnv() as never,
    // Work waits at the worker, which thus never idles while the main thread is busy.
    concurrentTasksPerWorker: 8
  })
  // A worker that dies between tasks harms no page, and is replaced.
  return threads.on('error', () => undefined)
}

/** A rough count that stops at `enough`. The build's own list must wait for the config, which may write pages. */
function countPages(folder: string, enough: number): number {
  let pages = 0
  for (const entry of readdirSync(folder, {withFileTypes: true})) {
    if (pages >= enough) break
    if (entry.isDirectory()) pages += countPages(join(folder, entry.name), enough - pages)
    else if (entry.name.endsWith('.md')) pages++
  }
  return pages
}

/**
 * All else waits for the workers, so where cores are few they must not lose theirs to the highlighter or the indexer.
 * On Linux a priority is that of one thread, and of the processes that it starts from then on.
 */
function giveWayToWorkers(): void {
  if (process.platform !== 'linux' || availableParallelism() > maxWorkers + 1) return
  setPriority(Math.max(getPriority(), niceness))
}

/** Starts threads for a site that is large enough to need them. */
export async function startEarly(root: string): Promise<void> {
  // A copy of the environment must wait for the site's `.env`.
  if (workerEnv() !== SHARE_ENV) return
  try {
    const pages = countPages(join(root, 'source'), pagesPerWorker * maxWorkers)
    if (pages <= pagesPerWorker) return
    early = startThreads(pages)
    await early
    giveWayToWorkers()
  } catch {
    // The build reports a site that cannot be read, and is only slower where a priority cannot be set.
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
