// Finds the pages that include a part, as only they know the variables that it gets.
import {readdirSync} from 'node:fs'
import {basename, join} from 'node:path'
import {type FileRules, frontMatterOf, layered, tagFileAt, unsavedTexts} from 'remark-docara-tags/internal-editor'
import {realPath} from 'remark-docara-tags/internal-files'
import {EditedPage} from '../page/page.js'
import {expandAllEditions, fileOf, type Variables} from './expand.js'
import {isMarkdown, textOf} from './files.js'

/** One place where a page includes a part. */
export interface Use {
  /** The including page. */
  path: string
  variables: Variables
}

// Each costs a parse.
const maxIncluders = 100
// A search reads every page of the project, which is too much for each key.
const searchMilliseconds = 2000

/** By real path, the lines of each page that may name a part. */
let stored: {root: string; time: number; lines: Map<string, string>} | undefined
/** By page and part, what the page's last text gave. */
const known = new Map<string, {text: string; uses: Use[]}>()

/** Adds the pages that it looks at to `reads`. */
export function usesOf(part: EditedPage, reads: Set<string> = new Set(), inner: string[] = []): Use[] {
  const {home} = part
  if (!home?.path || !home.reuse) return []
  const rules = home.reuse
  const path = realPath(home.path)
  const chain = [...inner, path]
  reads.add(rules.root)

  return candidatesFor(path, rules)
    .filter((candidate) => !chain.includes(candidate))
    .slice(0, maxIncluders)
    .flatMap((candidate) => {
      reads.add(candidate)
      const page = new EditedPage(textOf(candidate, rules) ?? '', part.settings, part.dialect, {
        ...home,
        path: candidate
      })
      const variables = merged(chain.length < 4 ? usesOf(page, reads, chain) : [])
      return usesIn(page, variables, path)
    })
}

/** The variables that any of the uses gives. */
export function merged(uses: Use[]): Variables {
  return uses.reduceRight<Variables>((all, {variables}) => layered(all, variables), {})
}

/** All that a page can name: the config's, those that its includers give it, and its front matter's. */
export function variablesOf(page: EditedPage, uses: Use[] = usesOf(page)): Variables {
  const {defaults} = tagFileAt(page.home?.path, page.settings.tags) ?? {}
  return defaults
    ? layered(page.home?.reuse?.variables ?? {}, defaults)
    : layered(layered(page.home?.reuse?.variables ?? {}, merged(uses)), frontMatterOf(fileOf(page)))
}

function usesIn(page: EditedPage, variables: Variables, part: string): Use[] {
  const path = page.home?.path ?? ''
  const key = `${path}\n${part}`
  const last = known.get(key)
  // What a page gives that is itself a part depends on more than its text.
  const isOnItsOwn = Object.keys(variables).length === 0
  if (isOnItsOwn && last?.text === page.text) return last.uses

  const uses = expandAllEditions(page, variables)
    .origins.filter((origin) => origin.from && origin.path && realPath(origin.path) === part)
    .map((origin) => ({path, variables: origin.variables()}))
  if (isOnItsOwn) known.set(key, {text: page.text, uses})
  return uses
}

function candidatesFor(part: string, rules: FileRules): string[] {
  const {root} = rules
  if (stored?.root !== root || Date.now() - stored.time > searchMilliseconds) {
    const lines = pagesUnder(realPath(root)).map((path) => [path, markerLines(textOf(path, rules) ?? '')] as const)
    stored = {root, time: Date.now(), lines: new Map(lines)}
  }
  const open = [...unsavedTexts]
    .filter(([path]) => isMarkdown(path))
    .map(([path, text]) => [path, markerLines(text)] as const)
  const all = [...new Map([...stored.lines, ...open])]
  const name = basename(part).normalize()
  const named = all.filter(([, lines]) => lines.includes(name))
  const computed = all.filter(([, lines]) => !lines.includes(name) && /!include[\s[]+\S*!var\[/.test(lines))
  return [...named, ...computed].map(([path]) => path)
}

function markerLines(text: string): string {
  return (text.match(/![a-z].*/gi) ?? []).join('\n').normalize()
}

export function pagesUnder(folder: string): string[] {
  try {
    return readdirSync(folder, {withFileTypes: true}).flatMap((entry) => {
      const path = join(folder, entry.name)
      if (!entry.isDirectory()) return isMarkdown(path) ? path : []
      return /^(?:\.|(?:node_modules|vendor)$)/.test(entry.name) ? [] : pagesUnder(path)
    })
  } catch {
    return []
  }
}
