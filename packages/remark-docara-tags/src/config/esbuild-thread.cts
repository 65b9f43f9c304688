// Passes each job to esbuild's process, which ends when it is idle, and wakes the caller when the answer is there.
const {fork}: typeof import('node:child_process') = require('node:child_process')
const {parentPort}: typeof import('node:worker_threads') = require('node:worker_threads')

const idleMs = 30_000
let child: ReturnType<typeof fork> | undefined
let idle: NodeJS.Timeout | undefined

parentPort?.on('message', async ({job, port, signal}) => {
  clearTimeout(idle)
  const outcome = await new Promise((answer, fail) => {
    // The host's options, such as `--inspect` or a loader, are not for it. Only Plug'n'Play needs its own.
    const env = {...process.env, ...(!process.versions.pnp && {NODE_OPTIONS: ''})}
    if (!child?.connected) child = fork(require.resolve('./esbuild-process.cjs'), {execArgv: [], env, stdio: 'ignore'})
    for (const event of ['error', 'exit']) child.removeAllListeners(event).on(event, fail)
    // In watch mode, Node sends messages of its own on this channel.
    const onMessage = ({outcome}: {outcome?: unknown}): unknown => outcome && answer(outcome)
    child.removeAllListeners('message').on('message', onMessage).send(job)
  }).catch((reason) => `Its process ended with ${reason}.`)
  port.postMessage(outcome)
  Atomics.store(signal, 0, 1)
  Atomics.notify(signal, 0)
  idle = setTimeout(() => child?.connected && child.disconnect(), idleMs)
})
