// The folder that `plain` writes to. It keeps a list of what it wrote, so that a later run takes none of that for a
// source, and removes the copy of a page that has gone or has become a draft.
import {appendFileSync, mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join, relative, resolve, sep} from 'node:path'
import {isListOfTexts} from 'docara-tag-registry/internal'
import {attempt} from '../core/attempt.js'
import {isInside, realPath} from '../files/paths.js'
import {readText} from '../files/stored-page.js'

const listName = '.docara-plain.json'

export class OutFolder {
  readonly #folder: string
  /** Several calls may share the folder, so each has a list of its own, by the paths that it names. */
  readonly #lists: Record<string, unknown>
  readonly #key: string
  readonly #earlier: Set<string>
  readonly #written = new Set<string>()

  constructor(folder: string, sources: string[]) {
    this.#folder = resolve(folder)
    this.#lists = Object(attempt(() => JSON.parse(readText(join(folder, listName)) ?? '')))
    this.#key = sources.map((path) => relative(folder, path).replaceAll(sep, '/')).join(' ')
    const names = Object.values(this.#lists).flatMap((list) => (isListOfTexts(list) ? list : []))
    this.#earlier = new Set(names.map((name) => this.pathOf(name)))
  }

  pathOf(name: string): string {
    return join(this.#folder, name)
  }

  isEarlierCopy(path: string): boolean {
    return this.#earlier.has(path)
  }

  /** A second text of one name is added to the first. */
  write(name: string, text: string): void {
    const path = this.pathOf(name)
    if (this.#written.has(name)) return void appendFileSync(path, text)
    mkdirSync(dirname(path), {recursive: true})
    // A link there would lead the text elsewhere.
    rmSync(path, {force: true})
    writeFileSync(path, text)
    this.#written.add(name)
  }

  finish(): void {
    const before = this.#lists[this.#key]
    for (const name of isListOfTexts(before) ? before : []) {
      const path = this.pathOf(name)
      if (!this.#written.has(name) && isInside(realPath(this.#folder), realPath(path))) rmSync(path, {force: true})
    }
    this.write(listName, `${JSON.stringify({...this.#lists, [this.#key]: [...this.#written]}, null, 2)}\n`)
  }
}
