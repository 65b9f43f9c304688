import {existsSync, readFileSync, symlinkSync} from 'node:fs'
import type {Browser, BrowserContextOptions, Page} from 'playwright-core'
import {afterAll, afterEach, beforeAll, describe, expect, test} from 'vitest'
import {demo, eventually, type Files, manual, pages, TestSite} from '../../../packages/docara-site-builder/test/site.js'
import {allTags} from '../../../packages/remark-docara-tags/dist/tags/index.js'
import {chromiumPath, launchChromium, seriousFaults} from '../chromium.js'
import {serve} from '../packed.js'

const phone = {viewport: {width: 360, height: 740}}

describe.skipIf(!chromiumPath)('in Chromium', () => {
  const site = new TestSite()
  let browser: Browser
  let origin: string
  let faults: string[] = []

  beforeAll(async () => {
    await site.build([demo, '--out', 'docs', '--strict'], {BASE_URL: 'https://example.com/docs'})
    // The demo is at /docs/, and the manual at /manual/.
    origin = await serve(site.root)
    browser = await launchChromium()
  })
  afterAll(() => browser?.close())
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()))
    const found = faults
    faults = []
    expect(found).toEqual([])
  })

  /** Opens a page, and notes script errors, missing files and requests to other hosts, which it stops. */
  async function open(url: string, options: BrowserContextOptions = {}) {
    const page = await browser.newPage({baseURL: origin, viewport: {width: 1280, height: 800}, ...options})
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('response', (response) => response.status() >= 400 && faults.push(response.url()))
    await page.route(
      ({hostname}) => hostname !== '127.0.0.1',
      (route) => faults.push(route.request().url()) && route.abort()
    )
    await page.goto(url)
    return page
  }

  async function follow(page: Page, menu: string, link: string, path: string) {
    await page.getByRole('navigation', {name: menu}).getByRole('link', {name: link}).click()
    await page.waitForURL(origin + path)
  }

  test('without script, a reader follows the menus and switches category and language', async () => {
    const page = await open('/docs/', {javaScriptEnabled: false})
    await page.waitForURL(`${origin}/docs/en/`)
    await follow(page, 'Categories', 'Guide', '/docs/en/guide/')
    expect(await page.getByRole('link', {name: 'Menus'}).isVisible()).toBe(false)
    await page.getByText('Writing', {exact: true}).click()
    await follow(page, 'Navigation', 'Menus', '/docs/en/guide/writing/menus/')
    expect(await page.locator('#docara-sidebar [aria-current=page]').innerText()).toBe('Menus')
    await follow(page, 'On this page', 'Order', '/docs/en/guide/writing/menus/#order')
    await follow(page, 'Previous / Next', 'Markdown', '/docs/en/guide/writing/markdown/')
    await page.locator('.docara-languages summary').click()
    await follow(page, 'Language', 'Русский', '/docs/ru/guide/writing/markdown/')
    await follow(page, 'Путь к странице', 'Руководство', '/docs/ru/guide/')
    await follow(page, 'Разделы', 'Теги', '/docs/ru/tags/')
    expect(await page.getByRole('button').count()).toBe(0)
    expect(await page.locator('p:visible', {hasText: /минуты/}).count()).toBe(2)
  })

  test('“Copy page” copies the page’s Markdown', async () => {
    const page = await open('/docs/en/tags/custom/', {permissions: ['clipboard-read', 'clipboard-write']})
    await page.getByRole('button', {name: 'Copy page'}).click()
    await page.getByRole('button', {name: 'Copied'}).waitFor()
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(site.read('docs/en/tags/custom/index.md'))
  })

  test('on a phone, the sidebar and the outline open without script', async () => {
    const page = await open('/docs/en/tags/', {...phone, javaScriptEnabled: false})
    expect(await page.locator('#docara-sidebar').isVisible()).toBe(false)
    await page.getByRole('button', {name: 'Navigation'}).click()
    await follow(page, 'Navigation', 'Built-in tags', '/docs/en/tags/built-in/')
    await page.locator('.docara-folded-outline summary').click()
    await follow(page, 'On this page', 'rtags', '/docs/en/tags/built-in/#rtags')
  })

  test('search finds another form of a Russian word, in Russian pages only', async () => {
    const page = await open('/docs/ru/')
    const results = page.getByRole('dialog').getByRole('link')
    await page.getByRole('button', {name: 'Поиск'}).click()
    await page.keyboard.type('вкладка')
    await results.getByText('Вкладки').waitFor()
    expect(await seriousFaults(page)).toEqual([])
    await page.keyboard.press('Enter')
    await page.waitForURL(`${origin}/docs/ru/tags/#tabs-%D0%B8-tab`)

    await page.keyboard.press('/')
    await page.keyboard.type('quarter')
    await page.getByText('Ничего не найдено').waitFor()
    await page.goto('/docs/en/')
    await page.keyboard.press('Control+k')
    await page.keyboard.type('quarter')
    expect(await results.getAttribute('href')).toBe('/docs/en/tags/#figure')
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

  test.each(['en', 'ru'])('the %s demo shows every tag, and math', async (language) => {
    const marks = {
      example: '.example',
      links: '.links',
      folders: '.files',
      rtags: '.flex-wrap'
    }
    const shown = new Set()
    const page = await open('about:blank')
    for (const path of ['tags/', 'tags/built-in/']) {
      await page.goto(`/docs/${language}/${path}`)
      expect(await page.locator('.compare > div').allInnerTexts()).not.toContainEqual(expect.stringMatching(/![a-z]/))
      for (const {type} of allTags) {
        const result = page.locator('.compare', {hasText: `!${type}`}).locator('> div')
        if (
          await result
            .locator(marks[type] ?? `.docara-${type}`)
            .first()
            .isVisible()
        )
          shown.add(type)
      }
    }
    expect(allTags.filter(({type}) => !shown.has(type)).map(({type}) => type)).toEqual([])
    await page.goto(`/docs/${language}/guide/writing/markdown/`)
    expect((await page.locator('math[display=block] mfrac').boundingBox())?.height).toBeGreaterThan(25)
  })

  test('titles are Russian on Russian pages, and a badge stays out of the outline', async () => {
    const page = await open('/docs/ru/tags/')
    expect(await page.locator('summary.docara-callout-title').innerText()).toBe('Подсказка')
    await follow(page, 'Содержание', 'badge и kbd', '/docs/ru/tags/#badge-%D0%B8-kbd')
    expect(await page.locator('.docara-outline').innerText()).not.toContain('Новое')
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

  test('code has a button that copies it', async () => {
    const page = await open('/docs/ru/guide/writing/markdown/', {permissions: ['clipboard-read', 'clipboard-write']})
    await page.locator('.docara-code').getByRole('button', {name: 'Копировать'}).click()
    await page.getByRole('button', {name: 'Скопировано'}).waitFor()
    const copied = await page.evaluate('navigator.clipboard.readText()')
    expect(copied).toBe(
      /```ts[^\n]*\n(.*?)\n```/s.exec(readFileSync(`${demo}/source/docs/ru/guide/writing/markdown.md`, 'utf8'))?.[1]
    )
  })

  test('search opens any page of a large site and any hidden tab, and a right-to-left page is mirrored', async () => {
    const odd = new TestSite({
      ...pages(...Array.from({length: 70}, (_, index) => `en/${index}`), 'ar/index', 'ar/other'),
      'en/c#.md': 'Sharp',
      'en/why?.md': 'Question',
      'en/100%25 sure.md': 'Percent',
      'en/tabs.md':
        '# Tabs\n\n!tabs\n!tab A\nApple\n!endtab\n!tab B\nBanana\n!endtab\n!tab C\n## Red\nCherry\n!endtab\n!endtabs',
      'config.php': "<?php return ['baseUrl' => '/odd'];"
    })
    await odd.build(['--strict', '--out', site.file('odd')])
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

    await page.goto('/odd/ar/')
    const leftOf = async (selector: string) => (await page.locator(selector).boundingBox())?.x ?? Number.NaN
    expect(await leftOf('#docara-sidebar')).toBeGreaterThan(await leftOf('main'))
    expect(await leftOf('.docara-brand')).toBeGreaterThan(1000)
    expect(await leftOf('#docara-theme')).toBeLessThan(100)
    await page.setViewportSize(phone.viewport)
    await page.getByRole('button', {name: 'Navigation'}).click()
    expect(await leftOf('#docara-sidebar')).toBeGreaterThan(0)
  })

  async function publish(name: string, files: Files): Promise<void> {
    const own = new TestSite({...files, 'config.php': `<?php return ['baseUrl' => '/${name}'];`})
    await own.build(['--strict', '--out', site.file(name)])
  }

  test('copying leaves out line numbers, prompts and output', async () => {
    const blocks = [
      ['js showLineNumbers', '$ = 1\n\nb', '$ = 1\n\nb'],
      ['sh', '$ npm add x', 'npm add x'],
      ['console', "$ a \\\n  -b\nit's out\nme@host:~$ c # it's\nout\n$", "a \\\n  -b\nc # it's"],
      ['Bash', '$ cat <<EOF\n$ it\'s\nEOF\nout\n$ echo "a\n> b"\nout', 'cat <<EOF\n$ it\'s\nEOF\necho "a\nb"'],
      ['zsh', '$ for a in b; do\n  c\ndone\nout', 'for a in b; do\n  c\ndone'],
      ['sh', '$HOME/a\ncat <<EOF\n$ b\nEOF', '$HOME/a\ncat <<EOF\n$ b\nEOF']
    ]
    await publish('copy', {'en/index.md': blocks.map(([info, code]) => `~~~${info}\n${code}\n~~~`).join('\n')})
    const page = await open('/copy/en/', {permissions: ['clipboard-read', 'clipboard-write']})
    for (const [index, [, , copied]] of blocks.entries()) {
      await page.locator('.docara-copy').nth(index).click()
      await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toBe(copied)
    }
    expect(await page.evaluate("getComputedStyle(document.querySelector('.line'), '::before').content")).toContain(
      'counter'
    )
    await page.locator('code').first().selectText()
    expect(await page.evaluate('String(getSelection()).trim()')).toBe('$ = 1\n\nb')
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

  test("a host with one 404 page shows the path's language, at the same address", async () => {
    const page = await open('about:blank')
    await page.route('**/nope/', (route) => route.fulfill({path: site.file('docs/404.html')}))
    await page.goto('/docs/ru/a/nope/')
    await page.getByRole('button', {name: 'Поиск'}).waitFor()
    expect(await page.getByRole('link', {name: 'Главная'}).getAttribute('href')).toBe('/docs/ru/')
    expect(await page.evaluate('[document.documentElement.lang, location.pathname]')).toEqual([
      'ru',
      '/docs/ru/a/nope/'
    ])
    await page.goto('/docs/rust/nope/')
    await page.getByRole('button', {name: 'Search'}).waitFor()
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

  test("the colours follow the system until the reader's switch, which is remembered", async () => {
    const page = await open('/docs/en/', {colorScheme: 'dark'})
    const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor')
    expect(await background()).toBe('rgb(22, 24, 29)')
    await page.getByRole('button', {name: 'Dark theme', pressed: true}).click()
    await page.reload()
    expect(await background()).toBe('rgb(255, 255, 255)')
  })

  async function expectAccessible(paths: string[]) {
    for (const options of [{colorScheme: 'light'}, {colorScheme: 'dark', ...phone}] as const) {
      const page = await open('about:blank', options)
      for (const path of paths) {
        await page.goto(path)
        expect(await seriousFaults(page)).toEqual([])
        expect(await page.evaluate('document.documentElement.scrollWidth - innerWidth'), path).toBeLessThanOrEqual(0)
      }
    }
  }

  test('axe finds nothing serious in the demo, and nothing is wider than the screen', async () => {
    const paths = ['en/', 'en/tags/', 'ru/tags/built-in/', 'ru/guide/writing/markdown/', '404.html']
    await expectAccessible(paths.map((path) => `/docs/${path}`))
  })

  test.skipIf(!existsSync(manual))("nor in Docara's manual", async () => {
    const copy = new TestSite({'config.php': "<?php return ['baseUrl' => '/manual'];"})
    symlinkSync(`${manual}/source`, copy.file('source'))
    await copy.build(['--out', site.file('manual')])
    await expectAccessible(['/manual/en/', '/manual/en/content/content-blade/'])
  })

  test('dev reloads the page, shows an error and lives on, and brings search up to date', async () => {
    const draft = new TestSite({'en/index.md': '# First'})
    const page = await open(`${(await draft.serve('dev')).url}en/`)
    draft.write({'en/index.md': '# Second'})
    await page.getByRole('heading', {name: 'Second'}).waitFor()
    draft.write({'en/index.md': '---\ntitle: [\n---'})
    await page.getByRole('alert').getByText('en/index.md:2: error').waitFor()
    draft.write({'en/index.md': '# Second'})
    await page.getByRole('alert').waitFor({state: 'detached'})

    const index = draft.html('/pagefind/en/pagefind-entry.json')
    draft.write({'en/index.md': '# Third\n\nMarmalade `<img src=x>`'})
    await page.getByRole('heading', {name: 'Third'}).waitFor()
    await eventually(() => expect(draft.html('/pagefind/en/pagefind-entry.json')).not.toBe(index))
    // The button shows once the theme's script has run.
    await page.getByRole('button', {name: 'Search'}).click()
    await page.keyboard.type('marmalade')
    expect(await page.getByRole('dialog').getByRole('link', {name: 'Third'}).innerText()).toContain('<img src=x>')
  })
})
