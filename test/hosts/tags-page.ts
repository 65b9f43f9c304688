// A page of tags in a browser, for the tests of the stylesheet and the client script, and for the pictures.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import type {Browser} from 'playwright-core'
import {allTags} from 'remark-docara-tags/tags'
import {visit} from 'unist-util-visit'
import {afterAll, beforeAll, onTestFinished} from 'vitest'
import {tempFolder} from '../support/files'
import {render} from '../support/pipeline'
import {launchChromium} from './chromium'
import {serve} from './packed'

export const {resolve} = createRequire(import.meta.url)
export const allTagsPage = readFileSync(new URL('all-tags.md', import.meta.url), 'utf8')

/** Gives each heading its first word as its id. */
const headingIds = () => (tree) =>
  visit(tree, 'heading', (node) => {
    node.data = {hProperties: {id: node.children[0].value.split(' ')[0].toLowerCase()}}
  })

export const toHtml = (markdown) => render(markdown, {tags: allTags, plugins: [headingIds]}).html

/** `tabs('sync=os', {Linux: 'a', 'macOS selected=true': 'b'})` as Markdown. */
export const tabs = (attrs, panels) =>
  `!tabs ${attrs}\n${Object.entries(panels)
    .map(([title, body]) => `!tab ${title}\n${body}\n!endtab\n`)
    .join('')}!endtabs\n\n`

/** The names of the panels that show, after making sure that just their tabs are marked. */
export async function shownTabs(page) {
  const {shown, marked} = await page.evaluate(async () => {
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
    const labels = [...document.querySelectorAll('.docara-tab-label')].filter((label) => label.checkVisibility())
    const names = (test) => labels.filter(test).map((label) => label.nextElementSibling.ariaLabel)
    return {
      shown: names((label) => label.nextElementSibling.offsetHeight > 0),
      marked: names((label) => getComputedStyle(label).borderBottomColor !== 'rgba(0, 0, 0, 0)')
    }
  })
  if (String(shown) !== String(marked)) throw new Error(`${shown} shown, but ${marked} marked`)
  return shown
}

/**
 * Starts a browser for the current suite. The result opens `pages`, one HTML body or several by path, at `path`, on a
 * static server. Requests to other hosts are stopped.
 */
export function useBrowser(launch: () => Promise<Browser> = launchChromium) {
  let browser: Browser
  beforeAll(async () => {
    browser = await launch()
  })
  afterAll(() => browser.close())

  return async function open(pages, {path = '/', client = false, dir = 'ltr', before = undefined, ...options} = {}) {
    const head = `<meta charset="utf-8"><title>Tags</title><link rel="stylesheet" href="/style.css">
      <style>:root {color-scheme: light dark; background: Canvas; font: 16px/1.6 sans-serif}</style>
      ${client ? '<script type="module" src="/client.js"></script>' : ''}`
    const files = Object.entries(typeof pages === 'string' ? {'/': pages} : pages).map(([url, content]) =>
      url.endsWith('.js')
        ? [url.slice(1), content]
        : [
            `${url.slice(1) || 'index'}.html`,
            `<!doctype html><html lang="en" dir="${dir}">${head}<main>${content}</main>`
          ]
    )
    const folder = tempFolder({
      'style.css': readFileSync(resolve('remark-docara-tags/style.css')),
      'client.js': readFileSync(resolve('remark-docara-tags/client')),
      ...Object.fromEntries(files)
    })
    const context = await browser.newContext({baseURL: await serve(folder), ...options})
    context.setDefaultTimeout(10_000)
    onTestFinished(() => context.close())
    await context.route(
      ({hostname}) => hostname !== '127.0.0.1',
      (route) => route.fulfill({status: 404})
    )
    if (before) await context.addInitScript(before)

    const page = await context.newPage()
    const errors = []
    page.on('pageerror', (error) => errors.push(error))
    onTestFinished(() => {
      if (errors.length > 0) throw errors[0]
    })
    await page.goto(path)
    return page
  }
}
