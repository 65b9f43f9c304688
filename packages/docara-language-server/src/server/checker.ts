// Keys that reach the server together are one change.
const shortestPause = 2

/**
 * Decides when a page is checked: when typing pauses, measured against how long a check takes. However many keys come
 * during a check, one more follows it.
 */
export class Checker {
  /** Gives the milliseconds that it took. */
  readonly #check: () => Promise<number>
  #duration = 0
  #lastChange = Number.NEGATIVE_INFINITY
  #timer: NodeJS.Timeout | undefined
  #isRunning = false
  #isDue = false

  constructor(check: () => Promise<number>) {
    this.#check = check
  }

  changed(): void {
    const now = performance.now()
    const gap = now - this.#lastChange
    this.#lastChange = now
    // A check cannot be called off, so one that starts on the first key of a burst would hold up that of the last.
    const least = this.#duration / 8
    const inBurst = gap < this.#duration ? Math.min(1.5 * gap, this.#duration) : 0

    this.cancel()
    this.#timer = setTimeout(() => this.#run(), Math.max(least, inBurst, shortestPause))
  }

  cancel(): void {
    clearTimeout(this.#timer)
    this.#isDue = false
  }

  async #run(): Promise<void> {
    this.#isDue = true
    if (this.#isRunning) return
    this.#isRunning = true
    while (this.#isDue) {
      this.#isDue = false
      this.#duration = await this.#check()
    }
    this.#isRunning = false
  }
}
