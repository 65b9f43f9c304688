import {h} from 'hastscript'
import {createRegistry, renderTitle} from 'remark-docara-tags'
import {describe, expect, test} from 'vitest'
import {applyFix, elements, isTitle, tags, textOf, toPage, write} from '../support/authors'
import {eachTag, format, html, htmlTree, parse} from '../support/pipeline'

const attrsOf = (text, list = tags) => parse(toPage(text), {tags: list}).children[0].attrs
const shown = (text) => textOf(elements(write(text).html, isTitle)[0])

test.each([
  'Edit the .env file',
  'Fixed in #123',
  'Fixed in #123.',
  'Issue #1 and #2',
  'Why is x = 5?',
  'Solve for x =',
  'What is "strict"?',
  'What is .env?',
  'Version .5',
  'Use key="value" pairs',
  'Use {braces} here',
  'Use {a = b + c} here',
  'Is a == b',
  'How to open it',
  'Two  spaces',
  `It's "a" or 'b'`,
  '"a" "b"',
  '*No* <b>markup</b> &amp; [links](/a)',
  'Что такое "строгий" режим?'
])('the title %j is kept whole, with no message', (title) => {
  for (const type of ['details', 'figure', 'callout', 'callout tip']) {
    expect([shown(`!${type} ${title}`), write(`!${type} ${title}`).notes]).toEqual([title, []])
    expect(shown(`!${type} .a ${title}`)).toBe(title)
  }
})

test.each([
  ['!details More .wide', {summary: 'More', class: 'docara-details wide'}],
  ['!details More open', {summary: 'More', open: ''}],
  ['!details open More', {summary: 'More', open: ''}],
  ['!details "Edit .env" open', {summary: 'Edit .env', open: ''}],
  ['!details #a Two words .b lang=en', {summary: 'Two words', id: 'a', lang: 'en'}],
  ['!details summary="One" two', {summary: 'One two'}],
  ['!callout Important notes', {kind: 'note', title: 'Important notes'}],
  ['!callout "Warning"', {kind: 'note', title: 'Warning'}],
  ['!callout title="tip of the day"', {kind: 'note', title: 'tip of the day'}],
  ['!callout kind=tip warning signs', {kind: 'tip', title: 'warning signs'}],
  ['!callout tip .x "Hi there"', {kind: 'tip', title: 'Hi there', class: 'docara-callout x'}],
  ['!callout WARNING Back up', {kind: 'warning', title: 'Back up'}],
  ['!callout Warning', {kind: 'warning'}],
  ['!callout Warning "Back up"', {kind: 'warning', title: 'Back up'}],
  ['!callout kind=Warning', {kind: 'warning'}],
  ['!callout type=warning Important', {kind: 'warning', title: 'Important'}],
  ['!callout tip Hi {.mine}', {kind: 'tip', title: 'Hi', class: 'docara-callout mine'}],
  ['!callout {.mine} tip Hi', {kind: 'tip', title: 'Hi', class: 'docara-callout mine'}],
  ['!callout kind="tip", title="Hi"', {kind: 'tip', title: 'Hi'}],
  ['!callout kind="tip", Hi', {kind: 'tip', title: 'Hi'}],
  ['!video src=a.mp4, muted, loop', {src: 'a.mp4', muted: '', loop: ''}]
])('%s', (text, attrs) => {
  expect(attrsOf(text)).toMatchObject(attrs)
  expect(write(text).notes).toEqual([])
})

test.each([
  ['!callout title="Run `npm ci`"', 'Run <code>npm ci</code><'],
  ['!details Run `env A=1`', '<summary>Run <code>env A=1</code></summary>'],
  ['!details Run `git add .gitignore` open', '<code>git add .gitignore</code></summary>'],
  ['!figure "A `` ` `` and a `"', '<figcaption>A <code>`</code> and a `</figcaption>'],
  ['!details `<b>`', '<summary><code>&#x3C;b></code></summary>']
])('%s shows its code', (text, expected) => {
  expect(write(text).html).toContain(expected)
})

test.each([
  ['!details Ports that must be open', 'Ports that must be', 'Ports that must be open'],
  ['!details open source licences', 'source licences', 'open source licences'],
  ['!details Edit .env', 'Edit', 'Edit .env'],
  ['!details .env files', 'files', '.env files'],
  ['!details Upgrade to .NET', 'Upgrade to', 'Upgrade to .NET'],
  ['!details Run with NODE_ENV=production', 'Run with', 'Run with NODE_ENV=production'],
  ['!details x = 5 is wrong', 'is wrong', 'x = 5 is wrong'],
  ['!callout Warning Back up', 'Warning Back up', 'Back up'],
  ['!callout tip[Back up]', 'tip[Back up]', 'Back up'],
  ['!callout note Back up collapsible', 'Back up collapsible', 'Back up']
])('%s is in doubt, and the message says how to write each meaning', (text, asRead, other) => {
  const {html: before, messages, notes} = write(text)
  expect([shown(text), notes]).toEqual([asRead, ['info ambiguous-title@1']])

  const [changed, kept] = [0, 1].map((choice) => applyFix(text, messages[0], choice))
  expect([shown(changed), write(changed).notes]).toEqual([other, []])
  expect(write(kept)).toMatchObject({html: before, notes: []})
  for (const option of messages[0].expected) expect(messages[0].reason).toContain(option)
})

test.each(['__proto__', 'constructor'])('the attribute %s beside a title is one like any other', (key) => {
  expect(write(`!details More ${key}=a`).notes).toEqual(['info ambiguous-title@1'])
  expect(write(`!box⏎${key}=a⏎!endbox`).notes).toEqual([])
})

describe('a tag of one’s own', () => {
  const panel = {type: 'box', titleAttr: 'data-title', flags: ['wide', 'hidden']}

  test('needs no code for a title and flags', () => {
    expect(write('!box wide The .env file hidden', {tags: [panel]}).html).toContain(
      '<div wide="" hidden data-title="The .env file"'
    )
    expect(attrsOf('!box wide=false', [{...panel, baseAttrs: {wide: ''}}])).toEqual({})
  })

  test('without the fields is read as before', () => {
    const [node] = parse(toPage('!box The .env file #1 x = 5'), {tags: [{type: 'box'}]}).children
    expect([node.attrs, node.meta.args]).toEqual([{class: 'env', id: '1', x: '5'}, ['The', 'file']])
  })

  test('with flags alone reports other words', () => {
    const options = {tags: [{type: 'box', flags: ['hidden']}]}
    expect(write('!box hidden', options).notes).toEqual([])
    expect(write('!box hidden text', options).messages).toMatchObject([{reason: expect.stringContaining('`text`')}])
  })

  test('shows code spans with `renderTitle`', () => {
    const renderer = ({attrs}) => h('h2', renderTitle(attrs['data-title']))
    expect(write('!box A `b` <c>', {tags: [{...panel, renderer}]}).html).toBe('<h2>A <code>b</code> &#x3C;c></h2>')
  })

  test('has its title checked like any attribute', () => {
    const {html: output, notes} = write('!box javascript:go()', {tags: [{type: 'box', titleAttr: 'href'}]})
    expect([output, notes]).toEqual(['<div><p>body</p></div>', ['warning unsafe-attribute@1']])
  })

  test.each([{titleAttr: ''}, {flags: 'open'}, {kinds: ['a b']}])('with %j is refused', (fields) => {
    expect(() => createRegistry([{type: 'a', ...fields}])).toThrow(`\`${Object.keys(fields)}\` must be`)
  })
})

test.each(['Edit the .env file', `It's "a" ’ or “b” ' c`, 'open open sesame', 'Why is x = 5?'])(
  'the title %j is written back when a plugin changes another attribute',
  (title) => {
    const page = toPage(`!details ${title}`)
    const plugins = [eachTag((node) => Object.assign(node.attrs, {id: 'a'}))]
    expect(htmlTree(html(format(page, {tags, plugins}), {tags}))).toEqual(htmlTree(html(page, {tags, plugins})))
  }
)
