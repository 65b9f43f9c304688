import {type ChildProcess, fork} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import {patienceSeconds} from '../patience.js'
import type {Answer, Call, WorkerCalls} from './worker-calls.js'

interface Pending {
  resolve(result: unknown): void
  reject(error: Error): void
  timer: NodeJS.Timeout
}

/** The server's end of a worker. */
export class WorkerProcess {
  readonly #child: ChildProcess
  readonly #pending = new Map<number, Pending>()
  #lastCallId = 0
  #isRetired = false
  #end: Error | undefined

  /** What the worker prints goes to the server's standard error. */
  constructor(cwd: string | undefined) {
    const script = fileURLToPath(new URL('./worker.js', import.meta.url))
    this.#child = fork(script, [], {cwd, execArgv: [], stdio: ['ignore', 2, 2, 'ipc']})
    this.#child.on('message', (answer: Answer | null) => answer && this.#settle(answer))
    this.#child.on('error', (error) => this.stop(error.message))
    this.#child.on('exit', (code, signal) => this.stop(`Its process ended with ${signal ?? `code ${code}`}`))
  }

  get isAlive(): boolean {
    return !this.#end
  }

  call<Method extends keyof WorkerCalls>(
    method: Method,
    ...[argument]: Parameters<WorkerCalls[Method]>
  ): Promise<Awaited<ReturnType<WorkerCalls[Method]>>> {
    if (this.#end) return Promise.reject(this.#end)
    const call: Call = {callId: ++this.#lastCallId, method, argument}
    return new Promise((resolve, reject) => {
      const giveUp = (): void => this.stop(`It gave no answer in ${patienceSeconds} seconds`)
      this.#pending.set(call.callId, {resolve, reject, timer: setTimeout(giveUp, patienceSeconds * 1000)})
      this.#child.send(call)
    })
  }

  /** Stops once it has answered all calls. */
  retire(): void {
    this.#isRetired = true
    if (this.#pending.size === 0) this.stop()
  }

  stop(reason = 'It was stopped'): void {
    if (this.#end) return
    this.#end = new Error(reason)
    this.#child.kill('SIGKILL')
    for (const callId of this.#pending.keys()) this.#settle({callId, error: reason})
  }

  #settle({callId, result, error}: Answer): void {
    const pending = this.#pending.get(callId)
    if (!pending) return
    this.#pending.delete(callId)
    clearTimeout(pending.timer)
    if (error === undefined) pending.resolve(result)
    else pending.reject(new Error(error))
    if (this.#isRetired) this.retire()
  }
}
