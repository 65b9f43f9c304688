// A thread between the preview and a worker's process, as a caller can block on a thread alone.
// The user's code does not run here: a loop that fills an array would end the process of all extensions.
import {fork} from 'node:child_process'
import {workerData} from 'node:worker_threads'
import type {PreviewCall, RelayData, WorkerMessage} from './worker-calls.js'

const {port, sent, workerFile, cwd}: RelayData = workerData

function send(message: WorkerMessage): void {
  port.postMessage(message)
  Atomics.add(sent, 0, 1)
  Atomics.notify(sent, 0)
}

// The server runs the same config, and shows what it prints.
const child = fork(workerFile, {cwd, execArgv: [], env: {...process.env, ELECTRON_RUN_AS_NODE: '1'}, stdio: 'ignore'})
  .on('message', (message: WorkerMessage | null) => message && send(message))
  .on('error', ({message}) => send({kind: 'end', reason: message}))
  .on('close', (code, signal) => send({kind: 'end', reason: `Its process ended with ${signal ?? `code ${code}`}`}))
// A call can fail to arrive only if the process has ended, which `close` tells better.
port.on('message', (call: PreviewCall) => child.send(call, () => {}))
port.on('close', () => child.kill('SIGKILL'))
