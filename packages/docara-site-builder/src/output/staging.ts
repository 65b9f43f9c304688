import {lstatSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {isInside} from 'remark-docara-tags/internal-files'
import {InputError} from '../problems.js'
import {retryWhileHeld} from './retry.js'

export const cacheFolder = '.docara-cache'

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** Removes a folder, then its parents while they lie in `limit`, as long as they are empty. */
export function removeEmptyFolders(folder: string, limit: string): void {
  try {
    for (let path = folder; isInside(limit, path); path = dirname(path)) rmdirSync(path)
  } catch {
    // The first folder that holds something ends the climb.
  }
}

/** A scratch folder inside the output, where files wait until a whole build has succeeded. */
export class Staging {
  readonly #folder: string
  /** The outermost folder that was made for it. */
  #created: string | undefined
  #isOpen = false
  #count = 0

  constructor(output: string, suffix = '') {
    this.#folder = join(output, cacheFolder, `staging-${process.pid}${suffix}`)
  }

  /** Makes the folder if need be, and returns it. */
  open(): string {
    if (this.#isOpen) return this.#folder
    try {
      this.#make()
    } catch (error) {
      if (!/^(?:EACCES|EPERM|EROFS)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error
      const advice = 'Make it writable, or name another output folder with `--out`.'
      throw new InputError(
        {file: dirname(this.#folder)},
        `The build keeps its cache here, and may not write to it. ${advice}`
      )
    }
    this.#isOpen = true
    process.on('exit', this.close)
    return this.#folder
  }

  #make(): void {
    const parent = dirname(this.#folder)
    // A link here would lead outside the output.
    if (lstatSync(parent, {throwIfNoEntry: false})?.isDirectory() === false) rmSync(parent)
    this.#created = mkdirSync(parent, {recursive: true})
    for (const name of readdirSync(parent)) {
      const pid = Number(/^staging-(\d+)/.exec(name)?.[1])
      if (name === basename(this.#folder) || (pid && !isRunning(pid)))
        retryWhileHeld(() => rmSync(join(parent, name), {recursive: true, force: true}))
    }
    mkdirSync(this.#folder)
  }

  /** Writes a new file, and returns its path. */
  add(content: string | Uint8Array): string {
    const file = `${this.open()}/${this.#count++}`
    writeFileSync(file, content)
    return file
  }

  /** Replaces a file in one step. */
  replace(file: string, content: string | Uint8Array): void {
    const staged = this.add(content)
    if (lstatSync(file, {throwIfNoEntry: false})?.isDirectory()) removeEmptyFolders(file, file)
    retryWhileHeld(() => renameSync(staged, file))
  }

  readonly close = (): void => {
    if (!this.#isOpen) return
    this.#isOpen = false
    process.off('exit', this.close)
    retryWhileHeld(() => rmSync(this.#folder, {recursive: true, force: true}))
    if (this.#created) removeEmptyFolders(dirname(this.#folder), this.#created)
  }
}
