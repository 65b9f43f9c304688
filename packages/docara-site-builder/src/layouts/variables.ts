// The variables that templates see.
import type {Variables} from '../blade/compile.js'
import type {SiteConfig} from '../config/load.js'
import type {PageData} from '../config/types.js'
import {emptyContent} from '../markdown/content.js'
import {defaultLabel} from '../site/labels.js'
import {directionOf, langOf, languageTag} from '../site/language-tags.js'
import type {Language} from '../site/languages.js'
import type {LinkResolver} from '../site/links.js'
import {createMenuViews, type NavItem} from '../site/navigation.js'
import {encodePath, type SitePage, urlOf} from '../site/pages.js'
import {publishedCopyOf, type Site} from '../site/site.js'
import {defaultFavicon, resolveImage, translationLinks, withOrigin} from './head.js'
import type {PageLists} from './page-lists.js'

const labelOf = ({labels, code}: Language, key: string): string => labels.get(key) ?? defaultLabel(key, code) ?? key

/** A URL that goes on to a branch, such as `…/tree/next/site`, keeps that branch and folder. */
function editUrlOf({sourcePath}: SitePage, {github}: SiteConfig): string | undefined {
  if (!github || !/^https?:\/\//i.test(github)) return undefined
  const base = github.replace(/(?:\.git)?\/*$/, '')
  const branch = /(?<=^\w+:\/\/(?:[^/]+\/){3,})(?:edit|blob|tree)\//
  return `${branch.test(base) ? base.replace(branch, 'edit/') : `${base}/edit/main`}/source/${encodePath(sourcePath)}`
}

function toNavItem(page: PageData | undefined): NavItem | undefined {
  if (!page?.url) return undefined
  return {label: page.title, url: page.url, isExternal: false, isCurrent: false, isActive: false, children: []}
}

function notFoundPage(language: Language): SitePage {
  const names = {
    file: '404.edge',
    sourcePath: '404.edge',
    name: '404',
    route: '404',
    // Layouts know any language's 404 page by this path.
    path: '/404.html',
    output: `${language.code}/404.html`
  }
  const title = labelOf(language, 'pageNotFound')
  return {...names, title, language: language.code, role: 'page', isLanding: false, content: emptyContent()}
}

/** Makes the function that gives a page its variables; without a page, those of the built-in 404 page of a language or the root. */
export function createVariables(
  {config, languages, pages, targets}: Site,
  lists: PageLists,
  resolveLink: LinkResolver
): (page?: SitePage, code?: string) => Variables {
  const url = (path: string): string =>
    /^(?:[a-z]+:|\/\/|#)/i.test(path) ? path : `${config.basePath}/${path.replace(/^\//, '')}`
  const favicon = defaultFavicon(targets)
  const byOutput = new Map(pages.map((page) => [page.output, page]))
  const byRoute = new Map(pages.map((page) => [page.route, page]))
  const menuViews = new Map(languages.map((language) => [language, createMenuViews(language.menu, config)]))
  const directions = new Map(
    [...new Set(pages.map(({language}) => language))].map((code) => [code, directionOf(langOf(code, languages))])
  )

  return (latest, wanted) => {
    // The page may come from a later build than the menus, with other text but the same place in them.
    const page = latest && byOutput.get(latest.output)
    const language = languages.find(({code}) => code === (page?.language ?? wanted)) ?? languages[0]
    const data = lists.dataOf(page ?? notFoundPage(language))
    const folder = page?.collection?.language
    const translation = ({code}: Language): SitePage | undefined =>
      folder === undefined ? undefined : byRoute.get(code + page?.route.slice(folder.length))
    const isItem = page?.collection !== undefined && folder === undefined
    const copy = page && publishedCopyOf(page, targets)
    const ownImage = page && resolveImage(page, resolveLink)?.url
    const image = ownImage ?? (typeof data.image === 'string' && data.image ? url(data.image) : undefined)
    return {
      page: data,
      collections: lists.collections,
      env: config.env,
      nav: {
        home: urlOf(language.home.path, config),
        ...menuViews.get(language)?.(page),
        ...(isItem && {previous: toNavItem(data.getPrevious()), next: toNavItem(data.getNext())}),
        headings: latest?.content.headings ?? [],
        lang: langOf(page?.language ?? language.code, languages),
        direction: directions.get(page?.language ?? language.code),
        markdownUrl: copy && urlOf(`/${copy}`, config),
        editUrl: page && editUrlOf(page, config),
        translations: translationLinks(
          languages.flatMap((other) => translation(other) ?? []),
          config
        ),
        favicon: data.favicon || favicon,
        // A relative path that leads nowhere is no URL.
        image: image && !image.startsWith('.') ? withOrigin(image, config) : undefined,
        notFoundPages: page || wanted ? [] : languages.slice(1).map(({code}) => urlOf(`/${code}/404.html`, config)),
        languages: languages.map((other) => ({
          code: other.code.replaceAll('_', '-'),
          lang: languageTag(other.code),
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
