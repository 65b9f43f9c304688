// The whole site as data: its pages, its languages, and what stands at each path of the output.
import type {SiteConfig} from '../config/load.js'
import {isOutputPath} from '../output/manifest.js'
import {displayPath, type Place, type Problems} from '../problems.js'
import {createLanguages, isReadme, type Language, type LanguageFolder} from './languages.js'
import {firstPage} from './menu.js'
import {linkInSite} from './menu-link.js'
import {copyPathOf, outputOf, placeOfKey, publicPath, type SitePage, searchFolder} from './pages.js'
import type {Settings} from './settings.js'
import type {Sources} from './sources.js'
import {themeFiles} from './theme.js'

export type Target =
  | {kind: 'page'; page: SitePage}
  | {kind: 'asset'; file: string}
  | {kind: 'redirect'; to: SitePage}
  | {kind: 'theme'; read(): string}
  | {kind: 'notFound'; language?: string}
  | {kind: 'sitemap'}
  | {kind: 'copy'; page: SitePage}
  | {kind: 'llms' | 'llmsFull'; language: Language}

export interface Site {
  config: SiteConfig
  sources: Sources
  /** Those that are built. */
  pages: SitePage[]
  /** The members of the collections that are no language, built or not. */
  items: SitePage[]
  /** The default language is first. */
  languages: [Language, ...Language[]]
  /** By path in the output folder. */
  targets: Map<string, Target>
}

/** Gives each of the site's own files its path, and reports those that want the same one. */
function claimPaths(pages: SitePage[], sources: Sources, config: SiteConfig, problems: Problems): Map<string, Target> {
  const targets = new Map<string, Target>()
  const owners = new Map<string, Place>()
  const searchFolders = [
    ...new Set(pages.flatMap(({language, collection}) => (collection ? `${searchFolder}/${language}/` : [])))
  ]
  const nameOf = ({file, line}: Place): string => displayPath(file) + (line ? `:${line}` : '')

  function claim(path: string, target: Target, place: Place): void {
    const owner = owners.get(path)
    if (owner) {
      const url = `/${path.replace(/(^|\/)index\.html$/, '$1')}`
      problems.error(place, `This and ${nameOf(owner)} have one URL, ${url}. Rename one, or change its permalink.`)
    } else if (searchFolders.some((folder) => `${path}/`.startsWith(folder))) {
      problems.error(place, `The search index is written at /${path}. Rename the file, or change its permalink.`)
    } else if (isOutputPath(path)) {
      owners.set(path, place)
      targets.set(path, target)
    } else problems.error(place, `The name "${path}" cannot stand in a URL. Rename the file.`)
  }

  for (const page of pages) claim(page.output, {kind: 'page', page}, placeOfKey(page, 'permalink'))
  for (const path of sources.assets) {
    const file = `${config.source}/${path}`
    claim(publicPath(path, config), {kind: 'asset', file}, {file})
  }
  for (const [path, place] of owners) {
    for (let end = path.indexOf('/'); end > 0; end = path.indexOf('/', end + 1)) {
      const owner = owners.get(path.slice(0, end))
      if (owner)
        problems.error(place, `This needs the folder /${path.slice(0, end)}, where ${nameOf(owner)} puts a file.`)
    }
  }
  return targets
}

/** What is known of a site before its pages are read. */
export interface SiteParts extends Pick<Site, 'config' | 'sources'> {
  languages: LanguageFolder[]
  settings: Map<string, Settings>
}

export function createSite(parts: SiteParts, all: SitePage[], problems: Problems): Site {
  const {config, sources} = parts
  const pages = all.filter(({role}) => role === 'page' || role === 'variant')
  const items = all.filter(
    ({role, collection}) => (role === 'page' || role === 'data') && collection && !collection.language
  )
  const targets = claimPaths(pages, sources, config, problems)
  const linkTo = (path: string, language: string): ReturnType<typeof linkInSite> =>
    linkInSite(path, language, targets, config)
  const languages = createLanguages(parts.languages, all, parts.settings, config, linkTo, problems)

  const {favicon} = config.variables
  if (
    typeof favicon === 'string' &&
    /^\/?[^/:][^:]*$/.test(favicon) &&
    !targets.has(favicon.replace(/^\/|[?#].*/g, ''))
  )
    problems.inform(config.written.placeOf('favicon'), `The favicon "${favicon}" is no file of the site.`)

  // What the builder adds gives way to the site's own files.
  const offer = (path: string, target: Target): void => {
    if (!targets.has(path) && !targets.has(path.replace(/\/index\.html$/, ''))) targets.set(path, target)
  }
  offer('index.html', {kind: 'redirect', to: languages[0].home})
  // A host serves the nearest 404 page, so these would hide the site's own.
  for (const {code} of targets.has('404.html') ? [] : languages)
    offer(`${code}/404.html`, {kind: 'notFound', language: code})
  offer('404.html', {kind: 'notFound'})
  offer('sitemap.xml', {kind: 'sitemap'})
  for (const page of pages) {
    const path = copyPathOf(page)
    if (path) offer(path, {kind: 'copy', page})
  }
  for (const [index, language] of config.llms ? languages.entries() : []) {
    for (const folder of index === 0 ? ['', `${language.code}/`] : [`${language.code}/`]) {
      offer(`${folder}llms.txt`, {kind: 'llms', language})
      offer(`${folder}llms-full.txt`, {kind: 'llmsFull', language})
    }
  }
  for (const [name, read] of Object.entries(themeFiles)) offer(`assets/docara/${name}`, {kind: 'theme', read})
  for (const {code, home} of languages) offer(outputOf(`/${code}/`), {kind: 'redirect', to: home})
  for (const page of pages.filter(isReadme)) {
    offer(`${page.route.slice(0, -page.name.length)}index.html`, {kind: 'redirect', to: page})
  }
  for (const {menu} of languages) {
    for (const category of config.category ? menu.children : []) {
      const to = firstPage(category)
      if (category.folder && to) offer(outputOf(`/${category.folder}/`), {kind: 'redirect', to})
    }
  }
  return {config, sources, pages, items, languages, targets}
}

/** The path of a page's Markdown copy, unless a file of the site's own has taken that. */
export function publishedCopyOf(page: SitePage, targets: Site['targets']): string | undefined {
  const path = copyPathOf(page)
  return path && targets.get(path)?.kind === 'copy' ? path : undefined
}
