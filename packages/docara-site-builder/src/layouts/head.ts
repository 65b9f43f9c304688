// What a page's head tells search engines and link previews.
import type {SiteConfig} from '../config/load.js'
import {languageTag} from '../site/languages.js'
import {isFindable, type SitePage, urlOf} from '../site/pages.js'
import type {Site} from '../site/site.js'

/** `versions` are one page in each language that has it. A folder such as `v2` is no language. */
export function translationLinks(versions: SitePage[], config: SiteConfig): {code: string; url: string}[] {
  const links = versions
    .filter((page) => isFindable(page) && /^[a-z]{2,3}(?:[-_]|$)/i.test(page.language))
    .map(({language, path}) => ({code: languageTag(language), url: config.origin + urlOf(path, config)}))
  return links.length > 1 ? links : []
}

/** Browsers look for the first of these by themselves, but only at the root of a host. */
export function defaultFavicon(targets: Site['targets']): string | undefined {
  return ['favicon.ico', 'favicon.svg', 'favicon.png'].find((name) => targets.has(name))
}

export function imageUrl(image: unknown, url: (path: string) => string, {origin}: SiteConfig): string | undefined {
  if (typeof image !== 'string' || !image) return undefined
  const link = url(image)
  return /^\/(?!\/)/.test(link) ? origin + link : link
}
