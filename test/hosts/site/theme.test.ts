import type {Page} from 'playwright-core'
import {expect, test} from 'vitest'
import {pages} from '../../../packages/docara-site-builder/test/site.js'
import {inEachBrowser, travel} from '../engines.js'
import {phone, useSites} from './visit.js'

const background = (page: Page): Promise<string> => page.evaluate('getComputedStyle(document.body).backgroundColor')

inEachBrowser('the theme', ({launch}) => {
  const {open, follow, publish} = useSites(launch)

  test('a page that Back brings has the colours that were chosen since', async () => {
    const page = await open('/docs/en/guide/')
    await page.locator('.docara-pager [rel=next]').click()
    await page.waitForURL(/guide\/./)
    await page.getByRole('button', {name: 'Dark theme'}).click()
    expect(await travel(page, -1)).toBe(true)
    await expect.poll(() => background(page)).toBe('rgb(22, 24, 29)')
    expect(await page.evaluate("document.getElementById('docara-theme').ariaPressed")).toBe('true')
  })

  test('the root leads to the language that was chosen last', async () => {
    const page = await open('/docs/en/guide/')
    const arrive = async (path: string): Promise<void> => {
      await page.evaluate("setTimeout(() => location.assign('/docs/'))")
      await page.waitForURL(path)
    }
    await arrive('/docs/en/')
    await page.locator('.docara-languages summary').click()
    await follow(page, 'Language', 'Русский', '/docs/ru/')
    await page.goto('/docs/en/guide/')
    await arrive('/docs/ru/')
  })

  test('the list of languages closes on a click outside it, and on Escape', async () => {
    const page = await open('/docs/en/')
    const list = page.locator('.docara-languages ul')
    for (const close of [() => page.mouse.click(640, 700), () => page.keyboard.press('Escape')]) {
      await page.locator('.docara-languages summary').click()
      await list.waitFor()
      await close()
      await list.waitFor({state: 'hidden'})
    }
  })

  test("the phone's menu closes by its button, by a press beside it, and when the phone is turned", async () => {
    await publish('menu', {'en/index.md': `[${'Link '.repeat(300)}](other.md)`, 'en/other.md': ''})
    const page = await open('/menu/en/', phone)
    const menu = page.locator('#docara-sidebar')
    for (const close of [
      () => menu.getByRole('button', {name: 'Close'}).click(),
      () => page.mouse.click(325, 300),
      () => page.setViewportSize({width: 740, height: 360})
    ]) {
      await page.getByRole('button', {name: 'Navigation'}).click()
      await menu.waitFor()
      await close()
      await menu.waitFor({state: 'hidden'})
    }
    expect(page.url()).toMatch(/\/menu\/en\/$/)
  })

  test('Shift+Tab through the header leaves the page where it is', async () => {
    const page = await open('/docs/en/tags/')
    await page.evaluate("scrollTo(0, 1500); document.getElementById('docara-theme').focus({preventScroll: true})")
    for (const name of ['English', 'Search', 'docara-brand', 'docara-skip']) {
      await page.keyboard.press('Shift+Tab')
      expect(await page.evaluate('document.activeElement.outerHTML')).toContain(name)
      expect(await page.evaluate('scrollY'), name).toBe(1500)
    }
  })

  test('on a phone, nothing covers code or a title, and nothing overflows', async () => {
    const steps = '99. a\n100. b\n101. c'
    await publish('fit', {
      'en/wide.svg':
        '<svg xmlns="http://www.w3.org/2000/svg" width="600" height="40"><rect width="600" height="40"/></svg>',
      'en/index.md': [
        `~~~js\n${'word + '.repeat(30)}\n~~~`,
        `!badge[${'Long'.repeat(30)}] !kbd[${'Key'.repeat(40)}]`,
        `!steps\n${steps}\n!endsteps`,
        '!callout title=Title icon=./wide.svg\nText\n!endcallout',
        '!card title=Card icon=./wide.svg\nText\n!endcard'
      ].join('\n\n')
    })
    const page = await open('/fit/en/', phone)
    const box = async (selector: string) => {
      const {x = Number.NaN, y = Number.NaN, width = 0, height = 0} = (await page.locator(selector).boundingBox()) ?? {}
      return {top: y, left: x, right: x + width, bottom: y + height}
    }
    expect((await box('.docara-copy')).bottom).toBeLessThanOrEqual((await box('pre > code')).top)
    expect(await page.evaluate('document.documentElement.scrollWidth - innerWidth')).toBeLessThanOrEqual(0)
    expect((await box('.docara-callout img')).right).toBeLessThan(
      (await box('.docara-callout > p:last-child')).left + 28
    )
    const number = await page
      .locator('.docara-steps li')
      .nth(1)
      .evaluate((step) =>
        ['width', 'height'].map((side) => Number.parseFloat(getComputedStyle(step, '::before')[side]))
      )
    expect(number[0]).toBeGreaterThan(28)
    expect(number[1]).toBe(28)
  })

  test('a right-to-left page is mirrored', async () => {
    await publish('odd', pages('ar/index', 'ar/other'))
    const page = await open('about:blank')
    await page.goto('/odd/ar/')
    const leftOf = async (selector: string) => (await page.locator(selector).boundingBox())?.x ?? Number.NaN
    expect(await leftOf('#docara-sidebar')).toBeGreaterThan(await leftOf('main'))
    expect(await leftOf('.docara-brand')).toBeGreaterThan(1000)
    expect(await leftOf('#docara-theme')).toBeLessThan(100)
    await page.setViewportSize(phone.viewport)
    await page.getByRole('button', {name: 'Navigation'}).click()
    expect(await leftOf('#docara-sidebar')).toBeGreaterThan(0)
  })

  test('a folder tree folds, and tabs work, by keyboard', async () => {
    const page = await open('/docs/en/guide/')
    const file = page.locator('.files').getByText('install.md')
    expect(await file.isVisible()).toBe(true)
    await page.locator('.files summary', {hasText: 'guide'}).press('Enter')
    expect(await file.isVisible()).toBe(false)

    await page.goto('/docs/en/tags/')
    const shown = () => page.locator('p:visible', {hasText: /minutes/}).allInnerTexts()
    expect(await shown()).toEqual(['Steep for three minutes.'])
    await page.getByRole('radio', {name: 'Tea'}).first().focus()
    await page.keyboard.press('ArrowRight')
    expect(await shown()).toEqual(['Brew for four minutes.'])
    // The other group of its name follows, also on the next visit.
    await page.reload()
    await page.getByText('Add cardamom.', {exact: true}).and(page.locator('p')).waitFor()
  })

  test('an outline link into a hidden tab shows it', async () => {
    const page = await open('/docs/en/tags/')
    const heading = page.locator('#serving')
    const isShown = () =>
      heading.evaluate((element) => element.checkVisibility() && element.getBoundingClientRect().top < innerHeight)
    expect(await isShown()).toBe(false)
    await follow(page, 'On this page', 'Serving', '/docs/en/tags/#serving')
    await expect.poll(isShown).toBe(true)
    // The same link works again once the reader has left the tab.
    await page.locator('.docara-tab-label', {hasText: 'Tea'}).last().click()
    await follow(page, 'On this page', 'Serving', '/docs/en/tags/#serving')
    await expect.poll(isShown).toBe(true)
  })

  test('the outline marks the section being read, and tabs take the accent', async () => {
    const text = 'Text\n\n'.repeat(40)
    await publish('read', {
      'en/index.md': `!tabs\n!tab A\na\n!endtab\n!tab B\n## Hidden\n!endtab\n!endtabs\n\n## One\n${text}## Två\n${text}## Short\n## Last`,
      'source/_core/_partials/head.edge': '<style>:root {--accent: rgb(200, 0, 0)}</style>'
    })
    const page = await open('/read/en/')
    const marked = (): Promise<string[]> => page.locator('.docara-outline [aria-current]').allInnerTexts()
    await expect.poll(marked).toEqual(['One'])
    await page.evaluate("document.getElementById('två').scrollIntoView(); scrollBy(0, 300)")
    await expect.poll(marked).toEqual(['Två'])
    await page.evaluate('scrollBy(0, 9999)')
    await expect.poll(marked).toEqual(['Last'])
    await follow(page, 'On this page', 'Short', '/read/en/#short')
    await expect.poll(marked).toEqual(['Short'])
    const tab = page.locator('.docara-tab-label').first()
    expect(await tab.evaluate((label) => getComputedStyle(label).borderBottomColor)).toBe('rgb(200, 0, 0)')
  })
})
