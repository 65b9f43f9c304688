import {renameSync} from 'node:fs'
import type {Page} from 'playwright-core'
import {beforeAll, expect, test} from 'vitest'
import {pages} from '../../../packages/docara-site-builder/test/site.js'
import {seriousFaults} from '../chromium.js'
import {inEachBrowser, press, travel} from '../engines.js'
import {shownTabs, tabs} from '../tags-page.js'
import {phone, useSites} from './visit.js'

const filler = 'Some more text.\n\n'.repeat(60)

const samples = {
  'en/index.md': '# Home\n\n[Boxes](boxes.md)',
  'en/boxes.md': `# Boxes\n\nRead the catalog.\n\n${filler}!details More\n!details Inner\nLook in the log.\n!enddetails\n!enddetails`,
  'en/code.md': `# Code\n\n${filler}!tabs\n~~~sh [npm]\nnpm add kit\n~~~\n~~~sh [pnpm]\npnpm add kit\n~~~\n!endtabs\n\n~~~js\n${'a + '.repeat(99)}client.fetchOrders(1)\n~~~`,
  'en/two.md': `# Two\n\nAn otter swims.\n\n${filler}${tabs('', {First: 'a', Second: 'A badger digs.'})}`,
  'en/long.md': `# Long\n\n## Start\n\n${filler}The walruses rest.\n\n## End\n\n${filler}| A | B |\n|-|-|\n| heron | pel**ican** |`,
  'en/late.md': `# Late\n\n![Tall](tall.svg)\n\n${filler}A lynx.\n\n${filler}`,
  'en/tall.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="10" height="2000"/>',
  'en/heads.md': `# Heads\n\n## Drinks\n\n${tabs('', {Tea: '### Steeping\n\nLeaves', Espresso: 'Grind finely.'})}[Home](index.md)`,
  'source/docs/zh/index.md': `# 指南\n\n${filler}!details 更多\n这是安装软件的方法。\n!enddetails`
}

/** The marked words that the reader sees: on the screen, and under nothing else. */
const wordsInSight = (page: Page): Promise<string> =>
  page
    .evaluate(() =>
      [...document.querySelectorAll('article mark')]
        .filter((mark) => {
          const {left, top, width, height} = mark.getBoundingClientRect()
          const found = document.elementFromPoint(left + width / 2, top + height / 2)
          return found === mark || mark.closest('label')?.contains(found)
        })
        .map(({textContent}) => textContent)
        .join(' ')
    )
    .catch(() => 'loading')

async function search(page: Page, term: string): Promise<void> {
  await page.locator('#docara-search-button').click()
  await page.getByRole('searchbox').fill(term)
}

inEachBrowser('search', ({launch}) => {
  const {site, open, publish} = useSites(launch)
  beforeAll(() => publish('hits', samples))
  const expectWords = (page: Page, words: string | RegExp): Promise<void> =>
    expect
      .poll(() => wordsInSight(page), {timeout: 10_000})
      .toMatch(typeof words === 'string' ? new RegExp(`^${words}$`) : words)

  test.each([
    ['log', 'log'],
    ['pnpm add', 'pnpm pnpm add'],
    ['otter badger', 'badger'],
    ['walrus', 'walruses'],
    ['pelican', 'pel ican'],
    ['heron', 'heron'],
    ['espresso', 'Espresso'],
    ['fetchOrders', /fetchOrders/]
  ])('a hit for "%s" shows %s, marked, also in a new tab on a phone', async (term, words) => {
    const page = await open('/hits/en/')
    await search(page, term)
    const link = page.getByRole('dialog').getByRole('link').first()
    const url = await link.getAttribute('href')
    await link.click()
    await expectWords(page, words)
    await expectWords(await open(`${url}`, phone), words)
  })

  test('the word stays on the screen when an image above it comes late', async () => {
    const page = await open('about:blank')
    await page.route('**/tall.svg', async (route) => {
      await expectWords(page, 'lynx')
      await route.continue()
    })
    await page.goto('/hits/en/late/?highlight=lynx#late')
    expect(await page.locator('article img').evaluate(({height}: HTMLImageElement) => height)).toBe(2000)
    await expectWords(page, 'lynx')
  })

  test('a word of a script without spaces is marked', async () => {
    const page = await open('/hits/zh/')
    await search(page, '安装')
    await page.keyboard.press('Enter')
    await expectWords(page, '安装')
  })

  test('a word in the second tab bears no heading of the first, and a later choice of tab wins', async () => {
    const page = await open('/hits/en/')
    await search(page, 'grind')
    expect(await page.getByRole('dialog').locator('strong').innerText()).toBe('Heads › Drinks')
    await page.keyboard.press('Enter')
    await expectWords(page, 'Grind')
    await page.reload()
    await expectWords(page, 'Grind')
    await press(page, '.docara-tab-label', 'Tea')
    await page.reload()
    expect(await shownTabs(page)).toEqual(['Tea'])

    // The same hit again loads no page.
    await search(page, 'grind')
    await page.keyboard.press('Enter')
    await expectWords(page, 'Grind')
    await press(page, 'article a', 'Home')
    await page.waitForURL('/hits/en/')
    expect(await travel(page, -1)).toBe(true)
    await expectWords(page, 'Grind')
  })

  test('words in an address stay text, and mark nothing but whole words', async () => {
    const words = ['<img src=x>', '(', '\\', '[a-z]+', '', ' ', 'cat', 'READ']
    const page = await open(`/hits/en/boxes/?${new URLSearchParams(words.map((word) => ['highlight', word]))}#%`)
    await expectWords(page, 'Read')
    expect(await page.locator('mark, article img').count()).toBe(1)
  })

  test('Enter opens the first hit of what was typed last', async () => {
    const page = await open('/hits/en/')
    await search(page, 'otter')
    await page.getByRole('dialog').getByRole('link').waitFor()
    await page.getByRole('searchbox').fill('walrus')
    await page.keyboard.press('Enter')
    await page.waitForURL(/\/long\//)
  })

  test('`/` opens the search after a click on a tab, and typing goes on after ArrowDown', async () => {
    const page = await open('/hits/en/heads/')
    await page.getByRole('radio', {name: 'Espresso'}).click()
    await page.keyboard.press('/')
    await page.keyboard.type('otte')
    await page.keyboard.press('ArrowDown')
    await page.locator('dialog a:focus').waitFor()
    await page.keyboard.type('r /')
    expect(await page.getByRole('searchbox').inputValue()).toBe('otter /')
  })

  test.each(['pagefind.js', 'pagefind-entry.json', 'fragment'])(
    'without %s it says so, and the next search tries again',
    async (name) => {
      const file = site.file(`hits/pagefind/en/${name}`)
      // A page of its own, as this one is to miss files.
      const page = await (await open('/hits/en/')).context().newPage()
      await page.goto('/hits/en/')
      renameSync(file, `${file}.away`)
      try {
        await search(page, 'otter')
        await page.getByText('The search could not be loaded').waitFor()
      } finally {
        renameSync(`${file}.away`, file)
      }
      await page.getByRole('searchbox').fill('walrus')
      await page.getByRole('dialog').getByRole('link', {name: 'Long'}).waitFor()
      expect(await page.getByRole('dialog').getByRole('status').innerText()).toBe('')
    }
  )

  test('search finds another form of a Russian word, in Russian pages only', async () => {
    const page = await open('/docs/ru/')
    const results = page.getByRole('dialog').getByRole('link')
    await page.getByRole('button', {name: 'Поиск'}).click()
    await page.keyboard.type('вкладка')
    await results.getByText('Вкладки').waitFor()
    expect(await seriousFaults(page)).toEqual([])
    await page.keyboard.press('Enter')
    await page.waitForURL(/\/docs\/ru\/tags\/\?highlight=.*#tabs-%D0%B8-tab$/)

    await page.getByRole('button', {name: 'Поиск'}).waitFor()
    await page.keyboard.press('/')
    await page.keyboard.type('quarter')
    await page.getByText('Ничего не найдено').waitFor()
    await page.goto('/docs/en/')
    await page.keyboard.press('Control+k')
    await page.keyboard.type('quarter')
    expect(await results.getAttribute('href')).toBe('/docs/en/tags/?highlight=quarter#figure')
  })

  test('search opens any page of a large site and any hidden tab', async () => {
    await publish('odd', {
      ...pages(...Array.from({length: 70}, (_, index) => `en/${index}`)),
      'en/c#.md': 'Sharp',
      'en/why?.md': 'Question',
      'en/100%25 sure.md': 'Percent',
      'en/tabs.md':
        '# Tabs\n\n!tabs\n!tab A\nApple\n!endtab\n!tab B\nBanana\n!endtab\n!tab C\n## Red\nCherry\n!endtab\n!endtabs'
    })
    const page = await open('about:blank')
    for (const word of ['Sharp', 'Question', 'Percent', 'Banana', 'Cherry']) {
      await page.goto('/odd/en/0/')
      await page.keyboard.press('/')
      await page.keyboard.type(word)
      await page.getByRole('dialog').getByRole('link', {name: word}).click()
      await expect
        .poll(
          () =>
            page
              .locator('article p', {hasText: word})
              .last()
              .evaluate((p) => p.checkVisibility()),
          {timeout: 20_000}
        )
        .toBe(true)
    }
  })

  test('search finds a word, its start and its other forms, but not a shorter word that it starts with', async () => {
    await publish('words', {
      'en/index.md': '# Pets\n\nA cat can run to the café. Auth needs configuration in node.js, or well-known files.',
      'source/docs/zh/index.md': '# 指南\n\n这是安装软件的方法。'
    })
    const page = await open('/words/en/')
    const hit = page.getByRole('dialog').getByRole('link')
    const nothing = page.getByText('Nothing found')
    await page.getByRole('button', {name: 'Search'}).click()
    for (const [missing, present] of [
      ['authentication', 'running'],
      ['category', 'cats'],
      ['cat zebra', 'configurati'],
      ['cat authentication', 'CAFE pets'],
      ['theory', 'node.js'],
      ['canary', 'well-known configured']
    ]) {
      await page.getByRole('searchbox').fill(missing)
      await nothing.waitFor({timeout: 10_000})
      await page.getByRole('searchbox').fill(present)
      await hit.waitFor({timeout: 10_000})
    }
    await page.goto('/words/zh/')
    await page.getByRole('button', {name: '搜索'}).click()
    await page.getByRole('searchbox').fill('安装')
    await hit.waitFor()
  })
})
