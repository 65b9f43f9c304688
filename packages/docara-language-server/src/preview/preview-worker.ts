import {MessageChannel, type MessagePort, receiveMessageOnPort, Worker} from 'node:worker_threads'
import {messageOf} from 'docara-tag-registry/internal'
import type {Outcome, PreviewCall, PreviewCalls, RelayData, WorkerMessage} from './worker-calls.js'

export interface WorkerOptions {
  /** The compiled `relay.ts` and `worker.ts`. */
  relayFile: string
  workerFile: string
  /** Code that takes this long is taken to hang. */
  patienceMs: number
}

type OutcomeOf<Method extends keyof PreviewCalls> = Outcome<Awaited<ReturnType<PreviewCalls[Method]>>>

interface OpenCall {
  /** Whether the worker has said that it waits for a promise, and so is free for other calls. */
  isWaiting: boolean
  outcome?: Outcome<never>
  /** Runs when either of those changes. */
  onChange(): void
  timer: NodeJS.Timeout
}

/** The preview's end of a worker. */
export class PreviewWorker {
  readonly #port: MessagePort
  readonly #sent = new Int32Array(new SharedArrayBuffer(4))
  readonly #patienceMs: number
  readonly #onTrouble: (message: string) => void
  readonly #calls = new Map<number, OpenCall>()
  #lastCallId = 0
  #busy: Promise<undefined> | undefined
  #end: string | undefined

  /** `onTrouble` hears of a throw that belongs to no call, and of an end that `stop` did not ask for. */
  constructor({relayFile, workerFile, patienceMs}: WorkerOptions, cwd: string, onTrouble: (message: string) => void) {
    this.#patienceMs = patienceMs
    this.#onTrouble = onTrouble
    const {port1, port2: port} = new MessageChannel()
    const workerData: RelayData = {port, sent: this.#sent, workerFile, cwd}
    this.#port = port1.on('message', (message: WorkerMessage) => this.#receive(message))
    this.#port.unref()
    new Worker(relayFile, {workerData, transferList: [port], execArgv: []})
      .on('error', (error) => this.#fail(messageOf(error)))
      .unref()
  }

  get isAlive(): boolean {
    return this.#end === undefined
  }

  /** While it works on a call that outlasted its block, a promise of the end of that. Make no call until then. */
  get busy(): Promise<undefined> | undefined {
    return this.#busy
  }

  /** Blocks for up to `blockMs`. It gives a promise if that is not enough, or at once if the worker has to wait. */
  call<Method extends keyof PreviewCalls>(
    method: Method,
    blockMs: number,
    ...[argument]: Parameters<PreviewCalls[Method]>
  ): OutcomeOf<Method> | Promise<OutcomeOf<Method>> {
    if (this.#end !== undefined) return {failure: this.#end}
    const message: PreviewCall = {callId: ++this.#lastCallId, method, argument}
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
    // The relay then kills the process, and ends with it.
    this.#port.close()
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

  #receive(message: WorkerMessage): void {
    if (message.kind === 'answer') this.#settle(message.callId, JSON.parse(message.json))
    else if (message.kind === 'end') this.#fail(message.reason)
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
