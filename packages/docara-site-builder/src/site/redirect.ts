import {Html, html} from '../html.js'
import {langOf, languageTag} from './language-tags.js'
import {type SitePage, urlOf} from './pages.js'
import type {Site} from './site.js'

/** Leads to the home of the language that the reader chose last, which the theme's script has stored. */
function toChosenLanguage({languages, config}: Site): Html {
  const homes = languages.map(({code, home}) => [languageTag(code), urlOf(home.path, config)]).filter(([tag]) => tag)
  const table = JSON.stringify(homes).replaceAll('<', '\\u003c')
  return new Html(
    `<script>try{const home=new Map(${table}).get(localStorage.getItem('docara-language'));if(home)location.replace(home)}catch{}</script>\n`
  )
}

/** The page at `output`, which leads to `to`. */
export function redirectTo(to: SitePage, output: string, site: Site): string {
  const url = urlOf(to.path, site.config)
  const script = output === 'index.html' && site.languages.length > 1 ? toChosenLanguage(site) : ''
  return String(html`<!doctype html>
<html lang="${langOf(to.language, site.languages)}">
<meta charset="utf-8">
${script}<meta http-equiv="refresh" content="0; url=${url}">
<meta name="robots" content="noindex">
<title>${to.title ?? url}</title>
<a href="${url}">${to.title ?? url}</a>
</html>
`)
}
