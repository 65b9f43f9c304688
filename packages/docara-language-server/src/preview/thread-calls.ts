// What the preview and a config's thread say to each other.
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
  /** By real path. */
  unsavedTexts: ReadonlyMap<string, string>
}

export interface ThreadCalls {
  load(config: string): LoadResult | Promise<LoadResult>
  /** Whether another load would give the same tags. */
  isCurrent(): boolean
  build(request: BuildRequest): Built | Promise<Built>
}

export type Outcome<Result> = {result: Result} | {failure: string}

export interface ThreadCall {
  callId: number
  method: keyof ThreadCalls
  argument: unknown
}

export type ThreadMessage =
  /** An `Outcome` as JSON, as a tag may leave a function in the tree, which could not be cloned. */
  | {kind: 'answer'; callId: number; json: string}
  /** The answer needs a promise, and comes later. */
  | {kind: 'waiting'; callId: number}
  /** A throw that belongs to no call. */
  | {kind: 'thrown'; reason: string}
  | {kind: 'exit'; code: number}

export interface ThreadData {
  port: MessagePort
  /** Counts the thread's messages, so that a caller can block until the next. */
  sent: Int32Array
}
