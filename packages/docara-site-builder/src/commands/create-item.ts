// Writes a new item of a collection.
import {existsSync, mkdirSync, readdirSync, writeFileSync} from 'node:fs'
import {dirname, join, relative, resolve} from 'node:path'
import {isInside} from 'remark-docara-tags/internal-files'
import {stringify} from 'yaml'
import {placeholder} from '../collections/shorthand.js'
import type {SiteConfig} from '../config/load.js'
import {displayPath, InputError} from '../problems.js'
import {isFolder} from '../read/files.js'
import {defaultCode} from '../site/languages.js'
import {pageExtensions} from '../site/sources.js'

/**
 * The collection that a path starts with, and the rest of the path. The collection goes by its folder, its name or the
 * fixed start of its URLs, but a folder of pages that the path would lead to keeps it.
 */
export function findItem(path: string, config: SiteConfig): {collection: string; rest: string} | undefined {
  const {root, source, docsDir, collections} = config
  const file = [resolve(path), resolve(root, path)].find((whole) => isInside(source, whole))
  const inSource = file && relative(source, file)
  const typed = (inSource?.startsWith('_') ? inSource : path).replaceAll('\\', '/')
  const docs = join(source, docsDir)
  const language = defaultCode(readdirSync(docs), config) ?? ''
  const names = Object.keys(collections).filter((name) => !name.startsWith(`${docsDir.replaceAll('/', '-')}-`))
  const starts = [
    ...names.flatMap((name) => [name, `_${name}`].map((start) => ({name, start}))),
    ...names.map((name) => ({name, start: /^\/?([^{]+)\//.exec(String(collections[name]?.path))?.[1]}))
  ]
  for (const {name, start} of starts) {
    const rest = start && typed.startsWith(`${start}/`) && typed.slice(start.length + 1)
    if (rest && !['', language].some((code) => isFolder(join(docs, code, start)))) return {collection: name, rest}
  }
  return undefined
}

/** By the writer's own clock. */
function today(): string {
  const now = new Date()
  return new Date(Number(now) - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
}

export function createItem(collection: string, names: string[], title: string, config: SiteConfig): void {
  const stem = join(config.source, `_${collection}`, ...names)
  const existing = pageExtensions.map((end) => stem + end).find(existsSync)
  if (existing) throw new InputError({file: existing}, 'This item already exists, so nothing was written.')

  const settings = config.collections[collection] ?? {}
  const frontMatter: Record<string, string> = {title, date: today()}
  const known = {...config.variables, ...settings, filename: '', collection, relativePath: '', language: ''}
  const missing = new Set<string>()
  for (const [, , name = '', format] of typeof settings.path === 'string' ? settings.path.matchAll(placeholder) : []) {
    if (name in known || name in frontMatter) continue
    if (format === undefined) missing.add(name)
    else frontMatter[name] = today()
  }
  mkdirSync(dirname(stem), {recursive: true})
  writeFileSync(`${stem}.md`, `---\n${stringify(frontMatter)}---\n\n`, {flag: 'wx'})
  console.log(`Created ${displayPath(`${stem}.md`)}`)
  for (const name of missing) console.log(`Add "${name}" to its front matter, as the path of "${collection}" needs it.`)
}
