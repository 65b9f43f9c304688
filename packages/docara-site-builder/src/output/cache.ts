import {existsSync, readdirSync, readFileSync, realpathSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {hash} from '../hash.js'
import {stampOf} from '../read/files.js'

/** Changes with a package's code, that of the workspace packages under it, and the versions of the others. */
function codeStamps(folder: string): string[] {
  const {dependencies = {}} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const built = readdirSync(join(folder, 'dist'), {recursive: true, encoding: 'utf8'})
  return [
    ...built.filter((file) => file.endsWith('.js')).map((file) => stampOf(join(folder, 'dist', file))),
    ...Object.entries<string>(dependencies).flatMap(([name, range]) => {
      const link = join(folder, 'node_modules', name)
      if (!existsSync(link)) return range
      return range.startsWith('workspace:') ? codeStamps(realpathSync(link)) : realpathSync(link)
    })
  ]
}

export const builderVersion = hash(codeStamps(fileURLToPath(new URL('../..', import.meta.url))).join())

/** Values by the hash of what they were made from. A file that is damaged, or from another builder, is ignored. */
export class Cache<Value> {
  #entries = new Map<string, Value>()
  #used = new Set<string>()
  #isSaved = false

  constructor(file: string) {
    try {
      const bytes = readFileSync(file)
      const split = bytes.indexOf('\n')
      const body = bytes.subarray(split + 1)
      if (bytes.toString('utf8', 0, split) !== builderVersion + hash(body)) return
      this.#entries = new Map(JSON.parse(body.toString()))
      this.#isSaved = true
    } catch {
      // Without a readable cache, everything is built again.
    }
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

  /** Calls `write` with the file's new text, unless the file is up to date. */
  save(write: (text: string) => void): void {
    if (this.#isSaved) return
    const body = JSON.stringify([...this.#entries].sort(([a], [b]) => (a < b ? -1 : 1)))
    write(`${builderVersion}${hash(body)}\n${body}`)
    this.#isSaved = true
  }
}
