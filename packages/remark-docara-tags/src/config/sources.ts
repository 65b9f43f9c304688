import {createHash} from 'node:crypto'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {lineAt, messageOf} from 'docara-tag-registry/internal'
import type {Package} from 'resolve.exports'
import {attempt} from '../core/attempt.js'
import type {Inputs} from '../core/loaded-config.js'
import {decodeText} from '../files/decode.js'
import {isFile, statOf} from '../files/paths.js'
import {stampOf} from '../files/stamp.js'
import {Fault} from './fault.js'

/** A folder counts as no file. */
function fileStamp(path: string): string {
  const stats = statOf(path)
  return stampOf(stats?.isFile() ? stats : undefined)
}

function namesIn(folder: string): string[] {
  return attempt(() => readdirSync(folder).sort()) ?? []
}

export function lockfilesOf(file: string): string[] {
  const project = /^.*?[\\/](?=node_modules[\\/])/.exec(file)?.[0]
  const names = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock', 'bun.lockb']
  return project ? names.map((name) => project + name).filter(isFile) : []
}

function decode(bytes: Buffer, file: string): string {
  const text = decodeText(bytes)
  if (typeof text === 'string') return text
  const reason = 'Cannot tell the encoding of this file. Save it as UTF-8, or as UTF-16 with a byte-order mark.'
  throw new Fault({file, line: text.badLine}, reason)
}

export function parseJson(source: string, file: string): unknown {
  try {
    return JSON.parse(source)
  } catch (cause) {
    const reason = messageOf(cause)
    // A message has a position, or else quotes up to ten characters on each side of the fault.
    const [, position] = /at position (\d+)/.exec(reason) ?? []
    const [, token, excerpt] = /^Unexpected token '(.)'(?:, \.\.\."(.*)")?/s.exec(reason) ?? []
    const offset = token ? source.indexOf(excerpt ?? token) + (excerpt ? 10 : 0) : (position ?? source.length)
    throw new Fault({file, line: lineAt(source, Number(offset))}, reason.replace(/\s+/g, ' '), {cause})
  }
}

/** Reads files for one load, and remembers all that the load depended on. */
export class Sources {
  readonly texts = new Map<string, string>()
  readonly #missing = new Set<string>()
  readonly #packages = new Set<string>()
  readonly #stamps = new Map<string, string>()
  readonly #listings = new Map<string, string[]>()
  #isTrusted = true

  read(file: string): string {
    const known = this.texts.get(file)
    if (known) return known
    this.#stamps.set(file, fileStamp(file))
    // It counts as read even if it cannot be decoded.
    this.texts.set(file, '')
    const text = decode(
      this.withTool(() => readFileSync(file)),
      file
    )
    this.texts.set(file, text)
    return text
  }

  /** The first of `paths` that is a file. */
  find(paths: string[]): string | undefined {
    for (const path of paths) {
      if (isFile(path)) return path
      this.#missing.add(path)
      this.#stamps.set(path, '')
    }
    return undefined
  }

  /** The names in a folder. The load is outdated once they change. */
  list(folder: string): string[] {
    this.#listings.set(folder, namesIn(folder))
    return namesIn(folder)
  }

  folders(): string[] {
    return [...this.#listings.keys()]
  }

  /** A folder's `package.json`. It counts in `hash` through the files that it leads to. */
  manifestIn(folder: string): Package | undefined {
    const file = this.find([join(folder, 'package.json')])
    if (file) this.#stamps.set(file, fileStamp(file))
    return file ? attempt(() => JSON.parse(decode(readFileSync(file), file))) : undefined
  }

  /** Notes a file that Node loads by itself. */
  notePackage(file: string): void {
    this.#packages.add(file)
    this.#stamps.set(file, fileStamp(file))
  }

  /** Runs a tool. Unless it finds a fault in the project, its failure may pass, so the load is never current. */
  withTool<Result>(action: () => Result): Result {
    try {
      return action()
    } catch (error) {
      if (!(error instanceof Fault)) this.#isTrusted = false
      throw error
    }
  }

  /** The entry files of the imported packages, and their lockfiles. */
  packageFiles(): string[] {
    return [...new Set([...this.#packages].flatMap((file) => [file, ...lockfilesOf(file)]))]
  }

  readsEnvironment(): boolean {
    return [...this.texts].some(
      ([file, text]) => !/\.mdx?$/i.test(file) && /\bprocess\b/.test(text) && /\benv\b/.test(text)
    )
  }

  inputs(): Inputs {
    const isCurrent = (): boolean =>
      this.#isTrusted &&
      [...this.#stamps].every(([path, stamp]) => fileStamp(path) === stamp) &&
      [...this.#listings].every(([folder, names]) => String(namesIn(folder)) === String(names))
    return {files: [...this.texts.keys()], missing: [...this.#missing], isCurrent}
  }

  hash(env: string): string {
    const words = new Set([...this.texts.values()].join(' ').match(/\w\w+/g))
    // No other value is read, as Turbopack notes each read, and some variables differ in every run.
    const names = Object.keys(process.env).filter((name) => words.has(name))
    const variables = names.map((name) => [name, process.env[name]])
    const hash = createHash('sha256').update(JSON.stringify([env, [...this.texts].sort(), variables.sort()]))
    const witnesses = new Set<string>()
    for (const file of [...this.#packages].sort()) {
      // A lockfile also tells of a package's dependencies, and outlasts an install of the same versions.
      const locks = lockfilesOf(file)
      hash.update(locks.length > 0 ? file : `${file} ${this.#stamps.get(file)}`)
      for (const witness of [file, ...locks]) if (isFile(witness)) witnesses.add(witness)
    }
    for (const witness of witnesses) hash.update(readFileSync(witness))
    return hash.digest('hex').slice(0, 32)
  }
}
