// Astro keeps a collection's page by its own text, and has no way to learn what else it read. So a record beside that
// cache does. When any of it has changed the record gets a new key, and Astro, which sees a new config, starts afresh.
import {randomUUID} from 'node:crypto'
import {appendFileSync, mkdirSync, writeFileSync} from 'node:fs'
import {dirname} from 'node:path'
import type {VFile} from 'vfile'
import {pageStateOf} from '../../core/page-state.js'
import {digestOf} from '../../files/stamp.js'
import {readText} from '../../files/stored-page.js'
import {configAt, configUsedBy} from '../../project/page-config.js'
import {tagFilesNamedBy} from '../inputs.js'
import {type Notice, pageNotices} from '../report.js'

/** One line of the file. Each is added as soon as it is known, as a build may fail after Astro has saved its cache. */
interface Entry {
  kind: 'setup' | 'file' | 'config' | 'page'
  /** For the set-up, the record's key. */
  path: string
  state: string
  notices?: Notice[]
}

export class ReadRecord {
  /** Hears of each file that a page reads for the first time. */
  onNewFile: (path: string) => void = () => {}
  readonly #file: string | undefined
  readonly #entries = new Map<string, Entry>()

  /** Without a `file`, nothing is kept. `setup` stands for the options. */
  constructor(file: string | undefined, setup: string) {
    this.#file = file
    for (const entry of readEntries(file)) this.#entries.set(idOf(entry), entry)
    const isCurrent = this.#all('file').every(({path, state}) => digestOf(path) === state)
    if (!isCurrent || this.#all('setup')[0]?.state !== setup) this.#renew(setup)
  }

  get key(): string {
    return this.#all('setup')[0]?.path ?? ''
  }

  get files(): string[] {
    return this.#all('file').map(({path}) => path)
  }

  get hasConfigs(): boolean {
    return this.#all('config').length > 0
  }

  /** A config also changes with its packages and the environment, which only loading it tells. */
  async checkConfigs(): Promise<void> {
    for (const {path, state} of this.#all('config')) {
      if ((await hashOfConfig(path)) !== state) return this.#renew(this.#all('setup')[0]?.state ?? '')
    }
  }

  hasChanged(path: string): boolean {
    const entry = this.#entries.get(idOf({kind: 'file', path}))
    return entry !== undefined && entry.state !== digestOf(path)
  }

  note(page: VFile): void {
    const {reads} = pageStateOf(page)
    for (const path of [...reads.keys(), ...tagFilesNamedBy(page)]) {
      if (this.#entries.has(idOf({kind: 'file', path}))) continue
      this.#add({kind: 'file', path, state: digestOf(path, reads.get(path))})
      this.onNewFile(path)
    }
    const {file, hash} = configUsedBy(page)
    if (file && !this.#entries.has(idOf({kind: 'config', path: file})))
      this.#add({kind: 'config', path: file, state: hash})

    // Astro compiles MDX in each build.
    const notices = page.path && page.extname !== '.mdx' ? pageNotices(page) : []
    if (notices.length > 0) this.#add({kind: 'page', path: page.path, state: digestOf(page.path), notices})
  }

  /** The messages of the pages that are as they were, but for those in `rendered`. */
  noticesOfCachedPages(rendered: ReadonlySet<string>): Notice[] {
    return this.#all('page')
      .filter(({path, state}) => !rendered.has(path) && digestOf(path) === state)
      .flatMap(({notices = []}) => notices)
  }

  #all(kind: Entry['kind']): Entry[] {
    return [...this.#entries.values()].filter((entry) => entry.kind === kind)
  }

  #renew(setup: string): void {
    this.#entries.clear()
    this.#add({kind: 'setup', path: randomUUID(), state: setup}, writeFileSync)
  }

  #add(entry: Entry, write: (file: string, text: string) => void = appendFileSync): void {
    const line = JSON.stringify(entry)
    if (line === JSON.stringify(this.#entries.get(idOf(entry)))) return
    this.#entries.set(idOf(entry), entry)
    if (!this.#file) return
    mkdirSync(dirname(this.#file), {recursive: true})
    write(this.#file, `${line}\n`)
  }
}

function idOf({kind, path}: Pick<Entry, 'kind' | 'path'>): string {
  return `${kind} ${path}`
}

/** Nothing if it is broken, which rendering its pages reports. */
async function hashOfConfig(path: string): Promise<string | undefined> {
  try {
    return (await configAt(path)).hash
  } catch {
    return undefined
  }
}

/** None if the file is absent, or was cut off. */
function readEntries(file: string | undefined): Entry[] {
  try {
    return (readText(file ?? '') ?? '')
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line))
  } catch {
    return []
  }
}
