import {expect, test} from 'vitest'
import {parse} from 'yaml'
import {toPlain} from '../dist/read/values.js'
import {parseYaml} from '../dist/read/yaml.js'

const values = [
  'Some words',
  'Привет, мир (2).',
  '_core._layouts.a',
  'a/b-c',
  'true',
  'True',
  'NULL',
  'nan',
  'no',
  '12',
  'e5'
]
const withSyntax = ['a # note', 'a  b ', '"a: b"', '[a, b]', '~', 'a\n  b', 'a\n\nnext: b']

test.each([...values, ...withSyntax])('the short cut for plain front matter reads %j as the library does', (value) => {
  const text = `title: ${value}\n`
  expect(toPlain(parseYaml(text, 'page.md'))).toEqual(parse(text))
})

const read = (text: string) => toPlain(parseYaml(text, 'a.yaml'))

test.each([
  'base: &b {a: 1, b: 2}\nc:\n  <<: *b\n  b: 3',
  'base: &b {a: 1, b: 2}\nc:\n  b: 3\n  <<: *b',
  'x: &x {a: 1}\ny: &y {a: 2, b: 2}\nc: {<<: [*x, *y]}',
  'x: &x {a: 1}\ny: &y {<<: *x, b: 2}\n<<: *y',
  'a: &v 1\nb: *v\nc: &v 2\nd: *v'
])('aliases and merges are read as the library reads them: %j', (text) => {
  expect(read(text)).toEqual(parse(text, {merge: true}))
})

// ~ stands for a no-break space.
test.each([
  ['menu:\n~~a: A\n~~b:~B', {menu: {a: 'A', b: 'B'}}],
  ['menu:\n ~-~a\n ~- b', {menu: ['a', 'b']}],
  ['title:~Setup', {title: 'Setup'}],
  ['title:\u2003Setup\nb: 1', {title: 'Setup', b: 1}],
  ['title: Note~:~a~b\nb: ~c', {title: 'Note~:~a~b', b: '~c'}],
  ['text: |\n  ~a:~b\n  ~c\nb:~1', {text: '~a:~b\n~c\n', b: 1}]
])('a no-break space counts as a space only outside values: %j', (text, expected) => {
  expect(JSON.stringify(read(text.replaceAll('~', '\u00a0'))).replaceAll('\u00a0', '~')).toBe(JSON.stringify(expected))
})

test('an error on a line with a no-break space names it', () => {
  expect(() => read('a: "b"\u00a0# c')).toThrow('U+00A0')
})

test.each([
  ['a: &a [*a]', 'cannot resolve *a'],
  ['a: 1\n---\nb: 2', 'second document'],
  [
    `a0: &a0 [x]\n${Array.from({length: 30}, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join('\n')}`,
    'multiply'
  ],
  [`a0: &a0 [x]\n${Array.from({length: 300}, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}]`).join('\n')}`, '250 levels']
])('YAML that cannot be read is refused (%#)', (text, message) => {
  expect(() => read(text)).toThrow(message)
})
