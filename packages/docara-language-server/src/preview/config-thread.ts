import {MessageChannel, type MessagePort, receiveMessageOnPort, Worker} from 'node:worker_threads'
import {messageOf} from 'docara-tag-registry/internal'
import type {Outcome, ThreadCall, ThreadCalls, ThreadData, ThreadMessage} from './thread-calls.js'

export interface ThreadOptions {
  /** The compiled `thread.ts`. */
  file: string
  /** Code that takes this long is taken to hang. */
  patienceMs: number
}

type OutcomeOf<Method extends keyof ThreadCalls> = Outcome<Awaited<ReturnType<ThreadCalls[Method]>>>

interface OpenCall {
  /** Whether the thread has said that it waits for a promise, and so is free for other calls. */
  isWaiting: boolean
  outcome?: Outcome<never>
  /** Runs when either of those changes. */
  onChange(): void
  timer: NodeJS.Timeout
}

/** So that a loop that fills the memory ends its thread, and not the process of all extensions. */
const resourceLimits = {maxOldGenerationSizeMb: 1024}

/** The preview's end of a thread. */
export class ConfigThread {
  readonly #worker: Worker
  readonly #port: MessagePort
  readonly #sent = new Int32Array(new SharedArrayBuffer(4))
  readonly #patienceMs: number
  readonly #onTrouble: (message: string) => void
  readonly #calls = new Map<number, OpenCall>()
  #lastCallId = 0
  #busy: Promise<undefined> | undefined
  #end: string | undefined

  /** `onTrouble` hears of a throw that belongs to no call, and of an end that `stop` did not ask for. */
  constructor({file, patienceMs}: ThreadOptions, onTrouble: (message: string) => void) {
    this.#patienceMs = patienceMs
    this.#onTrouble = onTrouble
    const {port1, port2: port} = new MessageChannel()
    const workerData: ThreadData = {port, sent: this.#sent}
    this.#port = port1.on('message', (message: ThreadMessage) => this.#receive(message))
    this.#worker = new Worker(file, {workerData, transferList: [port], execArgv: [], resourceLimits})
      .on('error', (error) => this.#fail(messageOf(error)))
      .on('exit', (code) => this.#receive({kind: 'exit', code}))
    this.#port.unref()
    this.#worker.unref()
  }

  get isAlive(): boolean {
    return this.#end === undefined
  }

  /** While it works on a call that outlasted its block, a promise of the end of that. Make no call until then. */
  get busy(): Promise<undefined> | undefined {
    return this.#busy
  }

  /** Blocks for up to `blockMs`. It gives a promise if that is not enough, or at once if the thread has to wait. */
  call<Method extends keyof ThreadCalls>(
    method: Method,
    blockMs: number,
    ...[argument]: Parameters<ThreadCalls[Method]>
  ): OutcomeOf<Method> | Promise<OutcomeOf<Method>> {
    if (this.#end !== undefined) return {failure: this.#end}
    const message: ThreadCall = {callId: ++this.#lastCallId, method, argument}
    const giveUp = (): void => this.#fail(`It gave no answer in ${this.#patienceMs / 1000} seconds`)
    const call: OpenCall = {isWaiting: false, onChange() {}, timer: setTimeout(giveUp, this.#patienceMs)}
    this.#calls.set(message.callId, call)
    this.#port.postMessage(message)
    this.#block(call, blockMs)
    return call.outcome ?? this.#later(call)
  }

  stop(reason = 'It is no longer needed'): void {
    if (this.#end !== undefined) return
    this.#end = `The config’s code was stopped. ${reason}.`
    this.#port.close()
    void this.#worker.terminate()
    for (const callId of this.#calls.keys()) this.#settle(callId, {failure: this.#end})
  }

  #block(call: OpenCall, blockMs: number): void {
    const deadline = performance.now() + blockMs
    while (!call.outcome && !call.isWaiting && performance.now() < deadline) {
      // Read first, so that a message that comes in between ends the wait.
      const count = Atomics.load(this.#sent, 0)
      const received = receiveMessageOnPort(this.#port)
      if (received) this.#receive(received.message)
      else Atomics.wait(this.#sent, 0, count, deadline - performance.now())
    }
  }

  #later(call: OpenCall): Promise<Outcome<never>> {
    let free: (() => void) | undefined
    if (!call.isWaiting) {
      this.#busy = new Promise((resolve) => {
        free = () => {
          free = this.#busy = undefined
          resolve(undefined)
        }
      })
    }
    return new Promise((resolve) => {
      call.onChange = () => {
        if (call.outcome) resolve(call.outcome)
        free?.()
      }
    })
  }

  #receive(message: ThreadMessage): void {
    if (message.kind === 'answer') this.#settle(message.callId, JSON.parse(message.json))
    else if (message.kind === 'exit') this.#fail(`It exited with code ${message.code}`)
    else if (message.kind === 'thrown') this.#onTrouble(`The config’s code threw in the background: ${message.reason}`)
    else this.#update(message.callId, {isWaiting: true})
  }

  #settle(callId: number, outcome: Outcome<never>): void {
    clearTimeout(this.#calls.get(callId)?.timer)
    this.#update(callId, {outcome})
    this.#calls.delete(callId)
  }

  #update(callId: number, news: Partial<OpenCall>): void {
    const call = this.#calls.get(callId)
    if (call) Object.assign(call, news).onChange()
  }

  #fail(reason: string): void {
    if (!this.isAlive) return
    this.stop(reason)
    this.#onTrouble(this.#end ?? reason)
  }
}
