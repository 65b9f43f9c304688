import {parseAttrs} from 'remark-docara-tags'
import {expect, test} from 'vitest'
import {applyFix, tags, toPage, write} from '../support/authors'
import {format, html} from '../support/pipeline'

test.each([
  ['{.a #b}', {class: 'a', id: 'b'}],
  ['{ .a title="x y}" } b=1', {class: 'a', title: 'x y}', b: '1'}],
  ['{: .a}', {class: 'a'}],
  ['{.a}{#b}', {class: 'a', id: 'b'}],
  ['{a="1", b="2"}', {a: '1', b: '2'}],
  ['a={1} b={x}', {a: '{1}', b: '{x}'}],
  ['a=1, b=2', {a: '1', b: '2'}],
  ['a=1 , b=2', {a: '1', b: '2'}],
  ['a=1,b=2,c=3', {a: '1', b: '2', c: '3'}],
  ['a="1",b="2"', {a: '1', b: '2'}],
  ['.a, .b,#c', {class: 'a b', id: 'c'}],
  ['data-list=a,b', {'data-list': 'a,b'}],
  ['sep=, b=2', {sep: ',', b: '2'}],
  ['src=/w_1,h=2/a.png', {src: '/w_1,h=2/a.png'}],
  ['content=width=device-width,initial-scale=1', {content: 'width=device-width,initial-scale=1'}],
  ['.grid-cols-[1fr,2fr]', {class: 'grid-cols-[1fr,2fr]'}],
  ['title="C:\\"', {title: 'C:\\'}],
  ['title="C:\\" lang=" en"', {title: 'C:\\', lang: ' en'}],
  ['title="a " lang="b"', {title: 'a ', lang: 'b'}]
])('%s', (text, attrs) => {
  expect(parseAttrs(text)).toEqual(attrs)
  expect(write(`!box ${text}`).notes).toEqual([])
})

test.each([
  ['!box hidden=false', '<div>'],
  ['!box inert=FALSE autofocus=no open=0', '<div>'],
  ['!box draggable=false aria-hidden=false data-a=false', '<div draggable="false" aria-hidden="false" data-a="false">'],
  ['!box hidden=until-found', '<div hidden="until-found">'],
  ['!details More open=false', '<details class="docara-details">'],
  ['!video src=a.mp4 autoplay=false controls=false', '<video class="docara-video" preload="metadata" src="a.mp4">']
])('%s starts with %s', (text, start) => {
  expect(write(text).html.slice(0, start.length)).toBe(start)
})

test.each([
  ['caption="Pick \\"Yes\\""', `caption='Pick "Yes"'`],
  ['caption="5\\" disk" .a', `caption='5" disk' .a`],
  ['caption="Pick "Yes" now" .a', `caption='Pick "Yes" now' .a`],
  ["caption='It\\'s'", 'caption="It\'s"']
])('%s is read as meant, with advice on the other quotes', (text, mended) => {
  const {html: before, messages, notes} = write(`!figure ${text}`)
  expect(notes).toEqual(['warning malformed-attribute@1'])
  expect(applyFix(`!figure ${text}`, messages[0])).toBe(`!figure ${mended}`)
  expect(write(`!figure ${mended}`)).toMatchObject({html: before, notes: []})
})

test.each([
  ['!video src=a.mp4⏎  poster=p.png', 'warning', '!video src=a.mp4 poster=p.png'],
  ['!video⏎    src=a.mp4⏎    width=3 muted⏎⏎x', 'warning', '!video src=a.mp4 width=3 muted⏎⏎x'],
  ['> !callout kind=tip⏎> title="Hi"⏎> x⏎> !endcallout', 'warning', '> !callout kind=tip title="Hi"⏎> x⏎> !endcallout'],
  ['!box a=1⏎  b=2⏎!endbox', 'warning', '!box a=1 b=2⏎!endbox'],
  ['!box⏎width=5⏎!endbox', 'info', '!box width=5⏎!endbox']
])('the attributes under %j belong on its line', (text, level, mended) => {
  const {messages, notes} = write(text)
  expect(notes).toEqual([`${level} misplaced-attribute@1`])
  expect(applyFix(toPage(text), messages[0])).toBe(toPage(mended))
})

test.each(['FOO=bar', 'width = 5', 'Set width=5', '.env', '⏎width=5', '    name=code', '`width=5`'])(
  'the body %j is no attribute',
  (body) => expect(write(`!box⏎${body}⏎!endbox`).notes).toEqual([])
)

test.each([
  ['a !label {.b #c} d !endlabel', '<span class="b" id="c">d</span>'],
  ['a !label b=1, c=2 d !endlabel', '<span b="1" c="2">d</span>'],
  ['a !label {x=1} !endlabel', '<span>{x=1}</span>'],
  ['a !label \\{.b} c !endlabel', '<span>{.b} c</span>'],
  ['a !label b="1", and so !endlabel', '<span b="1">, and so</span>'],
  ['Do it. !callout kind=warning Back up. !endcallout', 'data-kind="warning"']
])('%s holds %s, also when written back', (page, expected) => {
  expect(html(page, {tags})).toContain(expected)
  expect(html(format(page, {tags}), {tags})).toContain(expected)
})
