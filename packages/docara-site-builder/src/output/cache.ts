import {readFileSync} from 'node:fs'
import {hash} from '../hash.js'
import {builderVersion} from '../installation.js'

/** Values by the hash of what they were made from. A file that is damaged, or from another builder, is ignored. */
export class Cache<Value> {
  /** Each with its line of the file, so that saving has little left to do. */
  #entries = new Map<string, {value: Value; line: Buffer}>()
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
      const [code, ...lines] = linesOf(body)
      this.#code = JSON.parse(String(code))
      for (const line of lines) {
        const [key, value] = JSON.parse(line.toString())
        this.#entries.set(key, {value, line})
      }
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
    return this.#entries.get(key)?.value
  }

  set(key: string, value: Value): void {
    this.#entries.set(key, {value, line: lineOf([key, value])})
    this.#isSaved = false
  }

  values(): Value[] {
    return [...this.#entries.values()].map(({value}) => value)
  }

  /** Forgets what has not been asked for since the last call. */
  sweep(): void {
    for (const key of this.#entries.keys()) {
      if (!this.#used.has(key) && this.#entries.delete(key)) this.#isSaved = false
    }
    this.#used.clear()
  }

  /** The file's new content, with the values that `isKept` chooses, unless the file is up to date. */
  serialize(isKept: (value: Value) => boolean): Uint8Array | undefined {
    if (this.#isSaved) return undefined
    const entries = [...this.#entries].filter(([, {value}]) => isKept(value)).sort(([a], [b]) => (a < b ? -1 : 1))
    const body = Buffer.concat([lineOf(this.#code), ...entries.map(([, {line}]) => line)])
    this.#isSaved = true
    return Buffer.concat([Buffer.from(`${builderVersion}${hash(body)}\n`), body])
  }
}

function lineOf(value: unknown): Buffer {
  return Buffer.from(`${JSON.stringify(value)}\n`)
}

function linesOf(bytes: Buffer): Buffer[] {
  const lines: Buffer[] = []
  for (let start = 0; start < bytes.length; start += lines.at(-1)?.length ?? 0) {
    lines.push(bytes.subarray(start, bytes.indexOf(10, start) + 1 || bytes.length))
  }
  return lines
}
