import {format} from 'prettier'
import {builtinTags} from 'remark-docara-tags'
import {expect, test} from 'vitest'
import {examples} from '../spec/examples'
import {htmlTree, render, specTags} from '../support/pipeline'

const tags = [...specTags, ...builtinTags]
const meaning = (page) => htmlTree(render(page, {tags}).html)
const formatted = async (page, options) => meaning(await format(page, {parser: 'markdown', ...options}))
const ignored = (page) => `<!-- prettier-ignore-start -->\n${page}\n<!-- prettier-ignore-end -->`

test('all examples of the spec survive, but for these', async () => {
  const harmed = []
  for (const {name, markdown} of examples) {
    if (JSON.stringify(await formatted(markdown)) !== JSON.stringify(meaning(markdown))) harmed.push(name)
  }
  expect(harmed).toEqual(['table-then-close', 'indented-nesting', 'raw-body', 'compact-is-text'])
})

test.each([
  '!box\n- a\n  - b\n!endbox\n\nc',
  '!box\n1. a\n2. b\n!endbox\n\nc',
  '!box\n> a\n!endbox\n\nc',
  '!box\n!note\n- a\n!endnote\n!endbox',
  '!box\n# a\n```js\nb;\n```\n!endbox'
])('%j survives', async (page) => {
  expect(await formatted(page)).toEqual(meaning(page))
})

const table = '| a |\n| - |\n| b |'
const tree = '!folders\n- a\n    -- b\n-- c\n!endfolders'

test.each([
  ['a close line under a table', `!box\n${table}\n!endbox`, `!box\n${table}\n\n!endbox`],
  ['text under the close line of a nested list', '!box\n- a\n  - b\n!endbox\nc', '!box\n- a\n  - b\n\n!endbox\nc'],
  ['an open line under a list', '- a\n!box\nb\n!endbox', '- a\n\n!box\nb\n!endbox'],
  ['a folder tree', tree, ignored(tree)],
  ['emphasis in a value', '!box title="*a*"\n!endbox', '<!-- prettier-ignore -->\n!box title="*a*"\n!endbox'],
  ['wrapped prose', '!box\na\n!endbox', '!box\n\na\n\n!endbox', {proseWrap: 'always'}]
])('%s does not survive, and the way round it does', async (_, page, mended, ...[options]) => {
  expect(await formatted(page, options)).not.toEqual(meaning(page))
  expect(await formatted(mended, options)).toEqual(meaning(mended))
})
