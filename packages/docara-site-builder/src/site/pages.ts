// Decides where each page goes.
import {posix} from 'node:path'
import type {SiteConfig} from '../config/load.js'
import type {Content} from '../markdown/documents.js'
import {isOutputPath} from '../output/manifest.js'
import type {Place, Problems} from '../problems.js'
import {toText} from '../read/data.js'

export interface Page {
  file: string
  /** Relative to `source`. */
  sourcePath: string
  /** The file's name without its extension. */
  name: string
  /** The language folder that holds it, if one does. */
  language?: string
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

const fileLike = /\.(?:html?|xml|json|txt|rss|atom|js|css)$/i

/** The language folders are served from the root. */
export function publicPath(sourcePath: string, {docsDir}: SiteConfig): string {
  return sourcePath.startsWith(`${docsDir}/`) ? sourcePath.slice(docsDir.length + 1) : sourcePath
}

export function languageOf(sourcePath: string, {docsDir}: SiteConfig): string | undefined {
  const end = sourcePath.startsWith(`${docsDir}/`) ? sourcePath.indexOf('/', docsDir.length + 1) : -1
  return end < 0 ? undefined : sourcePath.slice(docsDir.length + 1, end)
}

export function outputOf(path: string): string {
  return path.endsWith('/') ? `${path.slice(1)}index.html` : path.slice(1)
}

/** A path as it stands in a link. */
export function urlOf(path: string, {basePath}: SiteConfig): string {
  return basePath + (/^[\w/.-]*$/.test(path) ? path : path.split('/').map(encodeURIComponent).join('/'))
}

export function placeOfKey({file, content}: Pick<Page, 'file' | 'content'>, key: string): Place {
  return {file, line: content.frontMatter.lines[key] ?? 1}
}

function permalinkOf(page: Pick<Page, 'file' | 'content'>, problems: Problems): string | undefined {
  const written = page.content.frontMatter.data.permalink
  if (written === undefined || written === null) return undefined
  const parts = toText(written)
    ?.split('/')
    .filter((part) => part && part !== '.')
  const joined = parts?.join('/') ?? ''
  const path = !joined ? '/' : fileLike.test(joined) ? `/${joined}` : `/${joined}/`
  if (parts && isOutputPath(outputOf(path)) && !/[?#:]/.test(path)) return path.replace(/\/index\.html$/, '/')
  const message = `The permalink ${JSON.stringify(written)} must be a path inside the site, such as "en/about" or "404.html".`
  problems.error(placeOfKey(page, 'permalink'), message)
  return undefined
}

export function withoutExtension(path: string): string {
  return path.slice(0, path.lastIndexOf('.'))
}

/** `stems` holds the paths of all pages, without their extensions. */
export function createPage(
  sourcePath: string,
  content: Content,
  stems: Set<string>,
  config: SiteConfig,
  problems: Problems
): Page {
  const file = `${config.source}/${sourcePath}`
  const folders = withoutExtension(publicPath(sourcePath, config)).split('/')
  const name = folders.pop() ?? ''
  const language = languageOf(sourcePath, config)
  const isNamesake = language !== undefined && name === folders.at(-1)
  const isLanding = name === 'index' || (isNamesake && !stems.has(`${posix.dirname(sourcePath)}/index`))
  const route = (isLanding ? folders : [...folders, name]).join('/')
  const path = permalinkOf({file, content}, problems) ?? (route ? `/${route}/` : '/')
  const title = toText(content.frontMatter.data.title) || content.headings.find(({depth}) => depth === 1)?.text
  return {file, sourcePath, name, language, isLanding, route, path, output: outputOf(path), title, content}
}
