import {dirname} from 'node:path'
import {stampOf, statOf} from 'remark-docara-tags/internal-files'
import type {LoadReport, Query} from './worker-calls.js'
import {WorkerProcess} from './worker-process.js'

/** The tags of one config, or without one the shipped tags. Each load gets a new worker, and the last good one serves. */
export class Project {
  readonly config: string | undefined
  /** Of the last load that ended. */
  report: LoadReport = {isBroken: false, problems: [], files: []}
  /** Whether the config's own tags are in use. */
  hasOwnTags = false
  /** Whether the tags in use read other files. */
  hasReuse = false
  readonly #onLoad: () => void
  #serving: WorkerProcess | undefined
  /** The worker of the last load. Even if that failed, it knows which files to watch. */
  #latest: WorkerProcess | undefined
  #loading: Promise<void> | undefined
  #stamps = ''
  #queue: Promise<unknown> = Promise.resolve()
  #isStopped = false

  constructor(config: string | undefined, onLoad: () => void) {
    this.config = config
    this.#onLoad = onLoad
    if (config) this.#startLoad(config, onLoad)
  }

  /** Answers queries one at a time. `makeQuery` runs when its turn comes, and may withdraw by giving nothing. */
  provide(makeQuery: () => Query | undefined): Promise<unknown> {
    const result = this.#queue.then(async () => {
      const worker = await this.#worker()
      const query = makeQuery()
      return query && worker?.call('provide', query)
    })
    this.#queue = result.catch(() => undefined)
    return result
  }

  /** Loads the config again if it, or anything that it imports, has changed. */
  async refresh(): Promise<void> {
    const latest = this.#latest
    if (!this.config || !latest) return
    // A worker that is loading, or has died of it, cannot be asked.
    const canAsk = latest.isAlive && !this.#loading
    const isCurrent = canAsk ? await latest.call('isCurrent').catch(() => true) : this.#stamps === this.#stamp()
    if (!isCurrent && latest === this.#latest) this.#startLoad(this.config, this.#onLoad)
  }

  stop(): void {
    this.#isStopped = true
    this.#serving?.stop()
    this.#latest?.stop()
    this.#latest = undefined
    // A query that waits for this load would wait again, without end.
    this.#loading = undefined
  }

  async #worker(): Promise<WorkerProcess | undefined> {
    // A tag has hung or crashed it. No page is checked anew after this load, as that would do the same again.
    if (this.config && this.hasOwnTags && !this.#serving?.isAlive && !this.#loading && !this.#isStopped) {
      this.#startLoad(this.config, () => {})
    }
    while (!this.#serving?.isAlive && this.#loading) await this.#loading
    if (this.#isStopped) return undefined
    if (!this.#serving?.isAlive) {
      this.hasOwnTags = false
      this.#serving = new WorkerProcess(undefined)
    }
    return this.#serving
  }

  #startLoad(config: string, onLoad: () => void): void {
    if (this.#latest !== this.#serving) this.#latest?.stop()
    const worker = new WorkerProcess(dirname(config))
    this.#latest = worker
    this.#stamps = this.#stamp()

    const failure = ({message}: Error): LoadReport => {
      worker.stop()
      const problem = {file: config, line: 1, reason: `The config did not load. ${message}.`, ruleId: 'broken-config'}
      return {isBroken: true, problems: [problem], files: this.report.files}
    }
    const finish = (report: LoadReport): void => {
      if (worker !== this.#latest) return
      this.#loading = undefined
      this.#adopt(worker, report)
      onLoad()
    }
    this.#loading = worker.call('load', config).catch(failure).then(finish)
  }

  #adopt(worker: WorkerProcess, report: LoadReport): void {
    this.report = report
    if (worker.isAlive) this.#stamps = this.#stamp()
    if (report.isBroken && this.#serving?.isAlive) return
    this.#serving?.retire()
    this.#serving = worker
    this.hasOwnTags = !report.isBroken
    this.hasReuse = report.hasReuse === true
  }

  #stamp(): string {
    return [this.config ?? '', ...this.report.files].map((file) => stampOf(statOf(file))).join()
  }
}
