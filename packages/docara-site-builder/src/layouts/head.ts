// What a page's head tells search engines and link previews.
import type {SiteConfig} from '../config/load.js'
import {external} from '../markdown/document.js'
import type {Problems} from '../problems.js'
import {languageTag} from '../site/language-tags.js'
import {checkLinks, type LinkResolver, type ResolvedLink} from '../site/links.js'
import {isFindable, placeOfKey, type SitePage, urlOf} from '../site/pages.js'
import type {Site} from '../site/site.js'

/** `versions` are one page in each language that has it. A folder such as `v2` is no language. */
export function translationLinks(versions: SitePage[], config: SiteConfig): {code: string; url: string}[] {
  const links = versions.filter(isFindable).flatMap(({language, path}) => {
    const code = languageTag(language)
    return code ? {code, url: config.origin + urlOf(path, config)} : []
  })
  return links.length > 1 ? links : []
}

/** Browsers look for the first of these by themselves, but only at the root of a host. */
export function defaultFavicon(targets: Site['targets']): string | undefined {
  return ['favicon.ico', 'favicon.svg', 'favicon.png'].find((name) => targets.has(name))
}

/** The `image` of a page's front matter, if it is a path. One that starts with no dot is tried from the site's root first. */
export function resolveImage(page: SitePage, resolveLink: LinkResolver): ResolvedLink | undefined {
  const href = page.content.frontMatter.data.image
  if (typeof href !== 'string' || !href || external.test(href)) return undefined
  const {line = 1} = placeOfKey(page, 'image')
  const spellings = /^(?:\.\.?)?\//.test(href) ? [href] : [`/${href}`, href]
  const links = spellings.map((spelling) => ({...resolveLink({href: spelling, line}, page), href}))
  return links.find(({output}) => output !== undefined) ?? links[0]
}

/** Only a path that starts with a dot is sure to mean a file. Another may be for a template, or be made after the build. */
export function checkImage(page: SitePage, image: ResolvedLink | undefined, problems: Problems): void {
  if (!image || image.output !== undefined) return
  if (image.href.startsWith('.')) checkLinks(page, [image], () => true, problems)
  else
    problems.inform(
      placeOfKey(page, 'image'),
      `The image "${image.href}" is no file of the site, so a link preview has none.`
    )
}

/** A link preview needs a full URL. */
export function withOrigin(link: string, {origin}: SiteConfig): string {
  return /^\/(?!\/)/.test(link) ? origin + link : link
}
