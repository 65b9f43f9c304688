import {readFileSync} from 'node:fs'
import {hash} from '../hash.js'
import {builderVersion} from '../installation.js'

/** Values by the hash of what they were made from. A file that is damaged, or from another builder, is ignored. */
export class Cache<Value> {
  #entries = new Map<string, Value>()
  /** The site's compiled code, by file name. */
  #code: Record<string, string> = {}
  #used = new Set<string>()
  #isSaved = false

  constructor(file: string) {
    try {
      const bytes = readFileSync(file)
      const split = bytes.indexOf('\n')
      const body = bytes.subarray(split + 1)
      if (bytes.toString('utf8', 0, split) !== builderVersion + hash(body)) return
      const {code, entries} = JSON.parse(body.toString())
      this.#entries = new Map(entries)
      this.#code = code
      this.#isSaved = true
    } catch {
      // Without a readable cache, everything is built again.
    }
  }

  get code(): Record<string, string> {
    return this.#code
  }

  set code(code: Record<string, string>) {
    if (JSON.stringify(code) !== JSON.stringify(this.#code)) this.#isSaved = false
    this.#code = code
  }

  get(key: string): Value | undefined {
    this.#used.add(key)
    return this.#entries.get(key)
  }

  set(key: string, value: Value): void {
    this.#entries.set(key, value)
    this.#isSaved = false
  }

  values(): Iterable<Value> {
    return this.#entries.values()
  }

  /** Forgets what has not been asked for since the last call. */
  sweep(): void {
    for (const key of this.#entries.keys()) {
      if (!this.#used.has(key) && this.#entries.delete(key)) this.#isSaved = false
    }
    this.#used.clear()
  }

  /** The file's new content, unless the file is up to date. */
  serialize(): Uint8Array | undefined {
    if (this.#isSaved) return undefined
    const entries = [...this.#entries].sort(([a], [b]) => (a < b ? -1 : 1))
    const body = Buffer.from(JSON.stringify({code: this.#code, entries}))
    this.#isSaved = true
    return Buffer.concat([Buffer.from(`${builderVersion}${hash(body)}\n`), body])
  }
}
