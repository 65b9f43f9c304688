import {builtinTags} from 'remark-docara-tags'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {html, parse, pipeline, thrownBy} from '../support/pipeline'

const blocks = (depth, body = 'a') => `${'!box\n'.repeat(depth)}${body}\n${'!endbox\n'.repeat(depth)}`
const inlines = (depth) => `${'!label *a '.repeat(depth)}${' b* !endlabel'.repeat(depth)}`

test('nesting up to the limit renders', () => {
  expect(html(blocks(100)).match(/<div>/g)).toHaveLength(100)
  expect(html(inlines(100)).match(/<span/g)).toHaveLength(100)
  expect(html(blocks(300), {maxDepth: 300}).match(/<div>/g)).toHaveLength(300)
})

test.each([
  ['blocks', blocks(5000), {}, '101:1-101:5'],
  ['blocks never closed', '!box\n'.repeat(5000), {}, '101:1-101:5'],
  ['inline tags', inlines(2000), {}, '1:1001-1:1007'],
  ['inline tags in blocks', blocks(98, inlines(500)), {}, '99:21-99:27'],
  ['blocks in lists and quotes', '!box\n- !box\n  > !note .a', {maxDepth: 2}, '3:5-3:13'],
  ['a compact tag', blocks(2, 'a !label[b]'), {maxDepth: 2}, '3:3-3:12'],
  ['a single-line tag', blocks(1, '!video'), {maxDepth: 1}, '2:1-2:7']
])('%s past the limit stop at the first marker too deep', (_, value, options, range) => {
  const file = new VFile({path: 'deep.md', value})
  const error = thrownBy(() => pipeline(options).processSync(file))
  expect(error).toMatchObject({
    ruleId: 'max-depth',
    source: 'remark-docara-tags',
    fatal: true,
    name: `deep.md:${range}`
  })
  expect(file.messages).toEqual([error])
})

test('openers that never close are no nesting', () => {
  const [paragraph] = parse(`x ${'!label a '.repeat(1000)}!endlabel`).children
  expect(paragraph.children.map(({type}) => type)).toEqual(['text', 'customTagInline'])
})

test('a folder tree of any depth renders all its entries', () => {
  const lines = Array.from({length: 1500}, (_, level) => `${' '.repeat(level)}- f${level}`)
  expect(html(`!folders\n${lines.join('\n')}\n!endfolders`, {tags: builtinTags}).match(/<li/g)).toHaveLength(1500)
})
