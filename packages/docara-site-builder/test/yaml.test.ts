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
