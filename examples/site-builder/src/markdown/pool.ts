import {availableParallelism} from 'node:os'
import {Tinypool} from 'tinypool'
import type {TagSource} from '../config/tags.js'
import {hash} from '../hash.js'
import type {Document} from './document.js'

/** A worker is slow until its code is compiled, so another pays only with this many pages for it. */
const pagesPerWorker = 200

/** The workers that render Markdown. They start on first use, and are kept until the tags change. */
export class MarkdownPool {
  /** Changes with the tags. */
  key = ''
  #tags: TagSource[] = []
  #size = 1
  #pool: Tinypool | undefined

  async prepare(tags: TagSource[], pages: number): Promise<void> {
    const key = hash(JSON.stringify(tags))
    if (key !== this.key) await this.close()
    this.key = key
    this.#tags = tags
    // The main thread keeps a core, for highlighting.
    this.#size = Math.max(1, Math.min(availableParallelism() - 1, Math.floor(pages / pagesPerWorker), 8))
  }

  render(texts: string[]): Promise<Document[]> {
    this.#pool ??= new Tinypool({
      filename: new URL('worker.js', import.meta.url).href,
      workerData: this.#tags,
      minThreads: this.#size,
      maxThreads: this.#size,
      // Work waits at the worker, which thus never idles while the main thread is busy.
      concurrentTasksPerWorker: 16,
      // A parse makes many short-lived objects; room for them saves most of the collector's work.
      resourceLimits: {maxYoungGenerationSizeMb: 192}
    })
    return this.#pool.run(texts)
  }

  async close(): Promise<void> {
    await this.#pool?.destroy()
    this.#pool = undefined
  }
}
