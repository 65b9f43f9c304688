import {expect, test} from 'vitest'
import {html, render} from '../support/pipeline'

const label = (body) => `<span class="label">${body}</span>`

test.each([
  ['nested, same type', '!label a !label b !endlabel c !endlabel', label(`a ${label('b')} c`)],
  ['the nearest opener takes the close marker', 'x !label a !label b !endlabel', `x !label a ${label('b')}`],
  ['an inner tag left open is text', '!label a !note b !endlabel !endnote', `${label('a !note b')} !endnote`],
  ['empty', 'a !label !endlabel b', `a ${label('')} b`],
  ['no space before the close marker', '!label .a!endlabel', label('.a')],
  ['emphasis does not enter', '*a !label b* c !endlabel', `*a ${label('b* c')}`],
  ['emphasis around it', '_!label a !endlabel_', `<em>${label('a')}</em>`],
  ['in a link', '[!label a !endlabel](/b)', `<a href="/b">${label('a')}</a>`],
  ['it does not leave a link', '[!label a](/b) !endlabel', '<a href="/b">!label a</a> !endlabel'],
  ['HTML hides a close marker', 'x !label <b title="!endlabel"> !endlabel', `x ${label('<b title="!endlabel">')}`],
  ['an escaped close marker', 'x !label *a* \\!endlabel', 'x !label <em>a</em> !endlabel'],
  ['a longer name is no close marker', 'x !label a !endlabels', 'x !label a !endlabels'],
  [
    'not after a letter of any script',
    'я!label[a] 𝒜!label[b] 1!label c !endlabel',
    'я!label[a] 𝒜!label[b] 1!label c !endlabel'
  ],
  ['after an emoji', '😀!label[a] ❤️!label[b]', `😀${label('a')} ❤️${label('b')}`],
  ['a raw tag keeps its text', 'x !verbatim *a* `b !endverbatim `', 'x <span>*a* `b</span> `'],
  ['a single-line tag has no inline form', 'x !video a !endvideo', 'x !video a !endvideo'],
  ['a custom regex’s captures', '!alert:warn a !endalert', '<span data-variant="warn">a</span>'],
  ['an open quote is text', 'x !label title="a !endlabel', `x ${label('title="a')}`],
  ['tabs', 'x\t!label\t.a\tb\t!endlabel\tc', 'x\t<span class="label a">b</span>\tc'],
  ['a compact tag never closed', 'x !label[a !label[b]{.c', `x !label[a ${label('b')}{.c`],
  ['a compact tag is no autolink', 'x !label[www.example.com]', `x ${label('www.example.com')}`],
  ['a compact tag indented too far', 'a\n    !label[b]', 'a\n!label[b]']
])('%s', (_, markdown, expected) => {
  expect(html(markdown)).toBe(`<p>${expected}</p>`)
})

test('a tag that refuses to nest says so', () => {
  expect(render('!solo a !solo b !endsolo')).toMatchObject({
    html: '<p><span>a !solo b</span></p>',
    warnings: ['nested-same@1']
  })
})

test('in a table, an escaped pipe is a pipe', () => {
  expect(html('| h |\n| - |\n| !label[a\\|b]{title="c\\|d"} |')).toContain(
    '<td><span class="label" title="c|d">a|b</span></td>'
  )
})
