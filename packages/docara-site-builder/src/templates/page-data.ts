// The variables that templates see.
import {posix} from 'node:path'
import {defaultLabel} from '../site/labels.js'
import {type Language, languageTag} from '../site/languages.js'
import {createMenuViews} from '../site/navigation.js'
import {type Page, publicPath, urlOf} from '../site/pages.js'
import type {Site} from '../site/site.js'
import type {Variables} from './rendering.js'

/** A page as templates see it: the config's `variables`, then its front matter, then these. */
export interface PageData {
  [variable: string]: unknown
  siteName: string
  baseUrl: string
  title: string
  language: string
  /** For links: the path with the base before it. */
  url: string
  collections: Record<string, PageData[]>
  getPath(): string
  getUrl(): string
  getRelativePath(): string
  getFilename(): string
  getExtension(): string
}

type Basics = Pick<Page, 'path' | 'sourcePath' | 'name' | 'title' | 'language'>

/** Makes the function that gives a page its variables; without a page, those of the built-in 404 page. */
export function createVariables({config, languages, pages}: Site): (page?: Page) => Variables {
  const collections: Record<string, PageData[]> = {}
  const labelOf = ({labels, code}: Language, key: string): string => labels.get(key) ?? defaultLabel(key, code) ?? key
  const url = (path: string): string =>
    /^(?:[a-z]+:|\/\/|#)/i.test(path) ? path : `${config.basePath}/${path.replace(/^\//, '')}`

  function toData({path, sourcePath, name, title, language}: Basics, frontMatter: Variables = {}): PageData {
    const data: PageData = {
      siteName: config.siteName,
      baseUrl: config.baseUrl,
      ...config.variables,
      ...frontMatter,
      title: title ?? name,
      language: language ?? languages[0].code,
      url: urlOf(path, config),
      collections,
      getPath: () => path,
      getUrl: () => config.origin + urlOf(path, config),
      getRelativePath: () => posix.dirname(`/${publicPath(sourcePath, config)}`).slice(1),
      getFilename: () => name,
      getExtension: () => posix.extname(sourcePath).slice(1)
    }
    // Hidden from @json(page), which would otherwise go round in a circle.
    return Object.defineProperty(data, 'collections', {enumerable: false})
  }

  const dataOf = new Map(pages.map((page) => [page, toData(page, page.content.frontMatter.data)]))
  const notFound = toData({
    path: '/404.html',
    sourcePath: '404.edge',
    name: '404',
    title: labelOf(languages[0], 'pageNotFound')
  })
  const byFile = new Map(pages.map((page) => [page.file, page]))
  const byRoute = new Map(pages.map((page) => [page.route, page]))
  const menuViews = new Map(languages.map((language) => [language, createMenuViews(language.menu, config)]))
  for (const language of languages) {
    collections[language.collection] = language.pages.flatMap((page) => dataOf.get(page) ?? [])
  }

  return (latest) => {
    // The page may come from a later build than the menus, with other text but the same place in them.
    const page = latest && byFile.get(latest.file)
    const language = languages.find(({code}) => code === page?.language) ?? languages[0]
    const translation = ({code}: Language): Page | undefined =>
      page?.language === undefined ? undefined : byRoute.get(code + page.route.slice(page.language.length))
    return {
      page: (page && dataOf.get(page)) ?? notFound,
      collections,
      env: config.env,
      nav: {
        ...menuViews.get(language)?.(page),
        home: urlOf(language.home.path, config),
        headings: latest?.content.headings ?? [],
        languages: languages.map((other) => ({
          code: languageTag(other.code),
          label: other.name,
          url: urlOf((translation(other) ?? other.home).path, config),
          isCurrent: other === language
        }))
      },
      label: (key: string) => labelOf(language, key),
      url
    }
  }
}
