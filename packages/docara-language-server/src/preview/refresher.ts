const retryMs = 1000
/** There may be no preview to answer. */
const maxTries = 4

/** Asks for a refresh until a render follows, as VS Code drops one that comes while an update of its own is due. */
export class Refresher {
  readonly #refresh: () => void
  #retry: NodeJS.Timeout | undefined

  constructor(refresh: () => void) {
    this.#refresh = refresh
  }

  ask(tries: number = maxTries): void {
    this.stop()
    if (tries > 1) this.#retry = setTimeout(() => this.ask(tries - 1), retryMs)
    this.#refresh()
  }

  stop(): void {
    clearTimeout(this.#retry)
  }
}
