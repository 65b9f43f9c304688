import {expect, test} from 'vitest'
import {parse, tagNodes} from '../support/pipeline'

const range = ({position: {start, end}}) => `${start.line}:${start.column}-${end.line}:${end.column}`

test('a node has merged attributes, its meta data and its markers’ range', () => {
  const [node] = parse('  !alert:warn .a b=c loose "two words"  \n  x\n  !endalert  \n').children
  expect(node).toMatchObject({type: 'customTag', name: 'alert', children: [{type: 'paragraph'}]})
  expect(node.attrs).toEqual({class: 'a', b: 'c', 'data-variant': 'warn'})
  const attrs = '.a b=c loose "two words"'
  expect(node.meta).toEqual({
    attrStr: attrs,
    openMatch: {0: `!alert:warn ${attrs}`, 1: 'warn', 2: attrs, variant: 'warn', attrs},
    args: ['loose', 'two words']
  })
  expect(range(node)).toBe('1:3-3:12')
})

test('text bodies are in `meta`', () => {
  const nodes = tagNodes(parse('!verbatim\r\n\r\n\ta\r\n!endverbatim\r\n!label[ b ]\r\nc !verbatim  d  !endverbatim'))
  expect(nodes.map(({meta}) => [meta.raw, meta.innerRaw])).toEqual([
    ['\n\ta', undefined],
    [undefined, ' b '],
    ['d', undefined]
  ])
})

test('inline content excludes the white space beside its markers', () => {
  const nodes = tagNodes(parse('a !label .b  c  !endlabel !label[d] !verbatim  e  !endverbatim'))
  expect(nodes.map((node) => [range(node), range(node.children[0]), node.children[0].value])).toEqual([
    ['1:3-1:26', '1:14-1:15', 'c'],
    ['1:27-1:36', '1:34-1:35', 'd'],
    ['1:37-1:63', '1:48-1:49', 'e']
  ])
})

test('an unclosed tag ends with its content', () => {
  expect(tagNodes(parse('!box\n!note\na\n\n\n!endbox')).map(range)).toEqual(['1:1-6:8', '2:1-3:2'])
})

test('filters run once each, in the order of the page, and see a raw body', () => {
  const seen = []
  const attrsFilter = (attrs, {attrStr, raw}) => seen.push(raw ?? attrStr) && attrs
  const tags = [
    {type: 'a', attrsFilter},
    {type: 'b', attrsFilter, isContainer: false}
  ]
  parse('!a #1\n!a #2\n!b\n3\n!endb\n!enda\n!a[]{#4}\n!enda', {tags})
  expect(seen).toEqual(['#1', '#2', '3', '#4'])
})

test('nodes are plain JSON', () => {
  const tree = parse('!note .a\n!label[b] !label c !endlabel\n!endnote')
  expect(JSON.parse(JSON.stringify(tree))).toStrictEqual(tree)
  expect(structuredClone(tree)).toEqual(tree)
})
