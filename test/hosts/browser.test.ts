import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {chromium} from 'playwright-core'
import {builtinTags} from 'remark-docara-tags'
import {readyMadeTags} from 'remark-docara-tags/tags'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {bundleForBrowser} from '../bench/dist/size.js'
import {render} from '../support/pipeline'
import {chromiumPath} from './chromium'

const {resolve} = createRequire(import.meta.url)
const markdown = readFileSync(new URL('all-tags.md', import.meta.url), 'utf8')
const content = render(markdown, {tags: [...builtinTags, ...readyMadeTags], rawHtml: false}).html

describe.skipIf(!chromiumPath)('in Chromium', () => {
  let browser
  beforeAll(async () => {
    browser = await chromium.launch({executablePath: chromiumPath})
  })
  afterAll(() => browser.close())

  async function open(options = {}) {
    const page = await browser.newPage(options)
    const style = `:root {color-scheme: light dark; background: Canvas} ${readFileSync(resolve('remark-docara-tags/style.css'))}`
    await page.setContent(
      `<!doctype html><html lang="en"><title>Tags</title><style>${style}</style><main>${content}</main>`
    )
    return page
  }

  test('the bundled plugin renders what it does in Node', async () => {
    const page = await browser.newPage()
    const packages = ['unified', 'remark-parse', 'remark-gfm', 'remark-rehype', 'rehype-stringify']
    await page.addScriptTag({content: bundleForBrowser([...packages, 'remark-docara-tags', 'remark-docara-tags/tags'])})
    const html = await page.evaluate((text) => {
      const [{unified}, parse, gfm, rehype, stringify, plugin, {readyMadeTags}] = globalThis.bundled
      const tags = [...plugin.builtinTags, ...readyMadeTags]
      const toHast = [rehype.default, {handlers: plugin.docaraTagHandlers({tags})}]
      return String(
        unified()
          .use([parse.default, gfm.default, [plugin.default, {tags}], toHast, stringify.default])
          .processSync(text)
      )
    }, markdown)
    expect(html).toBe(content)
  })

  test('tabs work by keyboard, each group on its own', async () => {
    const page = await open()
    const shown = () =>
      page.locator('.docara-tab:visible').evaluateAll((panels) => panels.map((panel) => panel.ariaLabel))
    expect(await shown()).toEqual(['npm', 'Linux'])
    await page.locator('.docara-details summary').focus()
    await page.keyboard.press('Tab')
    await page.keyboard.press('ArrowRight')
    expect(await shown()).toEqual(['pnpm', 'Linux'])
    await page.keyboard.press('Tab')
    await page.keyboard.press('ArrowRight')
    expect(await shown()).toEqual(['pnpm', 'macOS'])
  })

  test('without script, and in print, every tab shows under its title', async () => {
    const printed = await open()
    await printed.emulateMedia({media: 'print'})
    for (const page of [await open({javaScriptEnabled: false}), printed]) {
      expect(await page.locator('.docara-tab-title:visible').allTextContents()).toEqual([
        'npm',
        'pnpm',
        'Linux',
        'macOS'
      ])
    }
  })

  test('a folder folds by keyboard, without script', async () => {
    const page = await open({javaScriptEnabled: false})
    expect(await page.getByText('beans.md').isVisible()).toBe(true)
    await page.locator('.files summary').first().focus()
    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    expect([await page.getByText('beans.md').isVisible(), await page.getByText('plan.md').isVisible()]).toEqual([
      false,
      true
    ])
  })

  test.each(['light', 'dark'])('axe finds nothing, and nothing overflows a phone, in %s', async (colorScheme) => {
    const page = await open({colorScheme, viewport: {width: 360, height: 700}})
    await page.addScriptTag({path: resolve('axe-core')})
    const {violations} = await page.evaluate(() => globalThis.axe.run())
    expect(violations.map(({id, nodes}) => `${id}: ${nodes[0].html}`)).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  })
})
