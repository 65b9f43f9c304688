// Whatever a link or a printer asks for is shown.
import {allTags, withIcons} from 'remark-docara-tags/tags'
import {describe, expect, test} from 'vitest'
import {render} from '../support/pipeline'
import {chromiumPath} from './chromium'
import {shownTabs, tabs, toHtml, useBrowser} from './tags-page'

const links = ['deep', 'deeper', 'own', 'third', 'inner', 'folded', 'end'].map((id) => `[to ${id}](#${id})`).join(' ')
const markdown = (first = 'A') =>
  `${links}\n\n${tabs('', {
    [first]: 'a',
    'B #own': '## Deep\n\nb\n\n## Deeper',
    C: `## Third\n\n${tabs('', {X: 'x', Y: '## Inner'})}!details More\n## Folded\n!enddetails`
  })}## End\n\n[back to deep](#deep)`
const content = toHtml(markdown())

describe.skipIf(!chromiumPath)('content out of sight', () => {
  const open = useBrowser()

  test('an icon with a gradient shows, though it also stands in a hidden tab above', async () => {
    const gradient =
      '<linearGradient id="a"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>'
    const icons = {paint: {body: `${gradient}<path d="M0 0h16v16H0z" fill="url(#a)"/>`}, blank: {body: ''}}
    const tags = withIcons(allTags, {prefix: 'own', icons})
    const pictureOf = async (hidden, below) => {
      const page = await open(render(`${tabs('', {A: 'a', B: hidden})}x !icon[${below}]`, {tags}).html)
      return (await page.locator('svg').last().screenshot()).toString('base64')
    }
    const alone = await pictureOf('b', 'paint')
    expect(await pictureOf('!icon[paint]', 'paint')).toBe(alone)
    expect(await pictureOf('b', 'blank')).not.toBe(alone)
  })

  describe.each([false, true])('with the client script: %s', (client) => {
    const follow = (page, id) => page.getByRole('link', {name: `to ${id}`, exact: true}).click()
    // The click elsewhere shows that the choice does not hang on the focus.
    async function choose(page, name) {
      await page.getByRole('radio', {name, exact: true}).click()
      await page.locator('#end').click()
    }

    test.each([
      ['deep', ['B']],
      ['own', ['B']],
      ['inner', ['C', 'Y']],
      ['folded', ['C', 'X']]
    ])('a page opened at #%s shows it, until another tab is clicked', async (id, shown) => {
      const page = await open(content, {client, path: `/#${id}`})
      expect(await shownTabs(page)).toEqual(shown)
      expect(await page.locator(`#${id}`).isVisible()).toBe(true)
      await choose(page, 'A')
      expect(await shownTabs(page)).toEqual(['A'])
    })

    test('a link overrules `selected`, and a click on that tab wins again', async () => {
      const page = await open(toHtml(markdown('A selected=true')), {client, path: '/#deep'})
      expect(await shownTabs(page)).toEqual(['B'])
      await choose(page, 'A')
      expect(await shownTabs(page)).toEqual(['A'])
    })

    test('of a link and a click, the later one wins', async () => {
      const page = await open(content, {client})
      for (const [id, shown] of [
        ['deep', ['B']],
        ['deep', ['B']],
        ['deeper', ['B']],
        ['third', ['C', 'X']],
        ['deep', ['B']]
      ]) {
        await choose(page, 'A')
        expect(await shownTabs(page)).toEqual(['A'])
        await follow(page, id)
        expect(await shownTabs(page), id).toEqual(shown)
      }
    })

    test('so does a change of the address', async () => {
      const page = await open(content, {client})
      for (const id of ['deep', 'deeper', 'third', 'own', 'end', 'own']) {
        await page.getByRole('radio', {name: 'A'}).click()
        expect(await shownTabs(page)).toEqual(['A'])
        await page.goto(`/#${id}`)
        await shownTabs(page)
        expect(await page.locator(`#${id}`).isVisible(), id).toBe(true)
      }
    })

    test('the arrow keys win over a link, and a link by keyboard over them', async () => {
      const page = await open(content, {client, path: '/#deep'})
      await page.getByRole('radio', {name: 'B'}).press('ArrowLeft')
      expect(await shownTabs(page)).toEqual(['A'])
      await page.getByRole('link', {name: 'to deeper'}).focus()
      expect(await shownTabs(page)).toEqual(['A'])
      await page.keyboard.press('Enter')
      expect(await shownTabs(page)).toEqual(['B'])
    })

    test('a link that leads elsewhere leaves the chosen tab, also while it is pressed', async () => {
      const page = await open(content, {client, path: '/#deep'})
      await choose(page, 'A')
      await page.getByRole('link', {name: 'to end'}).hover()
      await page.mouse.down()
      expect(await shownTabs(page)).toEqual(['A'])
      await page.mouse.up()
      expect(await shownTabs(page)).toEqual(['A'])
    })

    test('the page scrolls to the target', async () => {
      const gap = '<div style="height: 2000px"></div>\n\n'
      const page = await open(toHtml(`[to deep](#deep)\n\n${tabs('', {A: 'a', B: `${gap}## Deep`})}## End\n\n${gap}`), {
        client
      })
      for (let round = 0; round < 2; round++) {
        await choose(page, 'A')
        await page.getByRole('link', {name: 'to deep'}).click({delay: 50})
        await shownTabs(page)
        expect(Math.abs((await page.locator('#deep').boundingBox()).y)).toBeLessThan(2)
      }
    })

    test('a link opens a callout that is folded', async () => {
      const page = await open(toHtml('[to deep](#deep)\n\n!callout collapsible=true\n## Deep\n!endcallout'), {client})
      expect(await page.locator('#deep').isVisible()).toBe(false)
      await follow(page, 'deep')
      expect(await page.locator('#deep').isVisible()).toBe(true)
    })

    test('all prints, each title once', async () => {
      const folded = '!details One\ntwo\n!enddetails\n!callout Three collapsible=true\nfour\n!endcallout\n'
      const panels = tabs('', {Seven: 'eight', '': '!title *Nine* !endtitle\nten', '#x': 'eleven'})
      const page = await open(toHtml(`${folded}!folders\n- five\n  -- six\n!endfolders\n${panels}`), {client})
      await page.getByText('five').click()
      const text = async () => (await page.locator('main').innerText()).split(/\s+/).join(' ')
      expect(await text()).not.toMatch(/two|four|six|ten/)
      await page.emulateMedia({media: 'print'})
      expect(await text()).toBe('One two Three four five six Seven eight Nine ten Tab 3 eleven')
    })
  })

  test('names read as written on a right-to-left page', async () => {
    const names = ['.env', '01-intro.md', '.github', '(docs)', '2024 notes.md']
    const tree = `!folders\n-- .env\n-- 01-intro.md\n- .github\n  - (docs)\n  -- 2024 notes.md\n!endfolders`
    const page = await open(toHtml(`${tree}\n\nא !kbd[Ctrl++] ב !badge[C++] !rtags[.a 1-b]`), {dir: 'rtl'})
    const seen = await page.locator('.files-name, kbd, .docara-badge, .sf-badge-text').evaluateAll((elements) =>
      elements.map(({firstChild: text}) => {
        const left = (index) => {
          const range = new Range()
          range.setStart(text, index)
          range.setEnd(text, index + 1)
          return range.getBoundingClientRect().left
        }
        const order = [...text.data].map((_, index) => index).sort((a, b) => left(a) - left(b))
        return order.map((index) => text.data[index]).join('')
      })
    )
    expect(seen).toEqual([...names, 'Ctrl++', 'C++', '.a', '1-b'])
  })
})
