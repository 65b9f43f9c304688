// Calls esbuild synchronously. It can only work asynchronously, so the caller blocks on a thread that waits for it.
import {MessageChannel, receiveMessageOnPort, Worker} from 'node:worker_threads'
import type {BuildOptions, Loader, Message, Metafile} from 'esbuild-wasm'
import native from './native.cjs'

/** A module's id is its index, and 0 is the entry. `targets` has an id for each `KIND SPECIFIER` but `module:ID`. */
type Module = {contents: string; loader?: Loader; targets?: Record<string, number>}
export type Job = {modules: Module[]; options: BuildOptions}
export type Outcome = {code: string; map: string; errors: Message[]; warnings: Message[]; metafile?: Metafile}
export type Esbuild = typeof esbuild

const patienceMs = 120_000
let thread: Worker | undefined

export function esbuild(job: Job): Outcome {
  thread ??= new Worker(native.threadFile(), {execArgv: []})
  thread.unref()
  const {port1, port2: port} = new MessageChannel()
  const signal = new Int32Array(new SharedArrayBuffer(4))
  thread.postMessage({job, port, signal}, [port])
  Atomics.wait(signal, 0, 0, patienceMs)
  const answer: Outcome | string = receiveMessageOnPort(port1)?.message ?? 'It does not answer.'
  if (typeof answer !== 'string') return answer
  // The next job gets a new process, which owes no answer to this one.
  void thread.terminate()
  thread = undefined
  throw new Error(`esbuild failed: ${answer}`)
}
