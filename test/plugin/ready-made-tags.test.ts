import {readyMadeTags} from 'remark-docara-tags/tags'
import {expect, test} from 'vitest'
import {html, htmlTree, render} from '../support/pipeline'

const options = {tags: readyMadeTags}
const callout = (kind, title) =>
  `<div role="note" class="docara-callout" data-kind="${kind}"><p class="docara-callout-title">${title}</p><p>a</p></div>`
const details = (open, summary) =>
  `<details class="docara-details"${open}><summary>${summary}</summary><p>a</p></details>`

test.each([
  ['callout', '', callout('note', 'Note')],
  ['callout', 'kind=tip title="<b>"', callout('tip', '&lt;b>')],
  ['callout', 'warning Back up first', callout('warning', 'Back up first')],
  ['details', '', details('', 'Details')],
  ['details', 'summary=More open', details(' open', 'More')],
  ['details', 'How to open it', details('', 'How to open it')],
  ['figure', 'caption="A map"', '<figure class="docara-figure"><p>a</p><figcaption>A map</figcaption></figure>']
])('!%s %s', (type, attrs, expected) => {
  const result = render(`!${type} ${attrs}\na\n!end${type}`, options)
  expect(htmlTree(result.html)).toEqual(htmlTree(expected))
  expect(result.warnings).toEqual([])
})

test('a video has controls, a name, captions and a link for browsers that cannot play it', () => {
  expect(html('!video src=a.mp4 title="A tour" captions=a.vtt lang=en muted', options)).toBe(
    '<video aria-label="A tour" class="docara-video" controls preload="metadata" src="a.mp4" lang="en" muted>' +
      '<track kind="captions" src="a.vtt" srclang="en" default><a href="a.mp4">A tour</a></video>'
  )
})

test('tabs keep what is no tab, and each group has its own name', () => {
  const result = html('!tabs\nintro\n!tab npm\na\n!endtab\n!tab\nb\n!endtab\n!endtabs\n'.repeat(2), options)
  expect(
    result
      .replace(/<[^>]+>/g, ' ')
      .match(/\S+/g)
      .slice(0, 6)
  ).toEqual(['intro', 'npm', 'a', 'Tab', '2', 'b'])
  const names = result.match(/name="[^"]+"/g)
  expect([names.length, new Set(names).size]).toEqual([4, 2])
})

test.each([
  ['!callout kind=odd\na\n!endcallout', 'invalid-attribute@1', 'expected one of note, info, tip'],
  ['!video title=a', 'invalid-attribute@1', '`src`'],
  ['!tab a\n!endtab', 'misplaced-tag@1', '`!tabs`']
])('%j is reported', (markdown, warning, reason) => {
  const {warnings, file} = render(markdown, options)
  expect(warnings).toEqual([warning])
  expect(file.messages[0].reason).toContain(reason)
})
