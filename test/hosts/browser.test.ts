import {readFileSync} from 'node:fs'
import {allTags} from 'remark-docara-tags/tags'
import {describe, expect, test} from 'vitest'
import {bundleForBrowser} from '../bench/src/size'
import {fromRoot} from '../support/files'
import {render} from '../support/pipeline'
import {chromiumPath} from './chromium'
import {packedProject} from './packed'
import {allTagsPage, resolve, shownTabs, tabs, toHtml, useBrowser} from './tags-page'

const content = toHtml(allTagsPage)

describe.skipIf(!chromiumPath)('in Chromium', () => {
  const open = useBrowser()

  test('the bundled plugin renders what it does in Node', async () => {
    const page = await open('')
    const packages = ['unified', 'remark-parse', 'remark-gfm', 'remark-rehype', 'rehype-stringify']
    const {devDependencies} = JSON.parse(readFileSync(fromRoot('test/package.json'), 'utf8'))
    const dependencies = Object.fromEntries(packages.map((name) => [name, devDependencies[name]]))
    const {folder} = packedProject('browser', {dependencies})
    const script = bundleForBrowser([...packages, 'remark-docara-tags', 'remark-docara-tags/tags'], folder)
    await page.addScriptTag({content: script})
    const html = await page.evaluate((text) => {
      const [{unified}, parse, gfm, rehype, stringify, plugin, {allTags: tags}] = globalThis.bundled
      const toHast = [rehype.default, {handlers: plugin.docaraTagHandlers({tags})}]
      return String(
        unified()
          .use([parse.default, gfm.default, [plugin.default, {tags}], toHast, stringify.default])
          .processSync(text)
      )
    }, allTagsPage)
    expect(html).toBe(render(allTagsPage, {tags: allTags}).html)
  })

  test('tabs work by keyboard, each group on its own', async () => {
    const page = await open(content)
    expect(await shownTabs(page)).toEqual(['npm', 'macOS', 'app.js'])
    await page.locator('.docara-details summary').focus()
    await page.keyboard.press('Tab')
    await page.keyboard.press('ArrowRight')
    expect(await shownTabs(page)).toEqual(['pnpm', 'macOS', 'app.js'])
    await page.keyboard.press('Tab')
    await page.keyboard.press('Space')
    expect(await shownTabs(page)).toEqual(['pnpm', 'Linux', 'app.js'])
  })

  test('without script every tab shows under its title', async () => {
    const page = await open(content, {javaScriptEnabled: false})
    const titles = await page.locator('.docara-tab-title:visible, .docara-tab-label:visible').allTextContents()
    expect(titles).toEqual(['npm', 'pnpm', 'Linux', 'macOS', 'app.js', 'python'])
  })

  test('a folder and a callout fold by keyboard, without script', async () => {
    const page = await open(content, {javaScriptEnabled: false})
    const visible = () =>
      Promise.all(['beans.md', 'plan.md', 'was folded'].map((text) => page.getByText(text).isVisible()))
    expect(await visible()).toEqual([true, true, false])
    await page.locator('.files summary').first().focus()
    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    await page.getByRole('link', {name: 'a link'}).focus()
    await page.keyboard.press('Tab')
    await page.keyboard.press('Space')
    expect(await visible()).toEqual([false, true, true])
  })

  test('all of a card is its link, and links in it or in a tab’s title stay their own', async () => {
    const cards = '!card A href=#a\ntext [b](#b)\n!endcard\n!card href=#c\n!title C !endtitle\n!endcard\n'
    const page = await open(toHtml(cards + tabs('', {'': '!title see [d](#d) !endtitle'})))
    const hashAfter = async (locator, position = undefined) => {
      await locator.click({position})
      return new URL(page.url()).hash
    }
    expect(await hashAfter(page.locator('.docara-card').first(), {x: 400, y: 70})).toBe('#a')
    expect(await hashAfter(page.getByRole('link', {name: 'b'}))).toBe('#b')
    expect(await hashAfter(page.locator('.docara-card').last(), {x: 9, y: 9})).toBe('#c')
    expect(await hashAfter(page.getByRole('link', {name: 'd'}))).toBe('#d')
  })

  test('tabs within a line all show', async () => {
    const page = await open(toHtml('a !tabs !tab title=B c !endtab !tab title=D e !endtab !endtabs f'))
    expect(await page.locator('main').innerText()).toBe('a B c D e f')
  })

  test('each kind of callout has an icon of its own', async () => {
    const page = await open(content)
    const icons = await page
      .locator('.docara-callout-title')
      .evaluateAll((titles) => titles.map((title) => getComputedStyle(title, '::before').clipPath))
    expect(new Set(icons.filter((icon) => icon.startsWith('path('))).size).toBe(7)
  })

  test('titles and badges are legible on a dark page that sets no `color-scheme`', async () => {
    const page = await open(
      `<style>:root {background: #16181d !important; color: #c9ccd3} a {color: inherit}</style>${content}`
    )
    await page.addScriptTag({path: resolve('axe-core')})
    const {violations, passes} = await page.evaluate(() => globalThis.axe.run({runOnly: ['color-contrast']}))
    expect(violations.flatMap(({nodes}) => nodes.map(({html}) => html))).toEqual([])
    expect(passes[0].nodes.some(({html}) => html.includes('docara-badge'))).toBe(true)
  })

  test.each([
    ['light', 'ltr', false],
    ['dark', 'rtl', true]
  ])('axe finds nothing, and nothing overflows a phone, in %s and %s', async (colorScheme, dir, client) => {
    const page = await open(content, {colorScheme, dir, client, viewport: {width: 360, height: 700}})
    await page.addScriptTag({path: resolve('axe-core')})
    const {violations} = await page.evaluate(() => globalThis.axe.run())
    expect(violations.map(({id, nodes}) => `${id}: ${nodes[0].html}`)).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  })
})
