import type {SiteConfig} from '../config/load.js'
import {outputOf, type SitePage, urlOf} from './pages.js'
import {decodeUrl, markdownExtension} from './sources.js'

/** What a path from the root, such as a menu's `/blog/`, leads to in the site or in one of its languages. */
export function linkInSite(
  written: string,
  language: string,
  targets: ReadonlyMap<string, {kind: string; page?: SitePage}>,
  config: SiteConfig
): {url: string; title: string | undefined} | undefined {
  const [, path = '', suffix = ''] = /^(\/(?!\/)[^?#]*)(.*)$/s.exec(written) ?? []
  const outputs = (path ? [path, `/${language}${path}`] : [])
    .map((spelling) => decodeUrl(spelling).normalize().replace(/\/$/, '').replace(markdownExtension, ''))
    .flatMap((spelling) => [spelling.slice(1), outputOf(`${spelling}/`)])
  const output = outputs.find((candidate) => targets.has(candidate))
  if (output === undefined) return undefined
  const url = urlOf(`/${output}`.replace(/\/index\.html$/, '/'), config) + suffix
  return {url, title: targets.get(output)?.page?.title}
}
