import {readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import {Staging} from './staging.js'

/**
 * The folder in which the config loader keeps compiled code. It is a scratch folder, whose files are stored in the
 * cache, so that a build that fails leaves nothing behind.
 */
export class CodeCache {
  readonly #staging: Staging
  readonly #stored: () => Record<string, string>
  #isFilled = false

  constructor(output: string, stored: () => Record<string, string>) {
    this.#staging = new Staging(output, '-code')
    this.#stored = stored
  }

  readonly folder = (): string => {
    const folder = this.#staging.open()
    for (const [name, code] of Object.entries(this.#isFilled ? {} : this.#stored())) {
      writeFileSync(join(folder, basename(name)), code)
    }
    this.#isFilled = true
    return folder
  }

  read(): Record<string, string> {
    const names = this.#isFilled ? readdirSync(this.folder()).sort() : []
    return Object.fromEntries(names.map((name) => [name, readFileSync(join(this.folder(), name), 'utf8')]))
  }

  close(): void {
    this.#staging.close()
  }
}
