import type {Element, Root} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {h} from 'hastscript'
import type {Page} from './collection.js'
import {type Entry, landing, type Menus} from './menu.js'

export interface View {
  siteName: string
  language: string
  page: Page
  content: Root
  menus: Menus
  /** For each language, where the switch leads. */
  translations: [language: string, url: string][]
  home: string
}

function link(href: string, text: string, isCurrent: boolean): Element {
  return h('a', {href, ariaCurrent: isCurrent ? 'page' : undefined}, text)
}

function list(entries: Entry[], page: Page): Element | undefined {
  const item = (entry: Entry): Element =>
    h('li', link(landing(entry), entry.title, entry.url === page.url), list(entry.children, page))
  return entries.length > 0 ? h('ul', entries.map(item)) : undefined
}

/** A whole document. It is built as a tree, so titles need no escaping. */
export function layout({siteName, language, page, content, menus, translations, home}: View): string {
  const top = menus.top.map((entry) => link(landing(entry), entry.title, page.url.startsWith(entry.url)))
  const languages = translations.map(([name, url]) => link(url, name, name === language))
  const side = list(menus.side, page)
  const document = h('html', {lang: language}, [
    h('head', [
      h('meta', {charSet: 'utf-8'}),
      h('meta', {name: 'viewport', content: 'width=device-width, initial-scale=1'}),
      h('title', `${page.title} · ${siteName}`),
      h('link', {rel: 'stylesheet', href: '/tags.css'}),
      h('link', {rel: 'stylesheet', href: '/style.css'})
    ]),
    h('body', [
      h('header', h('a.name', {href: home}, siteName), top[0] && h('nav.top', top), h('nav.languages', languages)),
      side && h('nav.side', side),
      h('main', h('h1', page.title), content)
    ])
  ])
  return `<!doctype html>\n${toHtml(document, {allowDangerousHtml: true})}\n`
}

export function redirect(url: string): string {
  return `<!doctype html>\n${toHtml(h('meta', {httpEquiv: 'refresh', content: `0; url=${url}`}))}\n`
}
