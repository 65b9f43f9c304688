// The Markdown copies of a site's pages, with `llms.txt` and `llms-full.txt`.
import {fullEntry, type LlmsLink, llmsText} from 'remark-docara-tags/internal-llms'
import {fillSlots} from '../markdown/document.js'
import {toText} from '../read/values.js'
import type {Language} from './languages.js'
import {createLinkResolver} from './links.js'
import type {MenuNode} from './menu.js'
import {type SitePage, urlOf} from './pages.js'
import {publishedCopyOf, type Site, type Target} from './site.js'

export class Llms {
  readonly #site: Site
  readonly #resolveLink: ReturnType<typeof createLinkResolver>
  readonly #copies = new Map<SitePage, string>()

  constructor(site: Site) {
    this.#site = site
    this.#resolveLink = createLinkResolver(site)
  }

  textOf(target: Extract<Target, {kind: 'copy' | 'llms' | 'llmsFull'}>, path: string): string {
    if (target.kind === 'copy') return this.#copyOf(target.page)
    return target.kind === 'llms' ? this.#index(target.language, !path.includes('/')) : this.#fullText(target.language)
  }

  /** It starts with the page's title, as the page does. */
  #copyOf(page: SitePage): string {
    const known = this.#copies.get(page)
    if (known !== undefined) return known
    const {copy, headings} = page.content
    const links = copy?.links.map((href) => this.#urlOf(href, page)) ?? []
    const body = fillSlots(copy?.markdown ?? '', {links, code: []})
    const title = headings.some(({depth}) => depth === 1) ? '' : `${llmsText({title: page.title ?? page.name})}\n`
    const text = `${(title + body).trimEnd()}\n`
    this.#copies.set(page, text)
    return text
  }

  /** The file at the root also leads to those of the other languages. */
  #index(language: Language, isAtRoot: boolean): string {
    const {config, languages} = this.#site
    const sections = new Map(
      [...this.#sectionsOf(language)].map(([name, pages]) => [name, pages.map((page) => this.#linkTo(page))])
    )
    const others = languages.filter((other) => isAtRoot && other !== language)
    const links = others.map(({name, code}) => ({title: name, url: this.#absolute(`/${code}/llms.txt`)}))
    if (links.length > 0) sections.set('Optional', [...(sections.get('Optional') ?? []), ...links])
    const summary = config.siteDescription || this.#linkTo(language.home).description || config.siteName
    return llmsText({title: config.siteName, summary, sections})
  }

  #fullText(language: Language): string {
    const pages = [...this.#sectionsOf(language).values()].flat()
    const labels = new Map<string, number>()
    return pages.map((page) => fullEntry(this.#linkTo(page), this.#copyOf(page), labels)).join('')
  }

  /** In the menu's order. After them come the pages that it does not list, and the items of collections. */
  #sectionsOf({code, menu}: Language): Map<string, SitePage[]> {
    const sections = new Map<string, SitePage[]>()
    const left = new Set(this.#site.pages.filter((page) => page.language === code && this.#copyPath(page)))
    const add = (name: string, page: SitePage | undefined): void => {
      if (page && left.delete(page) && !sections.get(name)?.push(page)) sections.set(name, [page])
    }
    const addAll = (name: string, {page, children}: MenuNode): void => {
      add(name, page)
      for (const child of children) addAll(name, child)
    }
    add(
      'Docs',
      [...left].find(({route}) => route === code)
    )
    // A page between two groups has a section of its own, or it would move up.
    for (const node of menu.children)
      addAll(node.children.length > 0 || sections.size > Number(sections.has('Docs')) ? node.label : 'Docs', node)
    for (const page of left) add('Optional', page)
    return sections
  }

  #linkTo(page: SitePage): LlmsLink {
    const description = toText(page.content.frontMatter.data.description)
    return {title: page.title ?? page.name, url: this.#absolute(`/${this.#copyPath(page)}`), description}
  }

  /** A link to a page leads to that page's copy. */
  #urlOf(href: string, from: SitePage): string {
    const {config, targets} = this.#site
    const {url, output} = this.#resolveLink({href, line: 1}, from)
    const target = output === undefined ? undefined : targets.get(output)
    const page = target?.kind === 'page' ? target.page : target?.kind === 'redirect' ? target.to : undefined
    const copy = page && this.#copyPath(page)
    const whole = copy
      ? this.#absolute(`/${copy}`) + (/[?#].*/s.exec(href)?.[0] ?? '')
      : url.startsWith('/')
        ? config.origin + url
        : url
    return whole.replace(/[\s"'()<>\\|]/g, (sign) =>
      /['()]/.test(sign) ? `%${sign.charCodeAt(0).toString(16)}` : encodeURIComponent(sign)
    )
  }

  #copyPath(page: SitePage): string | undefined {
    return publishedCopyOf(page, this.#site.targets)
  }

  #absolute(path: string): string {
    return this.#site.config.origin + urlOf(path, this.#site.config)
  }
}
