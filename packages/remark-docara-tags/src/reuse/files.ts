// Reads the files that a page names: only text, only under the root, and no secrets.
import {readdirSync, readFileSync} from 'node:fs'
import {basename, dirname, join, relative, sep} from 'node:path'
import {nearestName} from 'mdast-util-docara-tags/internal'
import {attempt} from '../core/attempt.js'
import {misspelling} from '../core/messages.js'
import type {Reads} from '../core/page-state.js'
import {decodeText} from '../files/decode.js'
import {isInside, realPath, statOf} from '../files/paths.js'
import {stampOf} from '../files/stamp.js'
import {unsavedTexts} from '../files/unsaved.js'
import {secretByName, secretByText} from './secrets.js'

/** Which files a page may read. */
export interface FileRules {
  root: string
  /** From the root, the paths of files that may be read though they look like secrets. */
  allow: readonly string[]
}

const maxFileSize = 10_000_000
const maxSearched = 5000
const maxKept = 200
const maxKeptSize = 50_000

/** By real path. Many pages read the same few files. */
const lastReads = new Map<string, {stamp: string; bytes: Uint8Array; text: string}>()

// Valid UTF-8, and yet the sign of a binary file, or of UTF-16 with no byte-order mark.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const notText = /[\x00-\x06]/

/** The absolute path that `written` stands for, in a file of `folder`. */
export function resolvePath(written: string, folder: string, root: string): string {
  return respelt(join(written.startsWith('/') ? root : folder, written))
}

/** The text of a file, with `\n` line endings. Adds each path that it looks at to `reads`. Throws what to tell the author. */
export function readFile(path: string, written: string, rules: FileRules, reads: Reads): string {
  const {root} = rules
  const realRoot = realPath(root)
  if (!isInside(root, path) && !isInside(realRoot, realPath(path))) throw outsideRoot(written, root)
  reads.set(path, undefined)
  const real = realPath(path)
  if (!isInside(realRoot, real)) throw outsideRoot(written, root)
  // A link may hide either name.
  const names = isAllowed(real, rules) ? [] : [...new Set([relative(root, path), relative(realRoot, real)])]
  refuseSecret(written, names, secretByName)

  const unsaved = unsavedTexts.get(real)
  const stats = statOf(real)
  if (!stats?.isFile() && unsaved === undefined) throw missing(path, written, rules)
  if (stats && stats.size > maxFileSize)
    throw new Error(`\`${written}\` has over ${maxFileSize / 1e6} MB, which is the limit`)
  const stamp = `${unsaved === undefined ? stampOf(stats) : ''} ${names}`
  const known = lastReads.get(real)
  if (known?.stamp === stamp && unsaved === undefined) {
    reads.set(path, known.bytes).set(real, known.bytes)
    return known.text
  }
  const bytes = unsaved === undefined ? readFileSync(real) : Buffer.from(unsaved)
  reads.set(path, bytes).set(real, bytes)
  const text = decodeText(bytes, notText)
  if (typeof text !== 'string') {
    throw new Error(
      `\`${written}\` is binary or has another encoding, from line ${text.badLine} on. Save it as UTF-8, or as UTF-16 with a byte-order mark`
    )
  }
  refuseSecret(written, names, (name) => secretByText(name, text))
  if (lastReads.size >= maxKept) lastReads.clear()
  // A file that has just been written may change again within one tick of the file system's clock.
  if (bytes.length < maxKeptSize && Date.now() - (stats?.ctimeMs ?? Date.now()) > 2000)
    lastReads.set(real, {stamp, bytes, text})
  return text
}

/** The names in a folder that a page may name. None for a folder outside the root. */
export function namesIn(folder: string, rules: FileRules): string[] {
  const {root} = rules
  if (!statOf(folder)?.isDirectory() || !isInside(realPath(root), realPath(folder))) return []
  const mayRead = (path: string): boolean => !secretByName(relative(root, path)) || isAllowed(realPath(path), rules)
  return readdirSync(folder).filter((name) => mayRead(join(folder, name)))
}

function isAllowed(real: string, {root, allow}: FileRules): boolean {
  return allow.some((path) => realPath(resolvePath(path, root, root)) === real)
}

function refuseSecret(written: string, names: string[], causeOf: (name: string) => string | undefined): void {
  const cause = names.map(causeOf).find(Boolean)
  if (!cause) return
  const advice = 'Show a copy such as `.env.example` instead, or list a harmless file in `reuse: {allow}`'
  throw new Error(`\`${written}\` may hold secrets, as ${cause}. ${advice}`)
}

/** An accented letter has two spellings, and a name from macOS may have the other one. */
function respelt(path: string): string {
  if (!/\P{ASCII}/u.test(path) || statOf(path)) return path
  const folder = respelt(dirname(path))
  const name = basename(path)
  const found = attempt(() => readdirSync(folder))?.find((other) => other.normalize() === name.normalize())
  return join(folder, found ?? name)
}

function outsideRoot(written: string, root: string): Error {
  const advice = 'To move the root, set `reuse: {root}` in the config, or the option `root` of remark-docara-tags/reuse'
  return new Error(`\`${written}\` is outside the root, ${root}. ${advice}`)
}

function missing(path: string, written: string, rules: FileRules): Error {
  const fault = statOf(path)?.isDirectory() ? `\`${written}\` is a folder` : `there is no file \`${written}\``
  const nearest = nearestFile(relative(rules.root, path), rules)
  return misspelling(nearest ? `${fault}. The nearest is \`/${nearest}\`` : fault, written, nearest && `/${nearest}`)
}

/** Of the files under the root, the one of the same name, or else the one whose name and folders are spelt most alike. */
function nearestFile(wanted: string, rules: FileRules): string | undefined {
  const {root} = rules
  const files: string[] = []
  // The folder that was meant comes first, as the search ends early in a large project.
  const folders = new Set([join(root, wanted), join(root, dirname(wanted)), root])
  for (const folder of folders) {
    if (files.length + folders.size > maxSearched) break
    for (const name of namesIn(folder, rules)) {
      const path = join(folder, name)
      if (!statOf(path)?.isDirectory()) files.push(relative(root, path))
      else if (!/^(?:\.|node_modules$)/.test(name)) folders.add(path)
    }
  }
  const name = nearestName(
    basename(wanted),
    files.map((file) => basename(file))
  )
  const named = files.filter((file) => basename(file) === name)
  const folder = nearestName(dirname(wanted), named.map(dirname))
  const below = named.find((file) => file.startsWith(dirname(wanted) + sep))
  return (below ?? named.find((file) => dirname(file) === folder))?.replaceAll(sep, '/')
}
