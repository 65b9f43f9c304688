import type {SiteConfig} from '../config/load.js'
import {html} from '../html.js'
import {languageTag} from './languages.js'
import {type SitePage, urlOf} from './pages.js'

export function redirectTo({path, title, language}: SitePage, config: SiteConfig): string {
  const url = urlOf(path, config)
  return String(html`<!doctype html>
<html lang="${languageTag(language)}">
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url=${url}">
<meta name="robots" content="noindex">
<title>${title ?? url}</title>
<a href="${url}">${title ?? url}</a>
</html>
`)
}
