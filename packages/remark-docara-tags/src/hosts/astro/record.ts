import {createHash} from 'node:crypto'
import {mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {isOwnMessage} from '../../messages.js'
import {lineMapper, storedText} from '../page-text.js'
import type {Logger} from './host.js'

type Line = [level: keyof Logger, text: string]

/** A page's messages, kept for the builds in which Astro takes the page from its cache. */
interface Kept {
  path: string
  state: string
  lines: Line[]
}

const hash = (text: string): string => createHash('sha256').update(text).digest('hex')

/** Prints each page's messages once, as Astro prints none. */
export class Reporter {
  /** The text that each page had when it was last rendered. */
  readonly #rendered = new Map<string, string>()
  readonly #keptNow = new Set<string>()
  readonly #logger: Logger
  readonly #folder: string | undefined
  readonly #cacheKey: string

  constructor(logger: Logger, cacheDir: {href: string} | undefined, cacheKey: string) {
    this.#logger = logger
    this.#folder = cacheDir && join(fileURLToPath(cacheDir.href), 'docara-tags')
    this.#cacheKey = cacheKey
  }

  hasSeen(path: string): boolean {
    return this.#rendered.has(path)
  }

  report(file: VFile): void {
    const text = hash(String(file))
    if (this.#rendered.get(file.path ?? text) === text) return
    this.#rendered.set(file.path ?? text, text)

    const messages = file.messages.filter(isOwnMessage)
    if (messages.length === 0) return
    const describe = describer(file)
    const lines = messages.map((message): Line => [message.fatal === undefined ? 'info' : 'warn', describe(message)])
    this.#print(lines)
    if (file.path && file.extname !== '.mdx') this.#keep(file.path, lines)
  }

  repeatForCachedPages(): void {
    const folder = this.#folder
    for (const name of (folder && attempt(() => readdirSync(folder))) || []) {
      const entry = join(folder ?? '', name)
      const kept = attempt((): Kept => JSON.parse(readFileSync(entry, 'utf8')))
      if (kept && this.#keptNow.has(kept.path)) continue
      if (kept && !this.hasSeen(kept.path) && kept.state === this.#stateOf(kept.path)) this.#print(kept.lines)
      else attempt(() => rmSync(entry))
    }
  }

  #print(lines: Line[]): void {
    for (const [level, text] of lines) this.#logger[level](text)
  }

  #stateOf(path: string): string | undefined {
    return attempt(() => hash(this.#cacheKey + readFileSync(path, 'utf8')))
  }

  #keep(path: string, lines: Line[]): void {
    const [folder, state] = [this.#folder, this.#stateOf(path)]
    if (!folder || !state) return
    this.#keptNow.add(path)
    attempt(() => {
      mkdirSync(folder, {recursive: true})
      writeFileSync(join(folder, `${hash(path)}.json`), JSON.stringify({path, state, lines} satisfies Kept))
    })
  }
}

/** Puts the file and the true line in the text of a fatal message, which is all that Astro prints of it. */
export function locateErrors<Result>(file: VFile | null | undefined, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    if (!file || !isOwnMessage(error)) throw error
    error.message = describer(file)(error)
    throw error
  }
}

/** Astro parses a page without its front matter, so lines are mapped to those of the file. */
function describer(file: VFile): (message: VFileMessage) => string {
  const {path = 'Markdown from a loader', cwd} = file
  const name = path.startsWith(cwd + sep) ? path.slice(cwd.length + 1) : path
  // In MDX, the front matter has become blank lines.
  const trueLine = lineMapper(String(file), file.extname === '.mdx' ? String(file) : storedText(file))
  return ({line = 1, column = 1, reason, ruleId}) => `${name}:${trueLine(line)}:${column}: ${reason} [${ruleId}]`
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
