// The client script's state outlasts new renders and other windows.
import {fileURLToPath} from 'node:url'
import {buildSync} from 'esbuild'
import fc from 'fast-check'
import type {Page} from 'playwright-core'
import {beforeAll, expect, test} from 'vitest'
import {inEachBrowser} from './engines'
import {shownTabs, tabs, toHtml, useBrowser} from './tags-page'

/** A group as Markdown, with some text in each panel. */
const group = (attrs: string, ...titles: string[]): string =>
  tabs(attrs, Object.fromEntries(titles.map((title) => [title, 'text'])))

const click = (page: Page, name: string, index = 0): Promise<void> =>
  page.getByRole('radio', {name, exact: true}).nth(index).click()

const show = (page: Page, messages: string[], streaming = false): Promise<void> =>
  page.evaluate(`show(${JSON.stringify(messages)}, ${streaming})`)

const stored = (page: Page): Promise<string[]> =>
  page.evaluate(() => localStorage.getItem('docara-tabs:pm')?.split('\n') ?? [])

/** The names of the panels that show, after making sure that just their buttons are checked. */
async function agreedTabs(page: Page): Promise<string[]> {
  const shown: string[] = await shownTabs(page)
  const checked = await page
    .locator('.docara-tab-label:has(> :checked) + *')
    .evaluateAll((panels) => panels.map((panel) => panel.ariaLabel))
  expect(checked, 'the checked buttons').toEqual(shown)
  return shown
}

inEachBrowser('the state of the client script', ({launch}) => {
  const open = useBrowser(launch)
  let app: string
  beforeAll(() => {
    app = buildSync({
      entryPoints: [fileURLToPath(new URL('tags-client-app.jsx', import.meta.url))],
      define: {'process.env.NODE_ENV': '"development"'},
      jsx: 'automatic',
      bundle: true,
      write: false
    }).outputFiles[0].text
  })

  async function openReact(...messages: string[]): Promise<Page> {
    const page: Page = await open('')
    await page.addScriptTag({content: app})
    await show(page, messages)
    return page
  }

  test.each(['sync=pm', ''])('a pick in `!tabs %s` stays with its title when React reuses elements', async (attrs) => {
    const page = await openReact(group(attrs, 'npm', 'pnpm'))
    await click(page, 'pnpm')
    await show(page, [group(attrs, 'npm', 'yarn', 'pnpm')])
    expect(await agreedTabs(page)).toEqual(['pnpm'])
    await show(page, [group(attrs, 'pnpm', 'npm', 'yarn')])
    expect(await agreedTabs(page)).toEqual(['pnpm'])
    await show(page, [group('sync=os', 'Linux selected=true', 'macOS', 'pnpm')])
    expect(await agreedTabs(page)).toEqual(['Linux'])
  })

  test('a tab whose title only starts with the chosen one is another tab', async () => {
    const page = await openReact(group('sync=pm', 'Go', 'Java'))
    await click(page, 'Java')
    await show(page, [group('sync=pm', 'Go', 'JavaScript')])
    expect(await agreedTabs(page)).toEqual(['Go'])
    expect(await stored(page)).toEqual(['Java'])
  })

  test.each([
    ['sync=pm', ['pnpm']],
    ['', []]
  ])('a pick in `!tabs %s` outlasts a title that is still being streamed', async (attrs, choices) => {
    const page = await openReact()
    const stream = (title: string): Promise<void> =>
      show(page, [`!tabs ${attrs}\n!tab p\ntext\n!endtab\n!tab ${title}\n`], true)
    await stream('p')
    await click(page, 'p', 1)
    for (const title of ['pn', 'pnp']) {
      await stream(title)
      expect(await agreedTabs(page)).toEqual([title])
    }
    await show(page, [group(attrs, 'p', 'pnpm', 'yarn')], true)
    expect(await agreedTabs(page)).toEqual(['pnpm'])
    expect(await stored(page)).toEqual(choices)
  })

  test("a pick outlasts a fence's growing title, new elements and new names", async () => {
    const html = (title: string, code: string): string =>
      toHtml(tabs('', {npm: 'a', [title]: `~~~\n${code}~~~`})).replace(/name="[^"]*"/g, `name="${title}"`)
    const page: Page = await open(html('sh', ''), {client: true})
    await click(page, 'sh')
    for (const [title, code] of [
      ['p', ''],
      ['pn', ''],
      ['pnpm', 'pnpm add\n']
    ]) {
      await page.locator('main').evaluate((main, html) => main.setHTMLUnsafe(html), html(title, code))
      expect(await agreedTabs(page)).toEqual([title])
    }
  })

  test('an icon is no part of a title', async () => {
    const managers = toHtml(group('sync=pm', 'npm', 'pnpm'))
    const withIcons = managers.replace(/<input[^>]*>/g, '$&<span class="docara-icon" aria-hidden="true">📦</span>')
    const page: Page = await open(withIcons + managers, {client: true})
    await click(page, 'pnpm')
    expect(await agreedTabs(page)).toEqual(['pnpm', 'pnpm'])
    expect(await stored(page)).toEqual(['pnpm'])
  })

  test('two messages with one radio name are independent, and hydrate in silence', async () => {
    const messages = [group('', 'A', 'B'), group('', 'A', 'B')]
    const page: Page = await open('', {before: `serverMessages = ${JSON.stringify(messages)}`})
    const complaints: string[] = []
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()))
    await page.addScriptTag({content: app})
    await expect.poll(() => page.locator('[hidden]').count(), {timeout: 10_000}).toBe(2)
    expect(await agreedTabs(page)).toEqual(['A', 'A'])
    await click(page, 'B', 1)
    expect(await agreedTabs(page)).toEqual(['A', 'B'])
    await show(page, messages)
    expect(await agreedTabs(page)).toEqual(['A', 'B'])
    // The arrow keys wrap around within the group.
    await click(page, 'B', 0)
    await page.keyboard.press('ArrowRight')
    expect(await agreedTabs(page)).toEqual(['A', 'B'])
    expect(complaints).toEqual([])
  })

  test('another window follows at once', async () => {
    const page: Page = await open(toHtml(group('sync=pm', 'npm', 'pnpm')), {client: true})
    const other = await page.context().newPage()
    await other.goto('/')
    await click(page, 'pnpm')
    await expect.poll(() => agreedTabs(other)).toEqual(['pnpm'])
    await click(other, 'npm')
    await expect.poll(() => agreedTabs(page)).toEqual(['npm'])
  })

  test('a title that one group lacks leaves that group its choice, also on the next visit', async () => {
    const html = toHtml(group('sync=pm', 'npm', 'pnpm') + group('sync=pm', 'npm', 'pnpm', 'bun'))
    const page: Page = await open(html, {client: true})
    await click(page, 'pnpm')
    await click(page, 'bun')
    expect(await agreedTabs(page)).toEqual(['pnpm', 'bun'])
    const visit = await page.context().newPage()
    await visit.goto('/')
    expect(await agreedTabs(visit)).toEqual(['pnpm', 'bun'])
  })

  test('a new render does not bring back the target of a link that a click has overruled', async () => {
    const html = toHtml(tabs('', {A: 'a', B: '## Deep'}))
    const page: Page = await open(html, {client: true, path: '/#deep'})
    await click(page, 'A')
    await page.locator('main').evaluate((main, html) => main.setHTMLUnsafe(html), html)
    expect(await agreedTabs(page)).toEqual(['A'])
  })

  test.each(['video', 'audio'])('a playing %s is paused when its tab is left, by a synced group too', async (name) => {
    const html = toHtml(group('sync=pm', 'npm', 'pnpm') + tabs('sync=pm', {npm: 'PLAYER', pnpm: 'b'}))
    const page: Page = await open(html.replace('PLAYER', `<${name} muted></${name}>`), {client: true})
    const player = page.locator(name)
    const isPaused = (): Promise<boolean> => player.evaluate((media: HTMLMediaElement) => media.paused)
    await player.evaluate((media: HTMLMediaElement) => {
      media.srcObject = document.createElement('canvas').captureStream()
      media.play().catch(() => {})
    })
    await click(page, 'npm')
    expect(await isPaused()).toBe(false)
    await click(page, 'pnpm')
    expect(await isPaused()).toBe(true)
  })

  const managers = ['npm', 'pnpm', 'yarn', 'bun']
  const layout = fc.array(fc.shuffledSubarray(managers, {minLength: 2}), {minLength: 3, maxLength: 3})
  const step = fc.record({
    action: fc.constantFrom('click', 'click', 'click', 'link', 'unlink', 'render', 'render'),
    groupIndex: fc.nat(2),
    tabIndex: fc.nat(11),
    layout
  })
  const firstSeed = Number(process.env.FUZZ_SEED ?? 1)

  test.each([firstSeed, firstSeed + 1, firstSeed + 2])(
    'panel, button and stored choice agree along a random walk with seed %i',
    {timeout: 120_000},
    async (seed) => {
      const steps = fc.sample(step, {seed, numRuns: 30, unbiased: true})
      let groups: string[][] = steps[0].layout
      // Two synced groups and a lone one, each a message of its own, so that their radio names may clash.
      const messages = (): string[] =>
        groups.map((titles, index) =>
          group(index < 2 ? 'sync=pm' : '', ...titles.map((title) => `${title} #${title}-${index}`))
        )
      const page: Page = await open({'/': '<script type="module" src="/app.js"></script>', '/app.js': app})
      await show(page, messages())

      // What the reader expects: the titles chosen, the latest first, and what overrules them in each group.
      let choices: string[] = []
      let picked: (string | undefined)[] = []
      let link: {title: string; groupIndex: number} | undefined
      const choiceIn = (index: number): string | undefined =>
        index < 2 ? choices.find((title) => groups[index].includes(title)) : undefined
      /** Whether a tab of one group stands for one of another. */
      const leads = (from: number, to: number, title: string): boolean =>
        (from === to || (from < 2 && to < 2)) && groups[from].includes(title) && groups[to].includes(title)
      const linkedIn = (index: number): string | undefined =>
        link && leads(link.groupIndex, index, link.title) ? link.title : undefined
      const trail: string[] = []

      for (const {action, groupIndex, tabIndex, layout} of steps) {
        const title = groups[groupIndex][tabIndex % groups[groupIndex].length]
        trail.push(`${action} ${action === 'render' ? layout.join('|') : `${title}-${groupIndex}`}`)
        if (action === 'click') {
          await page.locator(`label:has(+ #${title}-${groupIndex}) > input`).click()
          if (groupIndex < 2) choices = [title, ...choices.filter((other) => other !== title)]
          picked = groups.map((_, index) =>
            leads(groupIndex, index, title) ? title : (linkedIn(index) ?? picked[index])
          )
          link = undefined
        } else if (action === 'link' || action === 'unlink') {
          // From another address, as a browser may take the same one for no navigation.
          await page.evaluate(() => location.assign('#nowhere'))
          if (action === 'link') await page.evaluate((id) => location.assign(`#${id}`), `${title}-${groupIndex}`)
          link = action === 'link' ? {title, groupIndex} : undefined
        } else {
          const earlier = groups.map((_, index) => choiceIn(index))
          groups = layout
          await show(page, messages())
          picked = picked.map((pick, index) =>
            groups[index].includes(`${pick}`) && choiceIn(index) === earlier[index] ? pick : undefined
          )
        }

        const expected = groups.map((titles, index) => linkedIn(index) ?? picked[index] ?? choiceIn(index) ?? titles[0])
        expect(await agreedTabs(page), trail.join(', ')).toEqual(expected)
        expect(await stored(page), trail.join(', ')).toEqual(choices)
      }
    }
  )
})
