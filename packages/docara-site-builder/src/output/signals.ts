// A handler cannot run while a site's code loops on this thread. So signals are left to end the process by themselves,
// except while a build is moved into place.
import {setImmediate as nextTurn} from 'node:timers/promises'

const statuses = {SIGHUP: 129, SIGINT: 130, SIGTERM: 143}
const idleTurnMs = 0.2
const maxTurns = 50
// A page that is being rendered has `process.exit` taken away.
const exit = process.exit.bind(process)

/** The latest hold, which has ended when this settles. */
export let signalHold: Promise<void> = Promise.resolve()

/** Makes a signal end the process only between turns of the event loop. Returns the function that undoes this. */
export function handleSignals(): () => void {
  const handlers = Object.entries(statuses).map(([signal, status]) => [signal, () => exit(status)] as const)
  for (const [signal, handler] of handlers) process.on(signal, handler)
  return () => {
    for (const [signal, handler] of handlers) process.off(signal, handler)
  }
}

/** Keeps a signal waiting until the code that is now running has returned. */
export function holdSignals(): void {
  signalHold = afterLookingForSignals().then(handleSignals())
}

/**
 * Only after two turns is the loop sure to have looked. A signal that comes between its look and the end of the hold is
 * lost, so the hold ends with a turn that had nothing else to do.
 */
async function afterLookingForSignals(): Promise<void> {
  await nextTurn()
  for (let turn = 0; turn < maxTurns; turn++) {
    const start = performance.now()
    await nextTurn()
    if (performance.now() - start < idleTurnMs) return
  }
}
