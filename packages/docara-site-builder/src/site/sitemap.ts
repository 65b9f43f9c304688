import {html} from '../html.js'
import {isFindable, urlOf} from './pages.js'
import type {Site} from './site.js'

export function sitemap({pages, config}: Site): string {
  const urls = pages
    .filter(isFindable)
    .map(({path}) => html`<url><loc>${config.origin + urlOf(path, config)}</loc></url>\n`)
  return String(html`<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${urls}</urlset>
`)
}
