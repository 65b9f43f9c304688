// Decides where each page goes.
import {posix} from 'node:path'
import {type Collection, collectionOf} from '../collections/membership.js'
import type {SiteConfig} from '../config/load.js'
import type {Content} from '../markdown/content.js'
import {isOutputPath} from '../output/manifest.js'
import type {Place, Problems} from '../problems.js'
import {toBoolean, toText} from '../read/values.js'

export interface SitePage {
  file: string
  /** Relative to `source`. */
  sourcePath: string
  /** The file's name without its extension. */
  name: string
  /** That of its language folder, else the one that its collection names, else the default one. */
  language: string
  collection?: Collection | undefined
  /** A `variant` is an item in a further layout. `data` is listed but not built, and `filtered` is neither. */
  role: 'page' | 'variant' | 'data' | 'filtered'
  /** The layout that it or its collection names. */
  layout?: string | undefined
  /** Whether it stands for its folder. */
  isLanding: boolean
  /** Its place by file name, such as `en/start/page`, whatever its permalink. */
  route: string
  /** The URL's path, unescaped and without the base, such as `/en/start/page/`. */
  path: string
  /** Relative to the output folder. */
  output: string
  /** From the front matter, else the first heading. */
  title?: string
  content: Content
}

export const searchFolder = 'pagefind'

const fileLike = /\.(?:html?|xml|json|txt|rss|atom|js|css)$/i

/** The language folders are served from the root. What a part shows from outside `source` gets a folder of its own. */
export function publicPath(sourcePath: string, {docsDir}: SiteConfig): string {
  if (sourcePath.startsWith('../')) return `assets/parts/${sourcePath.slice(3).replace(/(?<=^|\/)\.+/g, '_')}`
  return sourcePath.startsWith(`${docsDir}/`) ? sourcePath.slice(docsDir.length + 1) : sourcePath
}

export function outputOf(path: string): string {
  return path.endsWith('/') ? `${path.slice(1)}index.html` : path.slice(1)
}

export function encodePath(path: string): string {
  return /^[\w/.-]*$/.test(path) ? path : path.split('/').map(encodeURIComponent).join('/')
}

/** A path as it stands in a link. */
export function urlOf(path: string, {basePath}: SiteConfig): string {
  return basePath + encodePath(path)
}

/** Whether searches, on the site or off it, should find a page. */
export function isFindable({output}: SitePage): boolean {
  return /\.html?$/.test(output) && !/^404(?:\.html|\/index\.html)$|\/404\.html$/.test(output)
}

export function placeOfKey({file, content}: Pick<SitePage, 'file' | 'content'>, key: string): Place {
  return {file, line: content.frontMatter.lines[key] ?? 1}
}

/** A path as an author writes it, as a page's `path`; `undefined` if it leaves the site. */
export function toPagePath(written: string, isFolder = false): string | undefined {
  const parts = written.split('/').filter((part) => part && part !== '.')
  const joined = parts.join('/')
  const path = !joined ? '/' : !isFolder && fileLike.test(joined) ? `/${joined}` : `/${joined}/`
  return isOutputPath(outputOf(path)) ? path.replace(/\/index\.html$/, '/') : undefined
}

function permalinkOf(page: Pick<SitePage, 'file' | 'content'>, problems: Problems): string | undefined {
  const written = page.content.frontMatter.data.permalink
  if (written === undefined || written === null) return undefined
  const text = toText(written)
  const path = text === undefined || /[?#:]/.test(text) ? undefined : toPagePath(text)
  const message = `The permalink ${JSON.stringify(written)} must be a path inside the site, such as "en/about" or "404.html".`
  if (!path) problems.error(placeOfKey(page, 'permalink'), message)
  return path
}

export function withoutExtension(path: string): string {
  return path.slice(0, path.lastIndexOf('.'))
}

/** `stems` holds the paths of all pages, without their extensions. */
export function createPage(
  {sourcePath, language, content}: Pick<SitePage, 'sourcePath' | 'language' | 'content'>,
  stems: Set<string>,
  config: SiteConfig,
  problems: Problems
): SitePage {
  const file = `${config.source}/${sourcePath}`
  const {data} = content.frontMatter
  const folders = withoutExtension(publicPath(sourcePath, config)).split('/')
  const name = folders.pop() ?? ''
  const collection = collectionOf(sourcePath, config)
  const isNamesake = collection?.language !== undefined && name === folders.at(-1)
  const isLanding = name === 'index' || (isNamesake && !stems.has(`${posix.dirname(sourcePath)}/index`))
  const route = (isLanding ? folders : [...folders, name]).join('/')
  const path = permalinkOf({file, content}, problems) ?? (route ? `/${route}/` : '/')
  const title = toText(data.title) || content.headings.find(({depth}) => depth === 1)?.text
  // Docara's own example has an empty key, with its settings beside it.
  if (typeof data.pagination === 'object' && (data.pagination || 'collection' in data)) {
    const advice = "The page is built once, so list the whole collection with @foreach(collections['name'] as item)."
    problems.warn(placeOfKey({file, content}, 'pagination'), `"pagination" is not supported. ${advice}`)
  }
  const [layout, output] = [toText(data.extends), outputOf(path)]
  return {
    file,
    sourcePath,
    name,
    language,
    collection,
    role: 'page',
    layout,
    isLanding,
    route,
    path,
    output,
    title,
    content
  }
}

/** Where in the output a page's Markdown copy belongs, if it has one. A template has no Markdown, and a draft gets none. */
export function copyPathOf(page: SitePage): string | undefined {
  const {draft, published} = page.content.frontMatter.data
  const isDraft = toBoolean(draft) === true || (published !== '' && toBoolean(published) === false)
  if (!page.content.copy || isDraft || page.role !== 'page' || !isFindable(page)) return undefined
  return page.path.endsWith('/') ? `${page.path.slice(1)}index.md` : `${page.path.slice(1)}.md`
}
