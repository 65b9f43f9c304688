import type {SiteConfig} from '../config/load.js'
import {InputError, type Problems} from '../problems.js'
import {dataExtensions} from '../read/data-file.js'
import {readLabels} from './labels.js'
import {buildMenu, firstPage, type MenuNode} from './menu.js'
import type {Page} from './pages.js'
import {readSettings, type Settings} from './settings.js'
import type {Sources} from './sources.js'

export interface Language {
  /** The name of its folder. */
  code: string
  name: string
  /** The name of its collection, such as `docs-en`. */
  collection: string
  pages: Page[]
  home: Page
  labels: Map<string, string>
  menu: MenuNode
}

/** A folder's name as HTML's `lang` wants it. */
export function languageTag(code: string): string {
  return code.replaceAll('_', '-')
}

function nativeName(code: string): string {
  try {
    const tag = languageTag(code)
    const name = new Intl.DisplayNames(tag, {type: 'language', fallback: 'none'}).of(tag)
    return name?.replace(/^./, (letter) => letter.toUpperCase()) ?? code
  } catch {
    return code
  }
}

/** The default of a site's language folders, unless the config names one that is there. */
export function defaultCode(codes: string[], {defaultLocale, locales}: SiteConfig): string | undefined {
  return [defaultLocale, ...Object.keys(locales), 'en', ...codes].find((code) => code && codes.includes(code))
}

/** The site's languages, the default one first. */
export function createLanguages(
  pages: Page[],
  sources: Sources,
  config: SiteConfig,
  problems: Problems
): [Language, ...Language[]] {
  const docs = `${config.source}/${config.docsDir}`
  const spellings = (stem: string): string[] =>
    dataExtensions
      .filter((end) => sources.all.has(`${config.docsDir}/${stem}${end}`))
      .map((end) => `${docs}/${stem}${end}`)

  // Every settings file is read, so that a mistake in a hidden folder is reported too.
  const settings = new Map<string, Settings>()
  for (const path of sources.all) {
    const route = /^(?!_)((?:(?!\/_).)+)\/\.settings\.\w+$/.exec(path.slice(config.docsDir.length + 1))?.[1]
    if (route) settings.set(route, readSettings(spellings(`${route}/.settings`), problems))
  }
  const settingsOf = (route: string): Settings => settings.get(route) ?? {menu: []}

  const found = [...new Set(pages.flatMap((page) => page.language ?? []))]
  const codes = new Set([defaultCode(found, config) ?? '', ...Object.keys(config.locales), ...found])
  const [first, ...others] = [...codes].flatMap((code): Language | [] => {
    const own = pages.filter((page) => page.language === code)
    if (!own[0]) return []
    const labels = readLabels(spellings(`${code}/.lang`), problems)
    const menu = buildMenu(code, {pages: own, labels, settingsOf}, problems)
    const home = own.find((page) => page.route === code) ?? firstPage(menu) ?? own[0]
    const collection = `${config.docsDir.replaceAll('/', '-')}-${code}`
    return {code, name: config.locales[code] || nativeName(code), collection, pages: own, home, labels, menu}
  })
  if (!first) throw new InputError({file: docs}, 'No language folder here has a page. Add one, such as en/index.md.')
  if (config.defaultLocale && first.code !== config.defaultLocale) {
    const message = `The default language "${config.defaultLocale}" has no pages, so the root leads to "${first.code}".`
    problems.warn(config.written.placeOf('defaultLocale'), message)
  }
  return [first, ...others]
}
