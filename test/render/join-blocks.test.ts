import {joinBlocks} from 'remark-docara-tags/render'
import {expect, test, vi} from 'vitest'

const tags = [
  {type: 'box'},
  {type: 'solo', closeRegex: null},
  {type: 'raw', isContainer: false},
  {type: 'aside', openRegex: /^:::aside$/, closeRegex: /^:::$/}
]

// `|` is a cut that stays, and `+` one that is joined.
test.each([
  ['no tags', 'a\n\n|# b\n|c'],
  ['a tag', 'a\n\n|!box\nb\n\n+c\n!endbox\n\n|d\n\n|e'],
  ['nested tags', '!box\n!box\n\n+!endbox\n\n+!endbox\n|# a'],
  ['an open tag', 'a\n\n|!box\n\n+b\n\n+c'],
  ['tags without a body', '!solo\n\n|!box[a]\n\n|!unknown\n\n|b'],
  ['an open line in a fence', '```\n!box\n```\n\n|a\n\n|b'],
  ['a close line in a fence', '!box\n+```\n!endbox\n```\n\n+!endbox\n\n|a'],
  ['a tag that ends with its quote', '> !box\n> a\n\n|b'],
  ['custom regexes', ':::aside\n\n+a\n:::\n\n|b'],
  ['a raw body', '!raw\n!box\n\n+!endraw\n\n|a'],
  ['a lone fence in a raw body', '!raw\n+```\n!endraw\n\n```\n+a\n\n+```\n\n|b'],
  ['a byte-order mark', '\ufeff!box\n\n+!endbox\n\n|!box\n\n+a']
])('%s', (_, text) => {
  const blocks = text.split(/[|+]/)
  const expected = text.replaceAll('+', '').split('|')
  expect(joinBlocks(blocks, {tags: [...tags], streaming: true})).toEqual(expected)

  const growing = {tags: [...tags]}
  for (const index of blocks.keys()) joinBlocks(blocks.slice(0, index), growing)
  expect(joinBlocks(blocks, growing)).toEqual(expected)
})

test('the tags default to the shipped ones', () => {
  expect(joinBlocks(['!callout\n\n', 'a'])).toEqual(['!callout\n\na'])
  expect(joinBlocks(['!callout\n\n', 'a'], {tags})).toHaveLength(2)
})

test('a finished block is parsed once, also while two answers grow', () => {
  const attrsFilter = vi.fn((attrs) => attrs)
  const options = {tags: [{type: 'box', attrsFilter}]}
  for (const last of ['a', 'ab', 'abc']) {
    for (const name of ['x', 'y']) joinBlocks([`!box .${name}\n\n`, '!endbox\n\n', last], options)
  }
  expect(attrsFilter).toHaveBeenCalledTimes(2)
})
