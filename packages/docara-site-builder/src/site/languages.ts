import {languageOf} from '../collections/membership.js'
import type {SiteConfig} from '../config/load.js'
import {InputError, type Problems} from '../problems.js'
import {dataExtensions} from '../read/php-or-yaml.js'
import {readLabels} from './labels.js'
import {langOf, languageTag, nativeName} from './language-tags.js'
import {buildMenu, firstPage, type MenuNode, type MenuSources} from './menu.js'
import type {SitePage} from './pages.js'
import {readSettings, type Settings} from './settings.js'
import {markdownExtension, type Sources} from './sources.js'

/** What is known of a language before its pages are read. */
export interface LanguageFolder {
  /** The name of the folder. */
  code: string
  labels: Map<string, string>
}

export interface Language extends LanguageFolder {
  name: string
  pages: SitePage[]
  home: SitePage
  menu: MenuNode
}

/** The default of a site's language folders, unless the config names one that is there. */
export function defaultCode(codes: string[], {defaultLocale, locales}: SiteConfig): string | undefined {
  return [defaultLocale, ...Object.keys(locales), 'en', ...codes].find((code) => code && codes.includes(code))
}

/** The files that a data file's path, without its extension and relative to the languages' folder, stands for. */
function spellings(stem: string, sources: Sources, {source, docsDir}: SiteConfig): string[] {
  const paths = dataExtensions.map((extension) => `${docsDir}/${stem}${extension}`)
  return paths.filter((path) => sources.all.has(path)).map((path) => `${source}/${path}`)
}

/** The folders that have pages, the default one first. */
export function findLanguages(sources: Sources, config: SiteConfig, problems: Problems): LanguageFolder[] {
  const found = [...new Set(sources.pages.flatMap((path) => languageOf(path, config) ?? []))]
  return [...new Set([defaultCode(found, config) ?? '', ...Object.keys(config.locales), ...found])]
    .filter((code) => found.includes(code))
    .map((code) => ({code, labels: readLabels(spellings(`${code}/.lang`, sources, config), problems)}))
}

/** By the route of their folder. Every file is read, so that a mistake in a hidden folder is reported too. */
export function readAllSettings(sources: Sources, config: SiteConfig, problems: Problems): Map<string, Settings> {
  const settings = new Map<string, Settings>()
  for (const path of sources.all) {
    if (!path.includes('/.settings.') || !path.startsWith(`${config.docsDir}/`)) continue
    const route = /^(?!_)((?:(?!\/_).)+)\/\.settings\.\w+$/.exec(path.slice(config.docsDir.length + 1))?.[1]
    if (route) settings.set(route, readSettings(spellings(`${route}/.settings`, sources, config), problems))
  }
  return settings
}

export function isReadme({name, collection}: SitePage): boolean {
  return name.toLowerCase() === 'readme' && (!collection || collection.language !== undefined)
}

/** The page, or the first page of the folder, that the config's `indexPage` names. */
function indexPageOf(code: string, pages: SitePage[], menu: MenuNode, {indexPage}: SiteConfig): SitePage | undefined {
  if (!indexPage) return undefined
  const slug = indexPage
    .normalize()
    .replace(markdownExtension, '')
    .replace(/^\/+|\/+$/g, '')
  const route = `${code}/${slug}`.replace(/\/(?:index)?$/, '')
  const inFolder = (node: MenuNode): SitePage | undefined =>
    node.folder === route ? firstPage(node) : node.children.map(inFolder).find(Boolean)
  const names = (page: SitePage): string[] => [page.route, `${page.route}/${page.name}`, page.path.slice(1, -1)]
  return pages.find((page) => names(page).some((name) => name.normalize() === route)) ?? inFolder(menu)
}

/** A folder that the config's `locales` names is meant to stand beside the languages. */
function informOfOtherFolders(languages: Language[], {source, docsDir, locales}: SiteConfig, problems: Problems): void {
  for (const {code} of languages) {
    if (languageTag(code) || Object.hasOwn(locales, code)) continue
    const lang = langOf(code, languages)
    problems.inform(
      {file: `${source}/${docsDir}/${code}`},
      `"${code}" is no language code, but this folder is built like a language: it has a menu and a search of its own, ` +
        `and its pages have lang="${lang}". If it is a section, move it into a language's folder. If not, name it in "locales".`
    )
  }
}

/** The site's languages, the default one first. `pages` include those that a filter has left out. */
export function createLanguages(
  folders: LanguageFolder[],
  pages: SitePage[],
  settings: Map<string, Settings>,
  config: SiteConfig,
  linkTo: (path: string, language: string) => ReturnType<MenuSources['linkTo']>,
  problems: Problems
): [Language, ...Language[]] {
  const settingsOf = (route: string): Settings => settings.get(route) ?? {menu: []}
  const [first, ...others] = folders.flatMap(({code, labels}): Language | [] => {
    const all = pages.filter(({collection}) => collection?.language === code)
    const own = all.filter(({role}) => role === 'page')
    if (!own[0]) return []
    const menu = buildMenu(code, {pages: all, labels, settingsOf, linkTo: (path) => linkTo(path, code)}, problems)
    const readme = own.find((page) => isReadme(page) && page.route === `${code}/${page.name}`)
    const landing = own.find((page) => page.route === code) ?? readme
    const home = indexPageOf(code, own, menu, config) ?? landing ?? firstPage(menu) ?? own[0]
    return {code, name: config.locales[code] || nativeName(code), pages: own, home, labels, menu}
  })
  const docs = {file: `${config.source}/${config.docsDir}`}
  if (!first) throw new InputError(docs, 'No language folder here has a page. Add one, such as en/index.md.')
  if (config.defaultLocale && first.code !== config.defaultLocale) {
    const message = `The default language "${config.defaultLocale}" has no pages, so the root leads to "${first.code}".`
    problems.warn(config.written.placeOf('defaultLocale'), message)
  }
  if (config.indexPage && !indexPageOf(first.code, first.pages, first.menu, config)) {
    const message = `The indexPage "${config.indexPage}" is no page in "${first.code}", so the root leads to ${first.home.path}.`
    problems.warn(config.written.placeOf('indexPage'), message)
  }
  informOfOtherFolders([first, ...others], config, problems)
  return [first, ...others]
}
