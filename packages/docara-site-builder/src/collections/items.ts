// Applies a collection's settings to a page: whether it is built, where, and in which layouts.
import {posix} from 'node:path'
import {messageOf} from 'docara-tag-registry/internal'
import type {SiteConfig} from '../config/load.js'
import type {CollectionPath, PageData} from '../config/types.js'
import type {Problems} from '../problems.js'
import {toText} from '../read/values.js'
import {createPageData} from '../site/page-data.js'
import {outputOf, placeOfKey, type SitePage, toPagePath} from '../site/pages.js'
import {applyFilter, reportDraft} from './drafts.js'
import type {Collection} from './membership.js'
import {fillShorthand, VariableError} from './shorthand.js'

const defaultPath = '{-collection}/{-filename}'

/** The item's layouts, with their keys if it has several. `undefined` stands for the default layout. */
function layoutsOf(
  page: SitePage,
  {language, settings}: Collection,
  extendsItself: boolean
): [string, string | undefined][] {
  const {data} = page.content.frontMatter
  const written = data.extends ?? settings.extends
  if (language !== undefined) return [['', toText(written)]]
  if (written === false) return []
  if (written && typeof written === 'object') return Object.entries(written).map(([key, name]) => [key, toText(name)])
  return written || settings.path || data.permalink || extendsItself ? [['', toText(written)]] : []
}

function pathOf(page: SitePage, data: PageData, collection: Collection, key: string): string | undefined {
  const {name, folder, language, settings} = collection
  const byKey = typeof settings.path === 'object' ? settings.path[key] : undefined
  const shared = typeof settings.path === 'object' ? undefined : settings.path
  const suffix = key && !byKey ? `/${key}` : ''
  const written: CollectionPath | undefined = byKey ?? shared ?? (language === undefined ? defaultPath : undefined)
  if (written === undefined || (page.content.frontMatter.data.permalink && !byKey)) {
    return suffix ? toPagePath(page.path + suffix) : page.path
  }
  const relativePath = posix.dirname(page.sourcePath).slice(folder.length + 1)
  const variables = {...data, filename: page.name, collection: name, relativePath}
  const filled: unknown = typeof written === 'function' ? written(data) : fillShorthand(written, variables)
  if (typeof filled !== 'string') throw new Error(`The path of "${name}" must return a string.`)
  // A title such as "Node.js" does not name a file.
  const isFolder = typeof written === 'string' && written.endsWith('}')
  const path = toPagePath(filled.replace(/(?:^|\/)index\/?$/, '') + suffix, isFolder)
  if (!path) throw new Error(`The path "${filled}" must lie inside the site.`)
  return path
}

/** Whether an error has kept the file, or its front matter, from being read. */
function isUnread({content: {key, frontMatter, problems}}: SitePage): boolean {
  return !key || (Object.keys(frontMatter.data).length === 0 && problems.some(({severity}) => severity === 'error'))
}

function reportLanguage(page: SitePage, problems: Problems): void {
  const {language} = page.content.frontMatter.data
  if (language === undefined || language === page.language) return
  const advice = 'A page has the language of its folder in source/docs, or the "language" of its collection.'
  problems.inform(
    placeOfKey(page, 'language'),
    `"language" is not read here, so this page is in "${page.language}". ${advice}`
  )
}

/** The pages that a file gives: first the one that stands for it in the collection, then one for each further layout. */
export function itemsOf(page: SitePage, extendsItself: boolean, config: SiteConfig, problems: Problems): SitePage[] {
  const {collection} = page
  reportLanguage(page, problems)
  if (!collection || (collection.language !== undefined && Object.keys(collection.settings).length === 0)) {
    reportDraft(page, problems)
    return [page]
  }
  // Its own error says all. It stays a page for the sake of links, but joins no list.
  if (isUnread(page)) return [collection.language === undefined ? {...page, collection: undefined} : page]
  const {name, settings} = collection
  try {
    const data = createPageData(page, config)
    if (settings.filter && !applyFilter(settings.filter, page, data, problems)) return [{...page, role: 'filtered'}]
    reportDraft(page, problems)
    const items = layoutsOf(page, collection, extendsItself).map(([key, layout], index): SitePage => {
      const path = pathOf(page, data, collection, key) ?? page.path
      return {...page, layout, path, output: outputOf(path), role: index === 0 ? 'page' : 'variant'}
    })
    if (items.length > 0) return items
    if ((page.content.frontMatter.data.extends ?? settings.extends) !== false) {
      const message = `Items of "${name}" that name no layout get no page. Give the collection "extends" or "path", or "extends: false".`
      problems.inform(config.written.placeOf('collections', name), message)
    }
    return [{...page, path: '', output: '', role: 'data'}]
  } catch (error) {
    problems.error(
      placeOfKey(page, error instanceof VariableError ? error.variable : 'title'),
      `In the collection "${name}": ${messageOf(error)}`
    )
    return [{...page, role: 'filtered'}]
  }
}
