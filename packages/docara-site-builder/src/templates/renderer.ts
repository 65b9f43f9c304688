// Puts pages into their layouts.
import {join, resolve} from 'node:path'
import {isFolder} from '../config/load.js'
import {hash} from '../hash.js'
import {html, toHtml} from '../html.js'
import {fillSlots} from '../markdown/document.js'
import type {Output} from '../output/output.js'
import {type Problem, Problems} from '../problems.js'
import {toText} from '../read/data.js'
import {listFiles, stampOf} from '../read/files.js'
import {checkLinks, createLinkResolver, type ResolvedLink} from '../site/links.js'
import {type Page, placeOfKey, urlOf} from '../site/pages.js'
import type {Site} from '../site/site.js'
import {createVariables} from './page-data.js'
import {Rendering} from './rendering.js'
import {type ComponentCode, loadComponents, Views} from './views.js'

const defaultLayout = '_core._layouts.documentation'

interface Rendered {
  contentKey: string
  digest: string
  links: ResolvedLink[]
  problems: Problem[]
}

/** The templates in `source` and in the folders of `viewHintPaths`. */
function templateFiles({config, sources}: Site, output: string, problems: Problems): string[] {
  const hinted = Object.values(config.viewHintPaths)
    .map((folder) => resolve(config.root, folder))
    .filter(isFolder)
    .flatMap((folder) => listFiles(folder, output, problems).map((path) => join(folder, path)))
  return [
    ...sources.templates.map((path) => join(config.source, path)),
    ...hinted.filter((file) => file.endsWith('.edge'))
  ]
}

/** Changes with all that a page's HTML depends on, except the page's own content. */
function layoutKey({config, pages, languages, sources}: Site, templates: string[], components: ComponentCode): string {
  const menus = JSON.stringify(
    languages.map(({labels, menu}) => [[...labels], menu]),
    (key, value) => (key === 'page' ? (value as Page | undefined)?.sourcePath : value)
  )
  const pageData = pages.map(({title, content}) => [title, content.frontMatter])
  return hash(menus + JSON.stringify([config, components.key, [...sources.all], templates.map(stampOf), pageData]))
}

/** Serves while the layout key stays the same, so that an edit to a page's text renders that page alone. */
export class Renderer {
  readonly key: string
  readonly #views: Views
  readonly #resolveLink: ReturnType<typeof createLinkResolver>
  readonly #variablesOf: ReturnType<typeof createVariables>
  readonly #rendered = new Map<string, Rendered>()

  constructor(key: string, site: Site, components: ComponentCode) {
    this.key = key
    this.#views = new Views(site.config, components)
    this.#resolveLink = createLinkResolver(site)
    this.#variablesOf = createVariables(site)
  }

  /** Reports the templates that do not compile, used or not. */
  checkTemplates(files: string[], problems: Problems): void {
    for (const file of files) problems.attempt({file}, () => this.#views.compile(file))
  }

  #render(page: Page, links: ResolvedLink[], problems: Problems): string {
    const {content} = page
    const rendering = new Rendering(this.#views, this.#variablesOf(page))
    if (page.file.endsWith('.edge')) return rendering.page(page.file)

    const {data} = content.frontMatter
    const wanted = toText(data.extends) || defaultLayout
    // A layout that is still Blade has been reported with the other Blade files.
    const [layout, section] = this.#views.isUnported(wanted)
      ? [defaultLayout, 'content']
      : [wanted, toText(data.section) || 'content']
    const body = fillSlots(content.html, {links: links.map(({url}) => toHtml(url)), code: content.highlighted})
    rendering.section(() => body, '', section)
    const result = rendering.page(this.#views.require(layout))
    if (!rendering.yielded.has(section) && body) {
      problems.warn(placeOfKey(page, 'section'), `The text is not shown: "${layout}" has no @yield('${section}').`)
    }
    return result
  }

  #tryRender(page: Page, links: ResolvedLink[], problems: Problems): string {
    return problems.attempt(placeOfKey(page, 'extends'), () => this.#render(page, links, problems)) ?? ''
  }

  writePage(page: Page, {targets}: Site, output: Output, problems: Problems): void {
    let rendered = this.#rendered.get(page.file)
    if (rendered?.contentKey !== page.content.key || !output.keep(page.output, rendered.digest)) {
      const found = new Problems()
      const links = page.content.links.map((link) => this.#resolveLink(link, page))
      const digest = output.write(page.output, this.#tryRender(page, links, found))
      rendered = {contentKey: page.content.key, digest, links, problems: found.list()}
      this.#rendered.set(page.file, rendered)
    }
    for (const problem of rendered.problems) problems.add(problem)

    const hasAnchor = (path: string, anchor: string): boolean => {
      const target = targets.get(path)
      if (target?.kind !== 'page' || target.page.content.ids.includes(anchor)) return true
      // Seldom needed, so the ids of a layout are not kept.
      const layout = this.#tryRender({...target.page, content: {...target.page.content, html: ''}}, [], new Problems())
      return [`"${toHtml(anchor)}"`, `'${anchor}'`].some((value) => layout.includes(` id=${value}`))
    }
    checkLinks(page, rendered.links, hasAnchor, problems)
  }

  notFound(): string {
    return new Rendering(this.#views, this.#variablesOf()).page(this.#views.require('_core.404'))
  }

  redirect({path, title, language = 'en'}: Page): string {
    const url = urlOf(path, this.#views.config)
    return String(html`<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url=${url}">
<meta name="robots" content="noindex">
<title>${title ?? url}</title>
<a href="${url}">${title ?? url}</a>
</html>
`)
  }
}

/** The last build's renderer if it still serves, else a new one. */
export async function prepareRenderer(
  site: Site,
  output: string,
  problems: Problems,
  last?: Renderer
): Promise<Renderer> {
  const components = await loadComponents(site.sources, site.config, problems)
  const templates = templateFiles(site, output, problems)
  const key = layoutKey(site, templates, components)
  const renderer = last?.key === key ? last : new Renderer(key, site, components)
  renderer.checkTemplates(templates, problems)
  return renderer
}
