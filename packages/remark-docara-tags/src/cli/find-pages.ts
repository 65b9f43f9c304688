// Finds the Markdown files that a call names.
import {type Dirent, readdirSync} from 'node:fs'
import {dirname, join, relative, resolve, sep} from 'node:path'
import ignore, {type Ignore} from 'ignore'
import {realPath, statOf} from '../files/paths.js'
import {readText} from '../files/stored-page.js'
import {WrongCall} from './usage.js'

export interface FoundPage {
  path: string
  /** Its path from the folder that was named, with `/`. */
  name: string
  /** Whether the call names the file itself. */
  isNamed: boolean
}

interface Rules {
  folder: string
  ignored: Ignore
}

export const markdownExtension: RegExp = /\.mdx?$/i

/** Each file once, in the order of the call and then of the names. What is named is taken, even if Git ignores it. */
export function findPages(paths: string[]): FoundPage[] {
  const found = new Map<string, FoundPage>()
  for (const given of paths) {
    const path = resolve(given)
    const stats = statOf(path)
    if (!stats) throw new WrongCall(`There is no file or folder \`${given}\``)
    const isNamed = !stats.isDirectory()
    for (const file of isNamed ? [path] : filesIn(path, rulesAbove(path), [])) {
      const name = relative(isNamed ? dirname(path) : path, file).replaceAll(sep, '/')
      if (isNamed || !found.has(file)) found.set(file, {path: file, name, isNamed})
    }
  }
  return [...found.values()]
}

/** `around` are the real paths of the folders above, to which a link may lead back. */
function* filesIn(folder: string, outer: Rules[], around: string[]): Generator<string> {
  const real = realPath(folder)
  if (around.includes(real)) return
  const rules = [...outer, ...rulesIn(folder)]
  for (const entry of readdirSync(folder, {withFileTypes: true}).sort(inReadingOrder)) {
    const path = join(folder, entry.name)
    if ((entry.isSymbolicLink() ? statOf(path) : entry)?.isDirectory()) {
      if (!/^(?:node_modules|\.git)$/.test(entry.name) && !isIgnored(path, '/', rules))
        yield* filesIn(path, rules, [...around, real])
    } else if (markdownExtension.test(entry.name) && !isIgnored(path, '', rules)) yield path
  }
}

function rulesIn(folder: string): Rules[] {
  const texts = ['.git/info/exclude', '.gitignore'].flatMap((name) => readText(join(folder, name)) ?? [])
  return texts.map((text) => ({folder, ignored: ignore({ignorecase: false}).add(text)}))
}

/** Those of the repository that `path` lies in, but for any that ignore `path` itself. */
function rulesAbove(path: string): Rules[] {
  const rules: Rules[] = []
  for (let folder = path; !statOf(join(folder, '.git')); ) {
    if (folder === dirname(folder)) return []
    folder = dirname(folder)
    rules.unshift(...rulesIn(folder))
  }
  return rules.filter((one) => !isIgnored(path, '/', [one]))
}

/** The innermost file that speaks of a path decides. */
function isIgnored(path: string, end: string, rules: Rules[]): boolean {
  const verdicts = rules.map(({folder, ignored}) => ignored.test(relative(folder, path).replaceAll(sep, '/') + end))
  return verdicts.findLast(({ignored, unignored}) => ignored || unignored)?.ignored ?? false
}

const byName = new Intl.Collator('en', {numeric: true}).compare

/** A folder's index, its other files, and then its folders. */
function inReadingOrder(a: Dirent, b: Dirent): number {
  const rank = (entry: Dirent): number => (entry.isDirectory() ? 2 : /^(?:index|readme)\./i.test(entry.name) ? 0 : 1)
  return rank(a) - rank(b) || byName(a.name, b.name)
}
