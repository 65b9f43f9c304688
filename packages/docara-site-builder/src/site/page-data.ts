import {statSync} from 'node:fs'
import {posix} from 'node:path'
import type {SiteConfig} from '../config/load.js'
import type {PageData} from '../config/types.js'
import {toHtml} from '../html.js'
import {fillSlots} from '../markdown/document.js'
import {publicPath, type SitePage, urlOf} from './pages.js'

const settingKeys = new Set(['path', 'sort', 'filter', 'map', 'extends', 'section', 'items'])
const none = (): undefined => undefined

/** What a site's code sees of a page by itself. Its neighbours and its links are known only once all pages are. */
export function createPageData(page: SitePage, config: SiteConfig): PageData {
  const {file, path, sourcePath, name, title, language, collection, content} = page
  const ownVariables = Object.entries(collection?.settings ?? {})
    .filter(([key]) => !settingKeys.has(key))
    .map(([key, value]) => [key, typeof value === 'function' ? (...args: unknown[]) => value(data, ...args) : value])
  const isItem = collection !== undefined && collection.language === undefined
  const folder = posix.dirname(
    `/${isItem ? sourcePath.slice(collection.folder.length + 1) : publicPath(sourcePath, config)}`
  )
  const data: PageData = {
    siteName: config.siteName,
    baseUrl: config.baseUrl,
    ...(config.siteDescription && {siteDescription: config.siteDescription}),
    ...config.variables,
    ...Object.fromEntries(ownVariables),
    ...content.frontMatter.data,
    title: title ?? name,
    language,
    url: path && urlOf(path, config),
    collections: {},
    getPath: () => path,
    getUrl: () => path && config.origin + urlOf(path, config),
    getRelativePath: () => folder.slice(1),
    getFilename: () => name,
    getExtension: () => posix.extname(sourcePath).slice(1),
    getModifiedTime: () => Math.floor((statSync(file, {throwIfNoEntry: false})?.mtimeMs ?? 0) / 1000),
    getContent: () =>
      fillSlots(content.html, {links: content.links.map(({href}) => toHtml(href)), code: content.highlighted}),
    getCollection: () => collection?.name,
    getNext: none,
    getPrevious: none,
    getFirst: none,
    getLast: none
  }
  // Hidden from @json(page), which would otherwise go round in a circle.
  return Object.defineProperty(data, 'collections', {enumerable: false})
}
