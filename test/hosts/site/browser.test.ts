// What only Chromium lets a test do: turn scripts off, read the clipboard, and choose the system's colours.
import {existsSync, readFileSync, symlinkSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {demo, eventually, manual, TestSite} from '../../../packages/docara-site-builder/test/site.js'
import {allTags} from '../../../packages/remark-docara-tags/dist/tags/index.js'
import {chromiumPath, launchChromium, seriousFaults} from '../chromium.js'
import {phone, useSites} from './visit.js'

describe.skipIf(!chromiumPath)('in Chromium', () => {
  const {site, open, follow, publish} = useSites(launchChromium)

  test('without script, a reader follows the menus and switches category and language', async () => {
    const page = await open('/docs/', {javaScriptEnabled: false})
    await page.waitForURL('/docs/en/')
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

  test('code has a button that copies it', async () => {
    const page = await open('/docs/ru/guide/writing/markdown/', {permissions: ['clipboard-read', 'clipboard-write']})
    await page.locator('.docara-code').getByRole('button', {name: 'Копировать'}).click()
    await page.getByRole('button', {name: 'Скопировано'}).waitFor()
    const copied = await page.evaluate('navigator.clipboard.readText()')
    expect(copied).toBe(
      /```ts[^\n]*\n(.*?)\n```/s.exec(readFileSync(`${demo}/source/docs/ru/guide/writing/markdown.md`, 'utf8'))?.[1]
    )
  })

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

  test('without script, a tap beside the menu closes it and follows no link', async () => {
    await publish('tap', {'en/index.md': `[${'Link '.repeat(300)}](other.md)`, 'en/other.md': ''})
    const page = await open('/tap/en/', {...phone, hasTouch: true, isMobile: true, javaScriptEnabled: false})
    await page.getByRole('button', {name: 'Navigation'}).tap()
    await page.touchscreen.tap(325, 300)
    await page.locator('#docara-sidebar').waitFor({state: 'hidden'})
    await page.waitForTimeout(300)
    expect(page.url()).toMatch(/\/tap\/en\/$/)
  })

  test("dev shows a page's own warnings and the site's, and they fit a phone", async () => {
    const draft = new TestSite({
      'docara.config.ts': 'export default {reuse: true}',
      'en/index.md': `!calout\nText\n!endcalout\n\n[Link](${'x'.repeat(80)}.md)`,
      'en/über.md': '!include ../../_parts/part.md',
      'source/_parts/part.md': '[Gone](gone.md)',
      'en/right.md': 'Right'
    })
    const {url} = await draft.serve('dev')
    const page = await open(`${url}en/`, phone)
    const panel = page.locator('#docara-warnings')
    await panel.getByText(/en\/index.md:1: warning: .*callout/).waitFor()
    expect(await panel.innerText()).not.toContain('gone.md')
    expect(await panel.evaluate((box) => [box.scrollWidth, box.clientWidth])).toEqual([360, 360])
    await page.goto(`${url}en/über/`)
    await panel.getByText('part.md:1: warning').waitFor()
    await page.goto(`${url}en/right/`)
    draft.write({'en/.settings.yaml': 'menu: [nope]'})
    await panel.getByText('1 warning').waitFor()
    expect(await panel.innerText()).toContain('.settings.yaml')
    draft.remove('en/.settings.yaml')
    await panel.waitFor({state: 'detached'})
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
