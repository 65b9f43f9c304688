// A page and its parts give what one file would give.
import {format} from 'prettier'
import prettierPlugin from 'remark-docara-tags/prettier'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {project} from './project'

const variables = {ed: 'cloud', beta: true, off: false, y: 'value'}
const definitions = '[d]: /d\n[`f()`]: /f\n[**b**]: /b\n\n[^a]: A\n\n[^b]: B\n'
const withParts = (files, options = {}) =>
  project(Object.fromEntries(Object.entries(files).map(([name, text]) => [`docs/${name}`, text])), {
    variables,
    ...options
  })

describe.each([
  'x[^a][^b]',
  'See [the docs][d]: here',
  '[arr[0] x][d] [`f()`] [**b**] ![alt][d] [d][] [D]',
  '\\[d] `[d]` [a [d] b](/u)',
  '> - [the\n>   docs][d]',
  '| a |\n| - |\n| [d] \\| x[^a] |',
  '# [d]'
])('%j', (text) => {
  const {html} = withParts({'defs.md': definitions, 'text.md': text})
  const whole = () => html(`${text}\n\n${definitions}`)
  test('finds the labels of a part', () => expect(html(`${text}\n\n!include defs.md`)).toBe(whole()))
  test('in a part finds those of the page', () => expect(html(`!include text.md\n\n${definitions}`)).toBe(whole()))
  test('in a part finds those of a later part', () =>
    expect(html('!include text.md\n\n!include defs.md')).toBe(whole()))
})

test('a section gets its labels from an include outside it', () => {
  const {html} = withParts({'defs.md': `Not this\n\n${definitions}`, 'p.md': '!include defs.md\n\n# A\n\n[d]\n\n# B'})
  expect(html('!include p.md#a')).toBe('<h1>A</h1><p><a href="/d">d</a></p>')
})

test('a section ends at a heading in a true condition, and not at one in a false one', () => {
  const {html} = withParts({'p.md': '# A\na\n!if off\n# B\n!endif\nb\n!if beta\nc\n# C\n!endif\nd'})
  expect(html('!include p.md#a')).toBe('<h1>A</h1><p>a</p><p>b</p><p>c</p>')
})

test('an escape holds after `!else`, and a definition under a false condition defines nothing', () => {
  const {html} = withParts({'defs.md': definitions})
  expect(html('a !if ed=team b !else \\[d] !endif\n\n!include defs.md')).toBe('<p>a [d]</p>')
  expect(html('[d]\n\n!if off\n[d]: /hidden\n!endif')).toBe('<p>[d]</p>')
})

test('the changes of an earlier plugin stay in a block that names a label of a part', () => {
  const shout = () => (tree) =>
    visit(tree, 'text', (node) => void Object.assign(node, {value: node.value.toUpperCase()}))
  const {html} = withParts({'defs.md': definitions}, {plugins: [shout]})
  expect(html('see [it][d]\n\n!include defs.md')).toBe('<p>SEE <a href="/d">IT</a></p>')
})

test.each([
  '[docs][d] \\[d] x[^a]\n\n!include defs.md\n',
  '[a](/x/\\!var[y]) [b](/x/!var[y])\n',
  '[see www.a.com][d]\n\n!include defs.md\n'
])('%j is written back as it is', (page) => {
  expect(withParts({'defs.md': definitions}).markdown(page, false)).toBe(page)
})

test.each([
  ['- a\n!if beta\n- b\n!endif\n- c', '- a\n- b\n- c'],
  ['- a\n\n!if beta\n- b\n!endif', '- a\n\n- b'],
  ['- a\n!include loose.md', '- a\n- b\n\n- c'],
  ['- a\n\n!include tight.md', '- a\n\n- b\n- c'],
  ['- a\n  !include tight.md\n- d', '- a\n  - b\n  - c\n- d'],
  ['- a\n!if off\n- b\n\n- c\n!endif\n- d', '- a\n- d']
])('the list %j has the spacing of %j', (page, written) => {
  const {html} = withParts({'loose.md': '- b\n\n- c\n', 'tight.md': '\n- b\n- c\n\n'})
  expect(html(page)).toBe(html(written))
})

describe('rows of a table', () => {
  const head = '| Plan | Seats |\n| ---- | ----: |\n| Free |     1 |\n'
  const [trial, team] = ['| Trial | 5 |\n', '| Team | 20 |\n']
  const {html, root} = withParts({'rows.md': trial, 'docara.config.mjs': 'export default {reuse: true}'})

  test.each([
    [`!if beta\n${trial}!endif\n`, trial],
    [`!if off\n${trial}!endif\n`, ''],
    [`!if off\n${team}!else\n${trial}!endif\n`, trial],
    ['!include rows.md\n', trial]
  ])('may be %j, also after Prettier', async (middle, written) => {
    const page = head + middle + team
    expect(html(page)).toBe(html(head + written + team))
    expect(await format(page, {filepath: `${root}/docs/page.md`, plugins: [prettierPlugin]})).toBe(page)
  })

  test('end at a blank line, and at prose', () => {
    expect(html(`${head}!if beta\nProse\n!endif`)).toMatch(/<\/table><p>Prose<\/p>$/)
    expect(html(`${head}\n!if beta\n${trial}!endif`)).toMatch(/<\/table><p>\| Trial/)
  })
})
