/** What Windows answers while a virus scanner or an indexer has a file open. */
const heldCodes = ['EPERM', 'EACCES', 'EBUSY']
const pausesInMs = [10, 30, 100, 300, 600, 1000]

/** Runs a rename or a removal, and again while its file is held. It blocks, so that no signal gets in between. */
export function retryWhileHeld(change: () => void): void {
  for (const pause of pausesInMs) {
    try {
      change()
      return
    } catch (error) {
      if (!heldCodes.includes((error as NodeJS.ErrnoException).code ?? '')) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
  change()
}
