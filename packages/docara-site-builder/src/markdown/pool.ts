import {messageOf} from 'docara-tag-registry/internal'
import type {Tinypool} from 'tinypool'
import type {SiteConfig} from '../config/load.js'
import {hash} from '../hash.js'
import {type Document, emptyDocument, type Job, refuseExit} from './document.js'
import {takeThreads} from './threads.js'
import type {Task, WorkerData} from './worker.js'

function failed(error: unknown): Document {
  const isMemory = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY'
  const message = isMemory ? 'This page needs more memory than Node has. Split it.' : messageOf(error)
  return {...emptyDocument(), problems: [{severity: 'error', file: '', line: 1, message}]}
}

/** Renders Markdown in workers, which are kept from build to build until the site's code changes. */
export class MarkdownPool {
  /** Changes with the tags and the plugins. */
  readonly key: string
  /** Whether two pages with one text may differ, as plugins, tags of the site's own and parts go by a page's path. */
  readonly usesPaths: boolean
  readonly #config: SiteConfig
  readonly #data: WorkerData
  #workers: Promise<Tinypool> | undefined
  /** The work that must not overlap: retries, and what runs on this thread. */
  #queue: Promise<unknown> = Promise.resolve()
  #renderHere: ((job: Job) => Promise<Document>) | undefined

  constructor(config: SiteConfig) {
    const {code, tags, remarkPlugins, rehypePlugins, maxPageSize, llms} = config
    const hasPlugins = remarkPlugins.length + rehypePlugins.length > 0
    this.usesPaths = hasPlugins || Boolean(config.reuse || code?.loaded.tags?.length)
    this.#config = config
    this.#data = {request: code?.request, listsTags: tags !== undefined, hasPlugins, maxPageSize, llms}
    this.key = hash(JSON.stringify([code?.loaded.hash, code?.request.tagNames, maxPageSize, llms]))
  }

  /** Starts the workers. Without them, pages are rendered on this thread, which is the quicker way for a few. */
  start(pages: number): void {
    this.#workers ??= takeThreads(pages)
  }

  /** Never rejects. */
  async render(jobs: Job[]): Promise<Document[]> {
    const workers = await this.#workers
    if (!workers) return this.#inTurn(jobs, (job) => this.#onThisThread(job))
    const run = (some: Job[]): Promise<Document[]> => workers.run({data: this.#data, jobs: some} satisfies Task)
    // A worker that dies takes other pages with it. One by one, only the page that is to blame fails.
    return run(jobs).catch(() => this.#inTurn(jobs, async (job) => (await run([job]))[0] as Document))
  }

  #inTurn(jobs: Job[], render: (job: Job) => Promise<Document>): Promise<Document[]> {
    const documents = jobs.map((job) => {
      const document = this.#queue.then(() => render(job)).catch(failed)
      this.#queue = document
      return document
    })
    return Promise.all(documents)
  }

  async #onThisThread(job: Job): Promise<Document> {
    const {createPageRenderer} = await import('./pipeline.js')
    this.#renderHere ??= createPageRenderer({...this.#data, code: this.#config.code?.loaded})
    const {exit} = process
    process.exit = refuseExit
    try {
      // As a worker's result is, it is a copy, and holds nothing that the cache could not.
      return structuredClone(await this.#renderHere(job))
    } finally {
      process.exit = exit
    }
  }

  async close(): Promise<void> {
    await (await this.#workers)?.destroy()
    this.#workers = undefined
  }
}
