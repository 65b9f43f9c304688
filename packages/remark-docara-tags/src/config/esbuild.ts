// Calls esbuild synchronously. It can only work asynchronously, so it has a thread, which the caller blocks on.
import {MessageChannel, receiveMessageOnPort, Worker} from 'node:worker_threads'
import type {BuildOptions, Loader, Message, Metafile} from 'esbuild-wasm'
import native from './native.cjs'

/** All that an outcome depends on. A module's index is its id, and the first is the entry. */
export interface Job {
  /** `targets` has an id for each `KIND SPECIFIER`. The specifier `module:ID` needs none. */
  modules: {contents: string; loader?: Loader; targets?: Record<string, number>}[]
  options: BuildOptions
}

export type Outcome = {code: string; map: string; errors: Message[]; warnings: Message[]; metafile?: Metafile}
export type Esbuild = (job: Job) => Outcome

const idleMs = 30_000
const patienceMs = 120_000
let ask: Esbuild | undefined

function startThread(): Esbuild {
  const {port1, port2: port} = new MessageChannel()
  const signal = new Int32Array(new SharedArrayBuffer(4))
  const worker = new Worker(native.threadFile(), {workerData: {port, signal}, transferList: [port], execArgv: []})
  const stop = (): void => {
    clearTimeout(idle)
    ask = undefined
    worker.terminate()
  }
  const idle = setTimeout(stop, idleMs).unref()
  worker.on('error', () => {}).unref()
  return (job) => {
    Atomics.store(signal, 0, 0)
    port1.postMessage(job)
    Atomics.wait(signal, 0, 0, patienceMs)
    const answer: Outcome | string = receiveMessageOnPort(port1)?.message ?? 'It does not answer.'
    idle.refresh()
    if (typeof answer !== 'string') return answer
    stop()
    throw new Error(`esbuild failed: ${answer}`)
  }
}

export function esbuild(job: Job): Outcome {
  ask ??= startThread()
  return ask(job)
}
