import {existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {basename, dirname, join, relative, resolve, sep} from 'node:path'
import {isInside} from 'remark-docara-tags/internal-files'
import {stringify} from 'yaml'
import {loadSiteConfig, type SiteConfig} from '../config/load.js'
import {displayPath, InputError, Problems} from '../problems.js'
import {isFolder} from '../read/files.js'
import {dataExtensions} from '../read/php-or-yaml.js'
import {decode, encodeLike} from '../read/text.js'
import {defaultCode} from '../site/languages.js'
import {markdownExtension, pageExtensions} from '../site/sources.js'
import {createItem, findItem} from './create-item.js'
import {withMenuEntry} from './menu-entry.js'
import {showProblems} from './report.js'

export interface CreateOptions {
  root: string
  path: string
  category?: boolean
}

function titleOf(name: string): string {
  return name.replace(/[-_]+/g, ' ').replace(/^./, (letter) => letter.toUpperCase())
}

function isLanguageCode(name: string): boolean {
  return /^[a-z]{2}(?:-[A-Z]{2})?$/.test(name) && Intl.Collator.supportedLocalesOf(name).length > 0
}

/** `inFolder` is the part of the typed `path` that lies in `folder`. */
function splitPath(inFolder: string, path: string, folder: string): string[] {
  const names = inFolder
    .replace(markdownExtension, '')
    .replace(/[\\/]$/, '')
    .split(/[\\/]/)
  if (names.some((name) => !/^[^._\s<>:"|?*#][^<>:"|?*#\n]*$/.test(name))) {
    const message = `"${path}" is no path for a page. Write one such as en/guide/install; no part may start with "." or "_".`
    throw new InputError({file: folder}, message)
  }
  return names
}

/** A page's place as the names of its language, its folders and itself. */
function namesOf(path: string, docs: string, config: SiteConfig): string[] {
  const asFile = [resolve(path), resolve(config.root, path), resolve(config.source, path)].find((file) =>
    isInside(docs, file)
  )
  const inDocs = asFile && path.replaceAll('\\', '/').includes(`${config.docsDir}/`) ? relative(docs, asFile) : path
  const names = splitPath(inDocs, path, docs)
  const codes = readdirSync(docs).filter((name) => !/^[._]/.test(name) && isFolder(join(docs, name)))
  const [first = ''] = names
  const isNewLanguage = names.length > 1 && (inDocs !== path || isLanguageCode(first))
  const hasLanguage = isNewLanguage || [...codes, ...Object.keys(config.locales)].includes(first)
  const named = hasLanguage ? names : [defaultCode(codes, config) ?? config.defaultLocale ?? 'en', ...names]
  return named.length > 1 ? named : [...named, 'index']
}

/** The page that already has the URL of `stem`, if one has. */
function pageAt(stem: string): string | undefined {
  const folder = basename(stem) === 'index' ? dirname(stem) : stem
  const stems = [stem, folder, join(folder, 'index'), join(folder, basename(folder))]
  if (basename(stem) === basename(dirname(stem)) && !existsSync(join(dirname(stem), 'index.md')))
    stems.push(dirname(stem))
  return stems.flatMap((path) => pageExtensions.map((end) => path + end)).find(existsSync)
}

/** A folder's settings file. A new one takes the format of the nearest above it. */
function settingsFile(folder: string, config: SiteConfig): string {
  for (let above = folder; isInside(config.source, above); above = dirname(above)) {
    const extension = dataExtensions.find((end) => existsSync(join(above, `.settings${end}`)))
    if (extension) return join(folder, `.settings${extension}`)
  }
  return join(folder, existsSync(join(config.root, 'config.php')) ? '.settings.php' : '.settings.yaml')
}

function settingsWith(file: string, key: string): Buffer | undefined {
  const before = existsSync(file) ? readFileSync(file) : Buffer.alloc(0)
  const after = encodeLike(before, withMenuEntry(decode(before, file), file, key, titleOf(key)))
  return after.equals(before) ? undefined : after
}

export async function create({root, path, category}: CreateOptions): Promise<boolean> {
  const problems = new Problems()
  const config = await loadSiteConfig({root, env: 'local'}, problems)
  if (problems.has('error')) {
    showProblems({problems: problems.list()})
    return false
  }
  const item = findItem(path, config)
  if (item) {
    const names = splitPath(item.rest, path, config.source)
    createItem(item.collection, names, titleOf(names.at(-1) ?? ''), config)
    return true
  }
  const docs = join(config.source, config.docsDir)
  const names = namesOf(path, docs, config)
  const isInCategory = category ?? config.category
  // In category mode a name at the top is a category, which is a folder.
  if (names.at(-1) !== 'index' && ((isInCategory && names.length === 2) || isFolder(join(docs, ...names))))
    names.push('index')
  const existing = pageAt(join(docs, ...names))
  if (existing) throw new InputError({file: existing}, 'This page already exists, so nothing was written.')

  // Every edit is worked out before the first write, so that a mistake in one file changes none.
  const listed = names.at(-1) === 'index' ? names.slice(0, -1) : names
  const edits = listed.flatMap((key, depth) => {
    const folder = join(docs, ...listed.slice(0, depth))
    const needsEntry = depth === listed.length - 1 || (isInCategory && depth === 1) || !existsSync(folder + sep + key)
    const file = settingsFile(folder, config)
    const bytes = depth > 0 && needsEntry && settingsWith(file, key)
    return bytes ? {file, bytes} : []
  })

  const page = `${join(docs, ...names)}.md`
  const title = listed.length > 1 ? titleOf(listed.at(-1) ?? '') : config.siteName
  mkdirSync(dirname(page), {recursive: true})
  writeFileSync(page, `---\n${stringify({title})}---\n\n# ${title}\n`, {flag: 'wx'})
  console.log(`Created ${displayPath(page)}`)
  for (const {file, bytes} of edits) {
    writeFileSync(file, bytes)
    console.log(`Added a menu entry to ${displayPath(file)}`)
  }
  return true
}
