import {h} from 'hastscript'
import {BaseTag} from 'remark-docara-tags'
import {allTags, card, tabs} from 'remark-docara-tags/tags'
import {expect, test} from 'vitest'
import {plainProcessor, toPlain} from './support'

const body = (node, children) => children.renderNodes(node.children)
const page = '!x name=limit price="*5*"\n_Body_ [a][d] b[^n] !kbd[k] <i>c</i>\n\n+ item\n\n[d]: /d\n!endx\n\n[^n]: note'
const written = '_Body_ [a][d] b[^n] `k` <i>c</i>\n\n+ item'
const rest = '\n\n[^n]: note\n\n[d]: /d'
const withX = (tag, text = page) => toPlain(text, [{type: 'x', ...tag}, ...allTags])

test('what a renderer makes stands around the body as written', () => {
  const renderer = (node, children) =>
    h(
      'section',
      h('h3', h('code', node.attrs.name), h('span.price', node.attrs.price)),
      body(node, children),
      h('a', {href: '/buy'}, 'Buy')
    )
  expect(withX({renderer})).toBe(`### \`limit\` \\*5\\*\n\n${written}\n\n[Buy](/buy)${rest}`)
})

test.each([
  ['a quote', (...args) => h('blockquote', body(...args)), '> a *b*\n>\n> c'],
  ['a link', (...args) => h('a', {href: '/u'}, body(...args).slice(0, 1)), '[a *b*](/u)'],
  [
    'a cell',
    (...args) => h('table', h('tr', h('th', 'H')), h('tr', h('td', body(...args)))),
    '| H       |\n| ------- |\n| a *b* c |'
  ],
  [
    'a changed paragraph',
    (...args) => body(...args).map((p) => p.children.push(h('b', 'x')) && p),
    'a *b* **x**\n\nc**x**'
  ],
  ['a summary', (...args) => h('details', h('summary', 'S'), body(...args)), '**S**\n\na *b*\n\nc'],
  [
    'raw HTML and a comment',
    () => [
      {type: 'raw', value: '<b>R &amp; D</b>'},
      {type: 'comment', value: 'c'}
    ],
    'R & D'
  ],
  ['a frame', () => h('iframe', {src: '/v'}), '[/v](/v)']
])('a renderer may make %s', (_, renderer, markdown) => {
  expect(withX({renderer}, '!x\na *b*\n\nc\n!endx')).toBe(markdown)
})

test('a borrowed group of tabs has no boxes', () => {
  expect(withX({renderer: tabs.renderer}, '!x\n!tab npm\na\n!endtab\n!endx')).toMatch(/^npm\n\n(?:\*\*npm\*\*\n\n)?a$/)
})

test('a shipped tag with another renderer shows what that makes', () => {
  const renderer = (node, children) => [h('p', node.attrs.price), card.renderer(node, children)]
  expect(withX({...card, type: 'x', renderer}, '!x Pro price=9\na\n!endx')).toBe('9\n\nPro\n\na')
})

test.each([
  [{titleAttr: 'name'}, '!x A title\nb\n!endx', '**A title**\n\nb'],
  [{htmlTag: 'a'}, 'a !x href=/u b !endx', 'a [b](/u)'],
  [{htmlTag: 'img', closeRegex: null}, '!x src=a.png alt=A', '![A](a.png)'],
  [{isContainer: false}, '!x\n*a*\n b\n!endx', '```\n*a*\n b\n```']
])('a tag with no renderer, %j', (tag, text, markdown) => {
  expect(withX(tag, text)).toBe(markdown)
})

test('`plain` may wait, parse, and give tags, its own too', async () => {
  const plain = async (node, page) => [page.parse('Press !kbd[x]'), {type: 'blockquote', children: [node]}]
  const file = await plainProcessor([{type: 'x', plain}, ...allTags]).process('!x\na\n!endx')
  expect(String(file)).toBe('Press `x`\n\n> a\n')
})

test('a `plain` that throws is an error at its tag', () => {
  const plain = () => JSON.parse('{')
  expect(() => withX({plain}, '\n!x\n!endx')).toThrow(expect.objectContaining({line: 2, ruleId: 'plain-error'}))
})

test.each([
  [(text) => text.toUpperCase(), ['unused-plain']],
  [(text) => String(text), []],
  [(text) => h('b', String(text)), ['unused-plain']]
])('a class’s helper named `plain` is passed over', (helper, ruleIds) => {
  class Old extends BaseTag {
    type = 'x'
    plain(text) {
      return helper(text)
    }
    renderer() {
      return h('p', this.plain('A'))
    }
  }
  const file = plainProcessor([new Old()]).processSync('!x\n!endx')
  expect(String(file)).toMatch(/^\**A\**\n$/)
  expect(file.messages.map(({ruleId, fatal}) => fatal ?? ruleId)).toEqual(ruleIds)
})

test('a body that is left out gives only the definitions that the page needs', () => {
  const text = '[a]\n\n!x\nb[^n]\n\n[a]: /a\n\n[^n]: hidden\n!endx\n\n> [c]: /c'
  expect(withX({renderer: () => []}, text)).toBe('[a]\n\n> [c]: /c\n\n[a]: /a')
})
