import {expect, test} from 'vitest'
import {project} from './project'

const files = (lines) => ({'docs/a.cs': lines.join('\n')})
const shown = (lines, rest = '') =>
  project(files(lines)).markdown(`!snippet "./a.cs${rest}"`, true).trim().split('\n').slice(1, -1)

test.each(["Buyer's name", 'Name, address', 'a = b; c', '"Quoted"', 'Map<K, V> {x}', 'Load/Save', '(old)'])(
  'a region holds one named %s',
  (name) => {
    const lines = ['#region Order', 'a', `#region ${name}`, 'b', '#endregion', 'c', '#endregion', 'd']
    expect(shown(lines, '#Order')).toEqual(['a', 'b', 'c'])
    expect(shown(lines)).toEqual(['a', 'b', 'c', 'd'])
    if (!name.includes('"')) expect(shown(lines, `#${name}`)).toEqual(['b'])
  }
)

test.each([
  '#endregion // Order',
  '#endregion Order',
  '#endregion: Order',
  '#endregion /* Order */',
  '#endregion // a = b'
])('%s closes it', (close) => {
  expect(shown(['#region Order', 'a', close, 'b'], '#Order')).toEqual(['a'])
})

test('regions that overlap are closed by their names', () => {
  const lines = ['#region a', '1', '#region b', '2', '#endregion // a', '3', '#endregion', '4']
  expect([shown(lines, '#a'), shown(lines, '#b')]).toEqual([
    ['1', '2'],
    ['2', '3']
  ])
})

test.each([0, 2, 4])('a sentence that starts with the word stays, at line %i', (index) => {
  const sentence = '# region defaults to us-east-1'
  for (const space of ['', ' ']) {
    const lines = ['a', `#${space}region real`, 'b', `#${space}endregion`].toSpliced(index, 0, sentence)
    expect(shown(lines)).toEqual(lines.filter((line) => line === sentence || line.length === 1))
    expect(shown(lines, '#real')).toEqual(index === 2 ? [sentence, 'b'] : ['b'])
  }
})

test('a name of many words marks a region if an end needs it', () => {
  expect(shown(['# region a', '# region Load all the data', 'b', '# endregion', 'c', '# endregion'], '#a')).toEqual([
    'b',
    'c'
  ])
})

test('a region that is never closed says where it starts', () => {
  expect(project(files(['a', '// #region go', 'b'])).error('!snippet a.cs#go')).toMatch(/`#go` is not closed.*line 2/)
})

test('ranges that repeat a long file are refused', () => {
  const {error} = project(files(Array.from({length: 5000}, () => 'a')))
  expect(error(`!snippet a.cs lines=${'1-,'.repeat(2000)}1`)).toContain('more than 100,000 lines, which is the limit')
})
