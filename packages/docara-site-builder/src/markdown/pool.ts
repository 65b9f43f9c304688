import {availableParallelism} from 'node:os'
import {Tinypool} from 'tinypool'
import type {TagSource} from '../config/tags.js'
import {hash} from '../hash.js'
import type {Document} from './document.js'

/** A worker is slow until its code is compiled, so another pays only with this many pages for it. */
const pagesPerWorker = 200
/** Each takes about 200 MB, and a third brings a site of 9,000 pages to 2 GB. */
const maxWorkers = 2

/** The workers that render Markdown. They are kept from build to build, until the tags change. */
export class MarkdownPool {
  /** Changes with the tags. */
  key = ''
  #pool: Tinypool | undefined

  /** Starts the workers, which load while the pages are read. */
  async prepare(tags: TagSource[], pages: number): Promise<void> {
    const key = hash(JSON.stringify(tags))
    if (key === this.key) return
    await this.close()
    this.key = key
    // The main thread keeps a core, for highlighting.
    const size = Math.max(1, Math.min(availableParallelism() - 1, Math.floor(pages / pagesPerWorker), maxWorkers))
    this.#pool = new Tinypool({
      filename: new URL('worker.js', import.meta.url).href,
      workerData: tags,
      minThreads: size,
      maxThreads: size,
      // Work waits at the worker, which thus never idles while the main thread is busy.
      concurrentTasksPerWorker: 16,
      // A parse makes many short-lived objects; room for them saves most of the collector's work.
      resourceLimits: {maxYoungGenerationSizeMb: 96}
    })
    // A worker that dies between tasks harms no page, and is replaced.
    this.#pool.on('error', () => undefined)
  }

  async render(texts: string[]): Promise<Document[]> {
    if (!this.#pool) throw new Error('The pool is closed.')
    return this.#pool.run(texts)
  }

  async close(): Promise<void> {
    await this.#pool?.destroy()
    this.#pool = undefined
  }
}
