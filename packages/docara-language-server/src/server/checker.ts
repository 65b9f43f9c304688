// Keys that reach the server together are one change.
const shortestPause = 2

/**
 * Decides when a page is checked. A lone key is checked at once. Keys that come faster than a check takes are left
 * until they pause, and however many come during a check, one more follows it.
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
    const pause = gap < this.#duration ? Math.min(2 * gap, this.#duration) : 0

    this.cancel()
    this.#timer = setTimeout(() => this.#run(), Math.max(pause, shortestPause))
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
