// The stylesheet alone keeps wide content in its frame, and lays the newer shapes out.
import {describe, expect, test} from 'vitest'
import {chromiumPath} from './chromium'
import {toHtml, useBrowser} from './tags-page'

const word = 'Donaudampfschifffahrtsgesellschaft'.repeat(3)
const picture = (attributes) =>
  `<img ${attributes} alt="" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 3'/%3E">`
const wide = {
  code: `\`\`\`\n${word}\n\`\`\``,
  table: `|${' Column |'.repeat(20)}\n|${' - |'.repeat(20)}`,
  image: picture('width="900" height="300"'),
  word
}
const frames = {
  card: (body, title) => `!cards\n!card ${title}\n${body}\n\n!endcard\n!endcards`,
  callout: (body, title) => `!callout tip ${title}\n${body}\n\n!endcallout`,
  details: (body, title) => `!details open ${title}\n${body}\n\n!enddetails`,
  tab: (body, title) => `!tabs\n!tab ${title}\n${body}\n\n!endtab\n!endtabs`,
  steps: (body, title) => `!steps\n## ${title}\n${body}\n\n!endsteps`
}
const boxesOf = (page, selector) =>
  page.$$eval(selector, (nodes) => nodes.map((node) => node.getBoundingClientRect().toJSON()))

describe.skipIf(!chromiumPath)('in Chromium', () => {
  const open = useBrowser()

  test.each(Object.entries(frames))('nothing leaves a %s at 360 px', async (_, frame) => {
    const pages = [...Object.values(wide).map((body) => frame(body, 'A')), frame('a', word)]
    const page = await open(toHtml(pages.join('\n\n')), {viewport: {width: 360, height: 640}})
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
    const spilt = await page.$$eval(
      'main > *, .docara-card',
      (nodes) => nodes.filter((node) => node.scrollWidth > node.clientWidth).length
    )
    expect(spilt).toBe(0)
  })

  test('a frame holds a floating image, and avoids one before it', async () => {
    const floating = picture('align="right" width="90" height="200"')
    const page = await open(
      toHtml(`!callout\n${floating}\n\na\n!endcallout\n\n${floating}\n\n!callout\nb\n!endcallout`)
    )
    const [[inner, before], [first, second]] = [await boxesOf(page, 'img'), await boxesOf(page, '.docara-callout')]
    expect([inner.bottom <= first.bottom, second.right <= before.left]).toEqual([true, true])
  })

  test.each([
    [1200, 2],
    [360, 1]
  ])('`columns=2` at %i px gives %i', async (width, columns) => {
    const page = await open(toHtml(`!cards columns=2\n${'!card A\n!endcard\n'.repeat(4)}!endcards`), {
      viewport: {width, height: 640}
    })
    expect(new Set((await boxesOf(page, '.docara-card')).map(({left}) => left)).size).toBe(columns)
  })

  test('a code group shows one fence, joined to its tabs, and in print all of them under their labels', async () => {
    const page = await open(toHtml('!tabs\n```js\nfirst\n```\n```py\nsecond\n```\n!endtabs'))
    await page.click('label:has-text("py")')
    const [[label], [, code]] = [await boxesOf(page, 'label'), await boxesOf(page, 'pre')]
    expect([await page.getByText('first').isVisible(), Math.round(code.top - label.bottom)]).toEqual([false, 0])
    await page.emulateMedia({media: 'print'})
    expect((await page.innerText('main')).match(/\w+/g)).toEqual(['js', 'first', 'py', 'second'])
  })
})
