// Turns the links that authors write into URLs, and reports those that lead nowhere.
import {dirname, posix} from 'node:path'
import {rebase} from 'remark-docara-tags/internal-files'
import type {Link} from '../markdown/document.js'
import type {Problems} from '../problems.js'
import {outputOf, publicPath, type SitePage, urlOf} from './pages.js'
import type {Site} from './site.js'
import {decodeUrl} from './sources.js'

export interface ResolvedLink extends Link {
  url: string
  /** The file in the output that it leads to. Absent when it is broken. */
  output?: string
  /** Whether it names a file of the sources that is not in the output. */
  isUnpublished?: boolean
  anchor: string
}

function keyOf(path: string): string {
  return (path.endsWith('/') ? path.slice(0, -1) : path).normalize()
}

export type LinkResolver = (link: Link, from: SitePage) => ResolvedLink

export function createLinkResolver({config, pages: built, sources, targets}: Site): LinkResolver {
  const pages = built.filter(({role}) => role === 'page')
  // Every spelling of a path that leads somewhere, with the path that it leads to.
  const paths = new Map<string, string>()
  const add = (spelling: string, path: string): unknown => paths.set(keyOf(spelling), path)
  for (const {sourcePath, path} of pages) add(`/${publicPath(sourcePath, config).replace(/\.\w+$/, '')}`, path)
  for (const [output, {kind}] of targets) {
    // A link to a `.md` file means its page.
    if (kind === 'copy') continue
    const path = `/${output}`.replace(/\/index\.html$/, '/')
    add(`/${output}`, path)
    add(path, path)
  }
  for (const {sourcePath, path} of pages) add(`/${publicPath(sourcePath, config)}`, path)
  const basePath = decodeUrl(config.basePath)

  function candidates(path: string, from: SitePage): string[] {
    if (path.startsWith('/')) {
      const withoutBase = `${path}/`.startsWith(`${basePath}/`) ? path.slice(basePath.length) : path
      const inLanguage = [path, withoutBase].map((rest) => `/${from.language}${rest}`)
      return [path, withoutBase, `/${publicPath(path.slice(1), config)}`, ...inLanguage]
    }
    // A link is relative to its file, as in an editor; failing that, to its URL, as in a browser.
    const byFile = `/${publicPath(posix.join(posix.dirname(from.sourcePath), path), config)}`
    const byUrl = posix.join('/', posix.dirname(from.output), path)
    // Without a file's extension, a link can only have been written as a URL.
    return posix.extname(path) && !path.endsWith('/') ? [byFile, byUrl] : [byUrl, byFile]
  }

  return (link, from) => {
    const [, written = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(link.href) ?? []
    const anchor = decodeUrl(suffix.split('#')[1] ?? '')
    if (!written) return {url: link.href, output: from.output, anchor, ...link}
    const spellings = candidates(decodeUrl(written), from)
    // Other generators make `b.html` of `b.md`.
    const path = [...spellings, ...spellings.map((spelling) => spelling.replace(/\.html?$/, ''))]
      .map((spelling) => paths.get(keyOf(spelling)))
      .find(Boolean)
    if (path) return {url: urlOf(path, config) + suffix, output: outputOf(path), anchor, ...link}
    const lacksBase = written.startsWith('/') && !written.startsWith(`${config.basePath}/`)
    const isUnpublished = sources.all.has(posix.join(posix.dirname(from.sourcePath), decodeUrl(written)))
    return {...link, url: lacksBase ? config.basePath + link.href : link.href, anchor, isUnpublished}
  }
}

/** An accented letter has two spellings, and a browser finds only the one that the id has. */
export function withAnchorAsWritten(link: ResolvedLink, targets: Site['targets']): ResolvedLink {
  const target = link.output !== undefined && /\P{ASCII}/u.test(link.anchor) ? targets.get(link.output) : undefined
  const ids = target?.kind === 'page' ? target.page.content.ids : []
  const anchor = ids.includes(link.anchor) ? undefined : ids.find((id) => id.normalize() === link.anchor.normalize())
  return anchor ? {...link, anchor, url: link.url.replace(/#.*/s, `#${encodeURIComponent(anchor)}`)} : link
}

export function checkLinks(
  {file}: SitePage,
  links: ResolvedLink[],
  hasAnchor: (output: string, anchor: string) => boolean,
  problems: Problems
): void {
  for (const {href, line, part, output, anchor, isUnpublished} of links) {
    const place = part ? {file: part.path, line: part.line} : {file, line}
    const warn = (message: string): void => problems.warn(place, part ? `${message} (${part.trail})` : message)
    // A part's link has been changed to lead from the page.
    const written = part && href.startsWith('.') ? rebase(href, dirname(file), dirname(part.path)) : href
    const cause = isUnpublished ? ' That file is not published: it is a draft, or belongs in source/assets.' : ''
    if (output === undefined) warn(`Broken link: "${decodeUrl(written)}" leads to no page or file.${cause}`)
    else if (!/^(?:top|:~:.*)?$/.test(anchor) && !hasAnchor(output, anchor)) {
      warn(`Broken anchor: "${decodeUrl(written)}" names no heading or id on its page.`)
    }
  }
}
