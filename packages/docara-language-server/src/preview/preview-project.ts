import {dirname} from 'node:path'
import {isThenable} from 'docara-tag-registry/internal'
import {realPath} from 'remark-docara-tags/internal-files'
import type {Build, Built} from './build.js'
import {PreviewWorker, type WorkerOptions} from './preview-worker.js'
import type {BuildRequest, LoadResult, Outcome} from './worker-calls.js'

export interface ProjectOptions extends WorkerOptions {
  /** The longest that a render blocks for a config, and for a page. */
  loadMs: number
  pageMs: number
  /** Serves where no load has succeeded. */
  shipped: Build
  refresh(): void
}

/** A page's result. `isLost` says that the worker gave none, so nobody knows what the page reads. */
export type WorkerBuilt = Built & {isLost?: boolean}

const codeFile = /\.(?:[cm]?[jt]sx?|json)$/

/** The tags of one config. Each load gets a new worker, and the last good one serves. */
export class PreviewProject {
  /** What is wrong with the config, or with its code. */
  error: string | undefined
  /** Changes when the tags do. */
  version = 0
  readonly #config: string
  readonly #options: ProjectOptions
  #serving: PreviewWorker | undefined
  /** The worker of the last load. Even if that failed, it knows when to load again. */
  #latest: PreviewWorker | undefined
  #loading: Promise<undefined> | undefined
  #files: string[] = []

  /** It blocks for the load, as VS Code can lose a refresh that comes while the preview opens. */
  constructor(config: string, options: ProjectOptions) {
    this.#config = config
    this.#options = options
    this.#load('first')
  }

  /** A promise of nothing means that the tags were not ready, or have changed since: ask again then. */
  build(request: BuildRequest): WorkerBuilt | Promise<WorkerBuilt | undefined> {
    if (this.#serving && this.#serving === this.#latest && !this.#serving.isAlive) this.#load('restart')
    const worker = this.#serving
    if (!worker?.isAlive) return (worker && this.#loading) ?? this.#options.shipped(request.text, request.path)
    if (worker.busy) return worker.busy
    const outcome = worker.call('build', this.#options.pageMs, request)
    if (!isThenable(outcome)) return toBuilt(outcome)
    const {version} = this
    return outcome.then((late) => (version === this.version ? toBuilt(late) : undefined))
  }

  /** Loads the config again if it, or anything that it imports, has changed. `saved` are files that have. */
  refresh(saved: string[]): void {
    const worker = this.#latest
    if (!worker) return
    const isNamed = (): boolean => {
      const known = new Set([this.#config, ...this.#files].map(realPath))
      return saved.some((file) => known.has(realPath(file)))
    }
    const decide = (outcome: Outcome<boolean> | undefined): void => {
      if (worker !== this.#latest) return
      if (!outcome) this.refresh(saved)
      // A worker that has died may have done so in an import that we never heard of.
      else if ('result' in outcome ? !outcome.result : isNamed() || saved.some((file) => codeFile.test(file))) {
        this.#load('change')
      }
    }
    const outcome = this.#loading ?? worker.busy ?? worker.call('isCurrent', this.#options.pageMs)
    if (!isThenable(outcome)) decide(outcome)
    // The worker may never answer.
    else if (isNamed()) this.#load('change')
    else void outcome.then(decide)
  }

  stop(): void {
    this.#serving?.stop()
    this.#latest?.stop()
    this.#serving = this.#latest = undefined
  }

  /** A restart keeps the version, as a page that has ended the last worker would be built again, and end this one. */
  #load(cause: 'first' | 'change' | 'restart'): void {
    if (this.#latest !== this.#serving) this.#latest?.stop()
    const worker = new PreviewWorker(this.#options, dirname(this.#config), (message) => this.#trouble(worker, message))
    this.#latest = worker
    this.#loading = undefined
    this.error = undefined

    const finish = (outcome: Outcome<LoadResult>): void => {
      const {error, files} = 'result' in outcome ? outcome.result : {error: outcome.failure, files: this.#files}
      this.#loading = undefined
      this.#files = files
      this.error = error ?? this.error
      if (error !== undefined) return
      this.#serving?.stop()
      this.#serving = worker
      if (cause !== 'restart') this.version++
    }
    const finishLate = (outcome: Outcome<LoadResult>): undefined => {
      if (worker !== this.#latest) return
      finish(outcome)
      this.#options.refresh()
    }
    const outcome = worker.call('load', cause === 'change' ? 0 : this.#options.loadMs, this.#config)
    if (isThenable(outcome)) this.#loading = outcome.then(finishLate)
    else finish(outcome)
  }

  /** Only the end of the tags displaces a message, so a timer that throws again and again redraws once. */
  #trouble(worker: PreviewWorker, message: string): void {
    const endsTags = worker === this.#serving && !worker.isAlive
    if (worker !== this.#latest || (this.error !== undefined && !endsTags)) return
    this.error = message
    this.#options.refresh()
  }
}

function toBuilt(outcome: Outcome<Built>): WorkerBuilt {
  return 'result' in outcome ? outcome.result : {error: outcome.failure, reads: [], isLost: true}
}
