// Puts pages into their layouts.

import {stampOf, statOf} from 'remark-docara-tags/internal-files'
import type {Variables} from '../blade/compile.js'
import {Engine} from '../blade/engine.js'
import {Runtime} from '../blade/runtime.js'
import type {SiteConfig} from '../config/load.js'
import type {PageData} from '../config/types.js'
import {hash} from '../hash.js'
import {toHtml} from '../html.js'
import {builderVersion} from '../installation.js'
import {fillSlots} from '../markdown/document.js'
import type {Output} from '../output/output.js'
import {type Problem, Problems} from '../problems.js'
import {toText} from '../read/values.js'
import {
  checkLinks,
  createLinkResolver,
  type LinkResolver,
  type ResolvedLink,
  withAnchorAsWritten
} from '../site/links.js'
import {placeOfKey, type SitePage} from '../site/pages.js'
import type {Site} from '../site/site.js'
import {type ComponentCode, loadComponents} from './components.js'
import {createDateFormatter} from './format-date.js'
import {checkImage, resolveImage} from './head.js'
import {createPageLists} from './page-lists.js'
import {listTemplates, TemplateFiles} from './template-files.js'
import {createVariables} from './variables.js'

const defaultLayout = '_core._layouts.documentation'

interface Written {
  contentKey: string
  digest: string
  origin: string | undefined
  links: ResolvedLink[]
  problems: Problem[]
}

/** Changes with all that a page's HTML depends on, except the pages' text. */
function layoutKey(
  {config, pages, items, languages, sources}: Site,
  templates: string[],
  components: ComponentCode
): string {
  const menus = JSON.stringify(
    languages.map(({labels, menu}) => [[...labels], menu]),
    (key, value) => (key === 'page' ? (value as SitePage | undefined)?.sourcePath : value)
  )
  const {code, tags: _tags, remarkPlugins: _remark, rehypePlugins: _rehype, written: _written, ...settings} = config
  const pageData = [...pages, ...items].map(({title, path, content}) => [title, path, content.frontMatter])
  const files = [[...sources.all], templates.map((file) => stampOf(statOf(file)))]
  return hash(builderVersion + menus + JSON.stringify([settings, code?.loaded.hash, components.key, files, pageData]))
}

/** Whether pages go through the theme alone. A site's own templates and functions may read anything, such as the clock. */
function usesThemeAlone(
  {directives, conditions, componentAliases, includeAliases, collections}: SiteConfig,
  templates: string[]
): boolean {
  return [templates, directives, conditions, componentAliases, includeAliases, collections].every(
    (own) => Object.keys(own).length === 0
  )
}

function idsIn(html: string): string[] {
  const tags = html.match(/<[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>/gi) ?? []
  return tags.flatMap((tag) => [...tag.matchAll(/\sid=(["']?)(.*?)\1[\s/>]/g)].map(([, , id = '']) => id))
}

function sectionOf({content, collection}: SitePage): string {
  return toText(content.frontMatter.data.section) || collection?.settings.section || 'content'
}

/** Serves while the layout key stays the same, so that an edit to a page's text renders that page alone. */
export class PageWriter {
  /** Absent once a template has read a page's text or time, which the key does not cover. */
  key: string | undefined
  /** The key, if it also vouches for the pages that an earlier process wrote. */
  readonly #lastingKey: string | undefined
  readonly #templates: TemplateFiles
  readonly #engine: Engine
  readonly #resolveLink: LinkResolver
  readonly #variablesOf: ReturnType<typeof createVariables>
  readonly #site: Site
  readonly #written = new Map<string, Written>()
  /** What is wrong whichever page is written. */
  readonly #problems = new Problems()

  constructor(key: string | undefined, isLasting: boolean, site: Site, code: ComponentCode) {
    const {config} = site
    const components: Engine['options']['components'] = new Map()
    for (const [name, component] of code.byName)
      components.set(name, (props, {page}) => component(props, page as PageData))
    this.key = key
    this.#site = site
    this.#lastingKey = isLasting ? key : undefined
    this.#templates = new TemplateFiles(config)
    this.#engine = new Engine({...config, templates: this.#templates, components})
    this.#resolveLink = createLinkResolver(site)
    const onRead = (): void => {
      this.key = undefined
    }
    const lists = createPageLists(site, {contentOf: (page) => this.#contentOf(page), onRead}, this.#problems)
    this.#variablesOf = createVariables(site, lists, this.#resolveLink)
  }

  /** Reports the templates that do not compile, used or not, and the collections that cannot be listed. */
  check(files: string[], problems: Problems): void {
    for (const file of files) problems.attempt({file}, () => this.#engine.compile(file))
    for (const problem of this.#problems.list()) problems.add(problem)
  }

  #runtime(variables: Variables, problems: Problems, page?: SitePage): Runtime {
    const formatDate = createDateFormatter((variables.page as PageData).language, (value, message) => {
      // A list shows the dates of other pages, and those are the ones to correct.
      const {items, pages, config} = this.#site
      const places = [...items, ...pages].flatMap((holder) =>
        Object.entries(holder.content.frontMatter.data).flatMap(([key, held]) =>
          held === value ? placeOfKey(holder, key) : []
        )
      )
      for (const place of places.length > 0 ? places : [page ?? {file: config.root}]) problems.inform(place, message)
    })
    return new Runtime(this.#engine, {formatDate, ...variables}, problems)
  }

  #linksOf(page: SitePage): ResolvedLink[] {
    return page.content.links.map((link) => this.#resolveLink(link, page))
  }

  #contentOf(page: SitePage, links = this.#linksOf(page)): string {
    const {file, content} = page
    if (file.endsWith('.edge'))
      return this.#runtime(this.#variablesOf(page), new Problems(), page).content(file, sectionOf(page))
    return fillSlots(content.html, {links: links.map(({url}) => toHtml(url)), code: content.highlighted})
  }

  #render(page: SitePage, links: ResolvedLink[], problems: Problems): string {
    const runtime = this.#runtime(this.#variablesOf(page), problems, page)
    checkImage(page, resolveImage(page, this.#resolveLink), problems)
    const wanted = page.layout || defaultLayout
    // A layout that is still Blade has been reported with the other Blade files.
    const [layout, section] = this.#templates.isUnported(wanted)
      ? [defaultLayout, 'content']
      : [wanted, sectionOf(page)]
    if (page.file.endsWith('.edge')) {
      const isItem = page.collection !== undefined && page.collection.language === undefined
      return runtime.page(page.file, isItem ? {layout: page.layout && layout, section} : undefined)
    }

    const body = this.#contentOf(page, links)
    runtime.section(() => body, '', page, section)
    const result = runtime.page(this.#templates.require(layout))
    // A layout may instead print `page.getContent()`, or be one of several.
    if (!runtime.yielded.has(section) && body && page.role === 'page' && !result.includes(body)) {
      problems.warn(placeOfKey(page, 'section'), `The text is not shown: "${layout}" has no @yield('${section}').`)
    }
    return result
  }

  write(page: SitePage, {targets}: Site, output: Output, problems: Problems): void {
    const last = this.#written.get(page.output)
    const resolved = last?.contentKey === page.content.key ? last.links : this.#linksOf(page)
    const links = resolved.map((link) => withAnchorAsWritten(link, targets))
    const isSame = resolved === last?.links && links.every((link, index) => link === resolved[index])
    if (last && isSame && output.keep(page.output, last.digest, last.origin)) {
      for (const problem of last.problems) problems.add(problem)
    } else {
      const found = new Problems()
      const origin = this.#lastingKey && hash(this.#lastingKey + page.content.key + links.map(({url}) => url).join())
      let digest = origin && output.keepMadeFrom(page.output, origin)
      if (!digest) {
        const html = found.attempt(placeOfKey(page, 'extends'), () => this.#render(page, links, found)) ?? ''
        // A page with a problem is rendered again, which reports it again.
        digest = output.write(page.output, html, found.list().length === 0 ? origin : undefined)
      }
      this.#written.set(page.output, {
        contentKey: page.content.key,
        digest,
        origin: found.list().length === 0 ? origin : undefined,
        links,
        problems: found.list()
      })
      for (const problem of found.list()) problems.add(problem)
    }
  }

  /** Call once all pages are written, since a link may name an id of a layout. */
  checkLinks({pages, targets}: Site, output: Output, problems: Problems): void {
    const idsByPath = new Map<string, string[]>()
    const hasAnchor = (path: string, anchor: string): boolean => {
      const target = targets.get(path)
      if (target?.kind !== 'page' || target.page.content.ids.includes(anchor)) return true
      const ids = idsByPath.get(path) ?? idsIn(output.read(path))
      idsByPath.set(path, ids)
      return ids.includes(anchor) || ids.includes(toHtml(anchor))
    }
    for (const page of pages) checkLinks(page, this.#written.get(page.output)?.links ?? [], hasAnchor, problems)
  }

  notFound(language: string | undefined, problems: Problems): string {
    return this.#runtime(this.#variablesOf(undefined, language), problems).page(this.#templates.require('_core.404'))
  }
}

export interface WriterOptions {
  /** The output folder, with its links resolved. */
  output: string
  cacheDir(): string
  /** Whether there will be another build. */
  isReused: boolean
  last: PageWriter | undefined
}

/** The last build's writer if it still serves, else a new one. */
export async function preparePageWriter(site: Site, options: WriterOptions, problems: Problems): Promise<PageWriter> {
  const {config, sources} = site
  const components = await loadComponents(config, sources, options.cacheDir, problems)
  const templates = listTemplates(config, sources, options.output, problems)
  const isLasting = usesThemeAlone(config, templates)
  const key = options.isReused || isLasting ? layoutKey(site, templates, components) : undefined
  const writer = key && options.last?.key === key ? options.last : new PageWriter(key, isLasting, site, components)
  writer.check(templates, problems)
  return writer
}
