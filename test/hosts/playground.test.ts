import {spawn} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {deflateRawSync, inflateRawSync} from 'node:zlib'
import {allTags} from 'remark-docara-tags/tags'
import {beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {fromRoot, mustRun, run, tempFolder} from '../support/files'
import {chromiumPath, seriousFaults} from './chromium'
import {openPage, serve} from './packed'

const cli = fromRoot('examples/playground/dist/cli.js')
const linkTo = (text) => `#text=${deflateRawSync(text).toString('base64url')}`
const eventually = (read) => expect.poll(read, {timeout: 30_000})

test('the command serves on loopback', async () => {
  const server = spawn(process.execPath, [cli, '--port', '0'])
  onTestFinished(() => server.kill())
  const url = await new Promise((resolve, reject) => {
    server.stdout.on('data', (data) => resolve(/http\S+/.exec(data)[0]))
    server.on('exit', reject)
  })
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
  expect(await (await fetch(url)).text()).toContain('playground.js')
  expect((await fetch(`${url}playground.js`)).status).toBe(200)
  expect((await fetch(`${url}package.json`)).status).toBe(404)

  const second = run(process.execPath, [cli, '--port', new URL(url).port])
  expect(second).toMatchObject({status: 1, stderr: expect.stringContaining('in use')})
})

test.each([['build'], ['--port', 'x'], ['publish']])('the command explains itself on %s', (...args) => {
  expect(run(process.execPath, [cli, ...args])).toMatchObject({status: 1, stderr: expect.stringContaining('Usage')})
})

describe.skipIf(!chromiumPath)('the static files, under a base path', () => {
  let site
  beforeAll(() => {
    site = tempFolder()
    mustRun(process.execPath, [cli, 'build', 'some/base'], site)
  })

  async function open(fragment = '', options = {}) {
    const opened = await openPage(`${await serve(site)}/some/base/${fragment}`, options)
    const {page} = opened
    const frame = page.frames()[1]
    await frame.locator('main > :visible').first().waitFor()
    const editor = page.getByRole('textbox', {name: 'Markdown'})
    const source = async () => (await editor.locator('.cm-line').allTextContents()).join('\n')
    return {...opened, frame, editor, source, messages: page.locator('#messages li')}
  }

  test('the Markdown view has the page without its tags', async () => {
    const {page} = await open(linkTo('!callout tip\nPress !kbd[k].\n!endcallout'))
    await page.getByRole('radio', {name: 'Markdown'}).check()
    await eventually(() => page.locator('#markdown .cm-line').allTextContents()).toEqual([
      '> [!TIP]',
      '> Press `k`.',
      ''
    ])
  })

  const faultsIn = (target) => seriousFaults(target, {iframes: false})

  test.each([
    ['light', {width: 1280, height: 800}],
    ['dark', {width: 360, height: 740}]
  ])(
    'every tag shows, and axe finds nothing serious: %s, %j',
    async (colorScheme, viewport) => {
      const {page, frame, errors, messages} = await open('', {colorScheme, viewport})
      const classes = {example: '.example', folders: '.files', links: '.links', rtags: '.sf-badge'}
      expect(await faultsIn(frame)).toEqual([])

      for (const {type} of allTags) {
        await page.selectOption('#samples', type)
        const sample = readFileSync(fromRoot(`examples/playground/samples/${type}.md`), 'utf8')
        await eventually(() => page.url()).toSatisfy((url) => textIn(url) === sample)
        await frame
          .locator(`${classes[type] ?? `.docara-${type}`}:visible`)
          .first()
          .waitFor()
        expect(await frame.locator('main').textContent(), type).not.toMatch(/!\w/)
        expect(await messages.count(), type).toBe(0)
        expect(await faultsIn(frame), type).toEqual([])
      }

      await page.selectOption('#samples', 'mistakes')
      await messages.first().waitFor()
      for (const name of ['Page', 'HTML', 'Tree']) {
        await page.getByRole('radio', {name}).check()
        expect(await faultsIn(page), name).toEqual([])
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width)
      }
      expect(errors).toEqual([])
    },
    300_000
  )

  test('the samples’ picture and video load, and synced tabs follow each other', async () => {
    const {page, frame} = await open()
    await page.selectOption('#samples', 'figure')
    await eventually(() => frame.locator('img').evaluate((image) => image.naturalWidth)).toBe(320)
    await page.selectOption('#samples', 'video')
    await eventually(() => frame.locator('video').evaluate((video) => video.duration)).toBeGreaterThan(0)
    await page.selectOption('#samples', 'tabs')
    await frame.locator('label', {hasText: 'pnpm'}).first().click()
    await frame.getByText('pnpm build').waitFor()
  })

  test('it shows the HTML and the tree', async () => {
    const {page} = await open(linkTo('!callout tip\na\n!endcallout'))
    await page.getByRole('radio', {name: 'HTML'}).check()
    expect(await page.locator('#html').textContent()).toContain('data-kind="tip"')
    await page.getByRole('radio', {name: 'Tree'}).check()
    expect(await page.locator('#tree').textContent()).toMatch(/"type": "customTag",\s*"name": "callout"/)
  })

  test('messages stand at their lines, and go when the text is mended', async () => {
    const {page, editor, messages} = await open(
      linkTo('😀\n\n!details Ports that must be open\na\n!enddetails\n\n!card\nb')
    )
    expect(await messages.locator('b').allTextContents()).toEqual(['Line 3, info', 'Line 7, warning'])
    expect(await editor.locator('.cm-lintRange-warning').allTextContents()).toEqual(['!card'])
    await messages.last().click()
    expect(await page.evaluate(() => String(getSelection()))).toBe('!card')
    await page.keyboard.press('Control+End')
    await page.keyboard.insertText('\n!endcard')
    await eventually(() => messages.count()).toBe(1)

    await editor.fill('!card\n'.repeat(101))
    await eventually(() => messages.locator('b').allTextContents()).toEqual(['Line 101, error'])
  })

  const option = (page, label) => page.locator('.cm-completionLabel').getByText(label, {exact: true})

  test('it completes names', async () => {
    const {page, editor, source} = await open(linkTo('a\n\n'))
    await editor.press('Control+End')
    await page.keyboard.type('!cal')
    await option(page, '!callout').click()
    expect(await source()).toMatch(/^a\n\n!callout ?\n\n!endcallout$/)
  })

  test('it completes attributes and values', async () => {
    const {page, editor, source} = await open(linkTo('!callout \n!endcallout'))
    await editor.press('End')
    await page.keyboard.press('Control+Space')
    await option(page, 'collapsible').waitFor()
    await page.keyboard.type('coll')
    await eventually(() => page.locator('.cm-completionLabel').allTextContents()).toEqual(['collapsible'])
    await option(page, 'collapsible').click()
    await option(page, 'open').click()
    expect(await source()).toBe('!callout collapsible=open\n!endcallout')
  })

  test('Undo does nothing at first, and brings back a text that a sample has replaced', async () => {
    const {page, editor, source} = await open(linkTo('Mine'))
    await editor.press('Control+z')
    expect(await source()).toBe('Mine')
    await editor.press('Control+End')
    await page.keyboard.type(' too')
    for (const undo of [() => page.locator('#samples').press('Control+z'), () => page.getByText('Undo').click()]) {
      await page.selectOption('#samples', 'kbd')
      expect(await source()).toContain('!kbd')
      await undo()
      expect(await source()).toBe('Mine too')
    }
  })

  /** Whether an element's start is what the reader sees there. */
  const isInSight = (locator) =>
    locator.evaluate((element) => {
      const {left, top, height} = element.getBoundingClientRect()
      return element.contains(document.elementFromPoint(left + 16, top + height / 2))
    })

  test.each([
    {viewport: {width: 1280, height: 800}},
    {viewport: {width: 390, height: 740}, isMobile: true, hasTouch: true}
  ])('on the last line, the caret and the narrowed list show beside messages: %j', async (options) => {
    const {page, editor, messages} = await open(linkTo(`${'a\n\n'.repeat(40)}`), options)
    await editor.press('Control+End')
    await page.keyboard.insertText('!kdb[a] !Badge[b] !kdb[c]\n\n')
    await messages.first().waitFor()
    await eventually(() => isInSight(editor.locator('.cm-line').last())).toBe(true)
    await page.keyboard.type('!')
    await option(page, '!steps').waitFor()
    await page.keyboard.type('c')
    await option(page, '!steps').waitFor({state: 'detached'})
    // The help comes a moment after the list.
    await page.locator('.cm-completionInfo').waitFor({state: 'attached'})
    expect(await page.locator('.cm-completionInfo').isVisible()).toBe(!options.isMobile)
    for (const label of ['!callout', '!card', '!cards']) expect(await isInSight(option(page, label)), label).toBe(true)
    expect(await isInSight(editor.locator('.cm-line').last())).toBe(true)
  })

  test.each([
    ['!card\na\n', '!endcard', '!card\na\n!endcard\n'],
    ['a\n\n', '!tabs', 'a\n\n!tabs\n'],
    ['a\n\n', '!callout ', 'a\n\n!callout \n'],
    ['!card\na\n', '!endc', '!card\na\n!endcard']
  ])('after %j and %j, Enter gives %j', async (text, typed, result) => {
    const {page, editor, source} = await open(linkTo(text))
    await editor.press('Control+End')
    await page.keyboard.type(typed)
    await page.locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)').waitFor()
    // CodeMirror lets a list take no key in its first moments.
    await page.waitForTimeout(400)
    await page.keyboard.press('Enter')
    expect(await source()).toBe(result)
  })

  test.each(['', 'sync=pm'])('folds and `!tabs %s` outlast an edit, and follow one of `selected`', async (attrs) => {
    const text = (before, selected = '') =>
      `${before}\n\n!details More\nInside ${before}\n!enddetails\n\n!tabs ${attrs}\n!tab A\nFirst\n!endtab\n!tab B\nSecond\n!endtab\n!tab C ${selected}\nThird\n!endtab\n!endtabs`
    const {editor, frame} = await open(linkTo(text('One')))
    const shown = () => frame.locator('main').innerText()
    await frame.getByText('More').click()
    await frame.getByRole('radio', {name: 'B'}).click()
    await editor.fill(`!details New\nShut\n!enddetails\n\n${text('Two')}`)
    await eventually(shown).toMatch(/^New\s+Two\s+More\s+Inside Two.*Second/s)
    await editor.fill(text('Three', 'selected=true'))
    await eventually(shown).toMatch(/Inside Three.*Third/s)
    await editor.fill(text('Four'))
    await eventually(shown).toMatch(/Inside Four.*First/s)
  })

  test('a message selects what its advice names, and keeps every backtick', async () => {
    const {page, messages} = await open(linkTo('!calout\na\n!endcalout\n\n!details Run `x` to open\na\n!enddetails'))
    await messages.first().click()
    expect(await page.evaluate(() => String(getSelection()))).toBe('!calout')
    expect(await messages.first().innerText()).toContain('`!callout`')
    expect(await messages.last().innerText()).toContain('"Run `x` to open"')
  })

  test('a stream shows no marker and no warning, and keeps the chosen tab', async () => {
    const text = `!tabs\n!tab A\na\n!endtab\n!tab B\n${'more '.repeat(120)}\n!endtab\n!endtabs\n\nThe end.`
    const {page, frame} = await open(linkTo(text))
    await frame.evaluate(() => {
      window.seen = []
      const main = document.querySelector('main')
      new MutationObserver(() => window.seen.push(main.textContent)).observe(main, {childList: true})
    })
    await page.evaluate(() => {
      const list = document.querySelector('#messages')
      new MutationObserver(() => (window.warned ||= list.textContent)).observe(list, {childList: true})
    })
    await page.getByRole('button', {name: 'Play as a stream'}).click()
    await frame.waitForFunction(() => {
      const radio = window.seen.length > 0 && document.querySelectorAll('input')[1]
      if (radio && !document.body.textContent.includes('The end.')) radio.click()
      return radio?.checked
    })
    await frame.getByText('The end.').waitFor({timeout: 90_000})
    await page.getByRole('button', {name: 'Play as a stream'}).waitFor()

    const seen = await frame.evaluate(() => window.seen)
    expect(new Set(seen).size).toBeGreaterThan(20)
    expect(seen.filter((text) => text.includes('!'))).toEqual([])
    expect(await page.evaluate(() => window.warned)).toBeFalsy()
    expect(await frame.getByText('more more').isVisible()).toBe(true)
  })

  test('a link holds the text', async () => {
    const {page, editor, visit, source} = await open('', {permissions: ['clipboard-read', 'clipboard-write']})
    const text = '!kbd[語 😀] #a%20&b'
    await editor.fill(text)
    await page.getByRole('button', {name: 'Copy link'}).click()
    await page.getByText('Link copied.').waitFor()
    const link = await page.evaluate(() => navigator.clipboard.readText())
    await visit('about:blank')
    await visit(link)
    await eventually(source).toBe(text)
  })

  test.each([
    ['cut off', linkTo('A text that is long enough to lose its end.').slice(0, -8)],
    ['too long', linkTo('a'.repeat(600_000))]
  ])('a link that is %s says so', async (_, fragment) => {
    const {page, source} = await open(fragment)
    expect(await page.getByRole('status').textContent()).toContain('cut off or too long')
    expect(await source()).toContain('# Components')
  })

  const hostile = `<script>parent.postMessage('ran', '*')</script>
<img src=x alt="" onerror="parent.postMessage('ran', '*')">
<iframe srcdoc="<script>top.postMessage('ran', '*')</script>"></iframe>
<meta http-equiv="refresh" content="0;url=/away"><base href="/away/">
<div style="position:fixed;inset:0;background:red">Cover</div>
<a href="/away" target="_top">Top</a> <a href="/away" target="_blank">New</a> <a href="/away">Here</a>
<a href="javascript:parent.postMessage('ran', '*')">Script</a>
`

  async function expectUnharmed({page, frame}, act) {
    const before = [page.url(), frame.url()]
    await page.evaluate(() => addEventListener('message', ({data}) => (window.ran ||= data === 'ran')))
    await act()
    await page.waitForTimeout(500)
    expect(await page.evaluate(() => window.ran)).toBeFalsy()
    expect([page.url(), frame.url()]).toEqual(before)
    expect(page.context().pages()).toHaveLength(1)
    await page.getByRole('radio', {name: 'Tree'}).check()
  }

  test('a link’s text runs no script, and neither covers nor leaves the playground', async () => {
    const opened = await open()
    const {page, frame} = opened
    const requests = []
    page.on('request', (request) => requests.push(request.url()))
    await page.goto(
      page.url().split('#')[0] + linkTo(`${hostile}\n!callout onclick=x style="position:fixed"\n!<b>x</b>\n!endcallout`)
    )
    await eventually(() => page.locator('#messages').textContent()).toContain('onclick')
    expect(await frame.locator('main').innerHTML()).not.toMatch(
      /<(?:script|iframe|meta|base)|onerror|onclick|style=|javascript:/
    )
    await expectUnharmed(opened, async () => {
      for (const name of ['Top', 'New', 'Here', 'Script']) await frame.getByText(name, {exact: true}).click()
    })
    expect(requests.filter((url) => !url.endsWith('.svg'))).toEqual([expect.stringMatching(/base\/x$/)])
  })

  test('nor would it without the sanitizer', async () => {
    const opened = await open()
    const {page, frame} = opened
    await expectUnharmed(opened, async () => {
      const html = hostile.replace(/<meta.*/, '')
      await page.evaluate((html) => frames[0].postMessage({html}, '*'), html)
      await frame.getByText('Cover').waitFor()
      await frame.evaluate(() => {
        for (const link of document.links) link.click()
      })
    })
    await expect(frame.evaluate(() => parent.document.title)).rejects.toThrow(/cross-origin/)
  })
})

function textIn(url) {
  return String(inflateRawSync(Buffer.from(url.split('#text=')[1], 'base64url')))
}
