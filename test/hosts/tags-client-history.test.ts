// Which tab shows after a link, Back, Forward and a reload. The rule stands at the top of the client script.
import type {Page} from 'playwright-core'
import {expect, test} from 'vitest'
import {inEachBrowser, press, travel} from './engines'
import {shownTabs, tabs, toHtml, useBrowser} from './tags-page'

const drinks = (attrs: string, heading: string): string =>
  tabs(attrs, {Water: 'a', 'Tea selected=true': 'b', Coffee: `## ${heading}`, Milk: 'c'})

function pagesWith(attrs: string): Record<string, string> {
  const links = '[Link](#beans) [Next](/next)\n\n'
  return {
    '/': toHtml(links + drinks(attrs, 'Beans') + drinks(attrs, 'Cups')),
    '/next': toHtml(`[Home](/#beans)\n\n${drinks(attrs, 'Other')}`)
  }
}

const choose = (page: Page, title: string): Promise<void> => press(page, '.docara-tab-label', title)

async function follow(page: Page, text: string, end: string): Promise<void> {
  await press(page, 'a', text)
  const isThere = `location.href.endsWith('${end}') && !!document.querySelector('[hidden]')`
  await expect.poll(() => page.evaluate(isThere).catch(() => false), {timeout: 10_000}).toBe(true)
}

const expectTabs = (page: Page, ...titles: string[]): Promise<void> =>
  expect.poll(() => shownTabs(page), {timeout: 5000}).toEqual(titles)

inEachBrowser('the history of tabs', ({launch}) => {
  const open = useBrowser(launch)

  test('synced groups follow a link together, and Back brings the choice again', async () => {
    const page: Page = await open(pagesWith('sync=drink'), {client: true})
    await expectTabs(page, 'Tea', 'Tea')
    await choose(page, 'Milk')
    await follow(page, 'Link', '#beans')
    await expectTabs(page, 'Coffee', 'Coffee')
    await travel(page, -1)
    await expectTabs(page, 'Milk', 'Milk')
    await travel(page, 1)
    await expectTabs(page, 'Coffee', 'Coffee')
    await page.reload()
    await expectTabs(page, 'Coffee', 'Coffee')
    // A link is no choice.
    await follow(page, 'Next', '/next')
    await expectTabs(page, 'Milk')
  })

  test.each([
    ['sync=drink', 'Coffee', 'Milk'],
    ['', 'Tea', 'Tea']
  ])('in `!tabs %s`, a choice after a link wins, also after a reload and Back', async (attrs, linked, other) => {
    const page: Page = await open(pagesWith(attrs), {client: true})
    await follow(page, 'Link', '#beans')
    await expectTabs(page, 'Coffee', linked)
    await choose(page, 'Milk')
    await page.reload()
    await expectTabs(page, 'Milk', other)
    await follow(page, 'Next', '/next')
    expect(await travel(page, -1), 'kept in the back/forward cache').toBe(true)
    await expectTabs(page, 'Milk', other)
    // The same link leads there again.
    await follow(page, 'Link', '#beans')
    await expectTabs(page, 'Coffee', linked)
  })

  test('Back from a link brings the `selected` tab of a group in which nothing was chosen', async () => {
    const page: Page = await open(pagesWith(''), {client: true})
    await follow(page, 'Link', '#beans')
    await travel(page, -1)
    await expectTabs(page, 'Tea', 'Tea')
  })

  test.each(['kept', 'loaded again'])(
    'a page that is %s after Back shows a later choice, and keeps its own',
    async (how) => {
      const pages = pagesWith('sync=drink')
      pages['/'] += toHtml(tabs('', {A: 'a', B: 'b'}))
      const page: Page = await open(pages, {client: true})
      // A page that holds a lock or listens for `unload` is not kept.
      const refuseCache =
        "addEventListener('unload', () => {}); void navigator.locks.request('a', () => new Promise(() => {}))"
      if (how !== 'kept') await page.evaluate(refuseCache)
      await choose(page, 'B')
      await choose(page, 'Water')
      await follow(page, 'Next', '/next')
      await choose(page, 'Milk')
      expect(await travel(page, -1)).toBe(how === 'kept')
      await expectTabs(page, 'Milk', 'Milk', 'B')
    }
  )

  test('a click in a nested group, or in another, leaves open what a link has opened', async () => {
    const html = toHtml(tabs('', {A: 'a', B: tabs('', {X: 'x', Y: '## Deep'})}) + tabs('', {One: '1', Two: '2'}))
    const page: Page = await open(html, {client: true, path: '/#deep'})
    await choose(page, 'Two')
    await expectTabs(page, 'B', 'Y', 'Two')
    await choose(page, 'X')
    await page.reload()
    await expectTabs(page, 'B', 'X', 'Two')
  })

  test("a router's own state stays in the history", async () => {
    const page: Page = await open(pagesWith(''), {client: true})
    await page.evaluate("history.replaceState({key: 'abc'}, '')")
    await choose(page, 'Milk')
    expect(await page.evaluate('history.state.key')).toBe('abc')
  })
})
