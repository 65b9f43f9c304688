import {gzipSync} from 'node:zlib'
import {buildSync} from 'esbuild'
import {expect, test} from 'vitest'
import {inEachBrowser} from './engines'
import {resolve, shownTabs, tabs, toHtml, useBrowser} from './tags-page'

const gap = (height) => `<div style="height: ${height}px"></div>\n`
const managers = tabs('sync=pm', {npm: 'a', pnpm: 'b'})
const content = toHtml(
  managers +
    tabs('sync=pm', {yarn: 'c', pnpm: 'd', npm: 'e'}) +
    tabs('sync=pm', {bun: 'f', deno: 'g'}) +
    tabs('', {npm: 'h', pnpm: 'i'})
)
const radio = (page, name, index = 0) => page.getByRole('radio', {name, exact: true}).nth(index)

test('the script is at most 1.5 kB gzipped, and does nothing on a server', async () => {
  const entryPoints = [resolve('remark-docara-tags/client')]
  const [{contents}] = buildSync({entryPoints, bundle: true, minify: true, write: false}).outputFiles
  expect(gzipSync(contents).length).toBeLessThanOrEqual(1500)
  expect(Object.keys(await import('remark-docara-tags/client'))).toEqual([])
})

inEachBrowser('the client script', ({launch}) => {
  const open = useBrowser(launch)

  test('groups of one name follow each other by title, by pointer and by keyboard', async () => {
    const page = await open(content, {client: true})
    expect(await shownTabs(page)).toEqual(['npm', 'yarn', 'bun', 'npm'])
    await radio(page, 'pnpm').click()
    expect(await shownTabs(page)).toEqual(['pnpm', 'pnpm', 'bun', 'npm'])
    await page.keyboard.press('ArrowLeft')
    expect(await shownTabs(page)).toEqual(['npm', 'npm', 'bun', 'npm'])
    expect(await page.getByRole('radio', {checked: true}).count()).toBe(4)
  })

  test('a click on the tab that shows is a choice too', async () => {
    const page = await open(content, {client: true})
    await radio(page, 'npm').click()
    expect(await shownTabs(page)).toEqual(['npm', 'npm', 'bun', 'npm'])
  })

  test('the choice lasts across pages and visits; it overrules `selected`, and a link overrules it', async () => {
    const other = toHtml(tabs('sync=pm', {npm: '## Deep', 'yarn selected=true': 'a', pnpm: 'b'}))
    const page = await open({'/': content, '/other': other}, {client: true, path: '/other'})
    expect(await shownTabs(page)).toEqual(['yarn'])
    await page.goto('/')
    await radio(page, 'pnpm').click()
    const visit = await page.context().newPage()
    await visit.goto('/other#deep')
    expect(await shownTabs(visit)).toEqual(['npm'])
    await page.goto('/other')
    expect(await shownTabs(page)).toEqual(['pnpm'])
  })

  test.each([
    ['the page', (html) => html],
    ['a page that scrolls smoothly', (html) => `<style>html {scroll-behavior: smooth}</style>${html}`],
    ['a box', (html) => `<div style="height: 500px; overflow: auto">${html}</div>${gap(2000)}`]
  ])('the clicked tab stays where it is in %s', async (_, wrap) => {
    const above = tabs('sync=pm', {npm: gap(100), pnpm: gap(700)})
    const page = await open(wrap(toHtml(`${gap(900)}\n${above}${managers}${gap(2000)}`)), {client: true})
    await radio(page, 'npm', 1).evaluate((input) => input.scrollIntoView({block: 'center', behavior: 'instant'}))
    const before = await radio(page, 'npm', 1).boundingBox()
    for (const name of ['pnpm', 'npm']) {
      await radio(page, name, 1).click()
      expect(await shownTabs(page)).toEqual([name, name])
      expect(Math.abs((await radio(page, 'npm', 1).boundingBox()).y - before.y)).toBeLessThan(1)
    }
  })

  test('the browser finds text in a hidden panel, also in a nested one', async () => {
    const nested = toHtml(tabs('', {A: 'a', B: tabs('', {X: 'x', Y: 'a needle'})}))
    // A text fragment runs the search that Ctrl+F does, which a headless browser has no bar for.
    const page = await open(nested, {client: true})
    await page.goto('/#:~:text=needle')
    await expect.poll(() => shownTabs(page)).toEqual(['B', 'Y'])
    await radio(page, 'A').click()
    expect(await shownTabs(page)).toEqual(['A'])
  })

  test('groups and tabs that come later follow', async () => {
    const page = await open(toHtml(managers), {client: true})
    await radio(page, 'pnpm').click()
    const add = (selector, html) =>
      page
        .locator(selector)
        .last()
        .evaluate((parent, html) => parent.insertAdjacentHTML('beforeend', html), html)
    const [start, second] = toHtml(`x\n\n${managers}`).split(/(?=<label(?:(?!<label).)*$)/s)
    await add('main', start)
    expect(await shownTabs(page)).toEqual(['pnpm', 'npm'])
    await add('.docara-tabs', second)
    expect(await shownTabs(page)).toEqual(['pnpm', 'pnpm'])
    await radio(page, 'npm', 1).click()
    expect(await shownTabs(page)).toEqual(['npm', 'npm'])
  })

  test('a page that a router brings shows the target of its address', async () => {
    const page = await open('', {client: true})
    await page.evaluate(
      (html) => {
        history.pushState({}, '', '/next#deep')
        document.querySelector('main').innerHTML = html
      },
      toHtml(tabs('', {A: 'a', B: '## Deep'}))
    )
    expect(await shownTabs(page)).toEqual(['B'])
  })

  test('so does a page whose address a router changes', async () => {
    const page = await open(toHtml(tabs('', {A: 'a', B: '## Deep'})), {client: true})
    await page.evaluate(() => history.pushState({}, '', '#deep'))
    expect(await shownTabs(page)).toEqual(['B'])
  })

  test('two files whose groups have one name do not disturb each other', async () => {
    const page = await open(toHtml(tabs('', {A: 'a', B: 'b'})) + toHtml(tabs('', {C: 'c', D: 'd'})), {client: true})
    await radio(page, 'B').click()
    await radio(page, 'D').click()
    await page.evaluate(() => document.body.append(document.createElement('p')))
    expect(await shownTabs(page)).toEqual(['B', 'D'])
  })

  test('a click before the script has loaded is kept', async () => {
    const page = await open(content)
    await radio(page, 'deno').click()
    await page.addScriptTag({url: '/client.js', type: 'module'})
    await page.evaluate(() => document.body.append(document.createElement('p')))
    expect(await page.locator('[hidden]').count()).toBe(5)
    expect(await shownTabs(page)).toEqual(['npm', 'yarn', 'deno', 'npm'])
  })

  test.each([
    ['refused', `Object.defineProperty(window, 'localStorage', {get() {throw new DOMException('', 'SecurityError')}})`],
    ['full', `Storage.prototype.setItem = () => {throw new DOMException('', 'QuotaExceededError')}`]
  ])('with storage %s, groups still follow', async (_, before) => {
    const page = await open(toHtml(managers + managers), {client: true, before, path: '/#%'})
    await radio(page, 'pnpm').click()
    await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), toHtml(`x\n\n${managers}`))
    expect(await shownTabs(page)).toEqual(['pnpm', 'pnpm', 'pnpm'])
  })
})
