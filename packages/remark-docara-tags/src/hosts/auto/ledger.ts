// A host with a cache compiles a page again only when the page changes, and may do so in any of several processes.
// A ledger on disk makes up for both: it knows which configs the cached pages were made with, and their warnings.
import {createHash, randomUUID} from 'node:crypto'
import {mkdirSync, readdirSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {VFile} from 'vfile'
import {folderOf, statOf} from '../../config/find.js'
import {stateOf, whenLoaded} from '../page-config.js'
import type {Memory} from './memory.js'
import {pathOf, readText, storedText} from '../page-text.js'

interface ConfigRecord {
  /** A folder with pages. */
  folder: string
  state: string
}

interface WarningRecord {
  path: string
  version: string
  warning: string
}

const pollInterval = 400

export class Ledger implements Memory {
  readonly folder: string
  /** The file that holds `key`. */
  readonly keyFile: string

  constructor(folder: string) {
    this.folder = folder
    this.keyFile = join(folder, 'key')
  }

  /** Changes whenever the cached pages are outdated. */
  get key(): string | undefined {
    return readText(this.keyFile)
  }

  visit(file: VFile): void {
    const path = pathOf(file)
    const record = {folder: folderOf(path), state: stateOf(path)}
    if (record.state !== undefined) create(join(this.folder, 'configs', digest(JSON.stringify(record))), record)

    const page = this.#folderOfPage(path)
    for (const name of list(page)) if (!name.startsWith(digest(storedText(file)))) remove(join(page, name))
  }

  isNew(path: string, text: string, warning: string): boolean {
    const record: WarningRecord = {path, version: digest(text), warning}
    return create(join(this.#folderOfPage(path), `${record.version}-${digest(warning)}`), record)
  }

  /** Renews the key if a config, the options or this package has changed, and says whether it did. */
  refresh(options: object): boolean {
    const own = fileURLToPath(import.meta.url)
    const setup = digest(JSON.stringify([own, statOf(own)?.mtimeMs, options]))
    const isFresh = this.key?.startsWith(setup) && this.#configs().every(({folder, state}) => stateOf(folder) === state)
    if (!isFresh) this.#renew(setup)
    return !isFresh
  }

  /** Loads the recorded configs, so that `refresh` need not take an asynchronous one for changed. */
  async load(): Promise<void> {
    for (const {folder} of this.#configs()) await whenLoaded(folder)
  }

  /** Prints the warnings of the pages that have not changed, as the host will take them from its cache. */
  replay(): void {
    const warnings: string[] = []
    for (const page of list(join(this.folder, 'pages')).map((name) => join(this.folder, 'pages', name))) {
      const records = read<WarningRecord>(page)
      const text = records[0] && readText(records[0].path)
      const current = records.filter(({version}) => text !== undefined && version === digest(text))
      if (current.length === 0) remove(page)
      warnings.push(...current.map(({warning}) => warning))
    }
    for (const warning of warnings.sort(new Intl.Collator('en', {numeric: true}).compare)) console.warn(warning)
  }

  /** For a dev server: calls `onChange` when the config of a compiled page changes. Keeps no process alive. */
  watch(onChange: () => void): void {
    const seen = new Map<string, string | undefined>()
    const poll = async (): Promise<void> => {
      await this.load()
      // Against what this process saw, as a worker with other environment variables records another state.
      const folders = this.#configs().map(({folder}) => [folder, stateOf(folder)] as const)
      if (folders.some(([folder, state]) => seen.has(folder) && seen.get(folder) !== state)) onChange()
      for (const [folder, state] of folders) seen.set(folder, state)
      setTimeout(poll, pollInterval).unref()
    }
    setTimeout(poll, pollInterval).unref()
  }

  #renew(setup: string): void {
    for (const name of ['configs', 'pages']) remove(join(this.folder, name))
    mkdirSync(this.folder, {recursive: true})
    writeFileSync(this.keyFile, `${setup}-${randomUUID()}`)
  }

  #configs(): ConfigRecord[] {
    return read(join(this.folder, 'configs'))
  }

  #folderOfPage(path: string): string {
    return join(this.folder, 'pages', digest(path))
  }
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 24)
}

/** Writes a record unless it exists. Of several processes that try, one succeeds. */
function create(path: string, record: object): boolean {
  try {
    mkdirSync(dirname(path), {recursive: true})
    writeFileSync(path, JSON.stringify(record), {flag: 'wx'})
    return true
  } catch (error) {
    if ((error as {code?: string}).code === 'EEXIST') return false
    throw error
  }
}

function list(folder: string): string[] {
  return statOf(folder) ? readdirSync(folder) : []
}

function read<Entry>(folder: string): Entry[] {
  return list(folder).flatMap((name) => {
    try {
      return JSON.parse(readText(join(folder, name)) ?? '') as Entry
    } catch {
      // Another process is writing it.
      return []
    }
  })
}

function remove(path: string): void {
  rmSync(path, {recursive: true, force: true})
}
