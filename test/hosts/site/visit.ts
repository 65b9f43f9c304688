// Built sites on a static server, and a browser to read them in.
import type {Browser, BrowserContextOptions, Page} from 'playwright-core'
import {afterAll, afterEach, beforeAll, expect} from 'vitest'
import {demo, type Files, TestSite} from '../../../packages/docara-site-builder/test/site.js'
import {serve} from '../packed.js'

export const phone = {viewport: {width: 360, height: 740}}

/** For the current suite. The demo is at `/docs/`. A test fails on a script error, a missing file or another host. */
export function useSites(launch: () => Promise<Browser>) {
  const site = new TestSite()
  let browser: Browser
  let origin: string
  let faults: string[] = []

  beforeAll(async () => {
    await site.build([demo, '--out', 'docs', '--strict'], {BASE_URL: 'https://example.com/docs'})
    origin = await serve(site.root)
    browser = await launch()
  })
  afterAll(() => browser?.close())
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()))
    const found = faults
    faults = []
    expect(found).toEqual([])
  })

  async function open(url: string, options: BrowserContextOptions = {}): Promise<Page> {
    const context = await browser.newContext({baseURL: origin, viewport: {width: 1280, height: 800}, ...options})
    context.setDefaultTimeout(15_000)
    const page = await context.newPage()
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('response', (response) => response.status() >= 400 && faults.push(response.url()))
    await page.route(
      ({hostname}) => hostname !== '127.0.0.1',
      (route) => faults.push(route.request().url()) && route.abort()
    )
    await page.goto(url)
    return page
  }

  async function follow(page: Page, menu: string, link: string, path: string): Promise<void> {
    await page.getByRole('navigation', {name: menu}).getByRole('link', {name: link}).click()
    await page.waitForURL(origin + path)
  }

  /** Builds a site of its own, at `/name/`. */
  async function publish(name: string, files: Files): Promise<void> {
    const own = new TestSite({...files, 'config.php': `<?php return ['baseUrl' => '/${name}'];`})
    await own.build(['--strict', '--out', site.file(name)])
  }

  return {site, open, follow, publish}
}
