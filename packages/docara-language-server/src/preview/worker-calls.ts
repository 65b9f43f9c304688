// What the preview and a config's worker say to each other.
import type {MessagePort} from 'node:worker_threads'
import type {Built} from './build.js'

export interface LoadResult {
  error?: string
  /** The config and the project's files that it imports. */
  files: string[]
}

export interface BuildRequest {
  text: string
  path: string | undefined
  unsavedTexts: [realPath: string, text: string][]
}

export interface PreviewCalls {
  load(config: string): LoadResult | Promise<LoadResult>
  /** Whether another load would give the same tags. */
  isCurrent(): boolean
  build(request: BuildRequest): Built | Promise<Built>
}

export type Outcome<Result> = {result: Result} | {failure: string}

export interface PreviewCall {
  callId: number
  method: keyof PreviewCalls
  argument: unknown
}

export type WorkerMessage =
  /** An `Outcome` as JSON, which the relay passes on unread. */
  | {kind: 'answer'; callId: number; json: string}
  /** The answer needs a promise, and comes later. */
  | {kind: 'waiting'; callId: number}
  /** A throw that belongs to no call. */
  | {kind: 'thrown'; reason: string}
  | {kind: 'end'; reason: string}

export interface RelayData {
  port: MessagePort
  /** Counts the worker's messages, so that a caller can block until the next. */
  sent: Int32Array
  workerFile: string
  cwd: string
}
