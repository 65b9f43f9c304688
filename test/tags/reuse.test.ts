// Programs that build their tags from the shipped ones. The expected values are those of the first release.
import {builtinTags} from 'remark-docara-tags'
import {callout, details, figure, tab, tabs, video} from 'remark-docara-tags/tags'
import {describe, expect, test} from 'vitest'
import {parse} from '../support/pipeline'
import {page} from './support'

function attrsOf(tag, attrStr) {
  const {
    class: _,
    controls,
    preload,
    ...attrs
  } = parse(`!x ${attrStr}`, {tags: [{...tag, type: 'x'}]}).children[0].attrs
  return attrs
}

describe.each([
  ['spread', (tag) => tag],
  [
    'spread, with its filter wrapped',
    (tag) => ({...tag, attrsFilter: (a, meta) => tag.attrsFilter({...a}, {...meta})})
  ],
  ['only its filter', ({attrsFilter}) => ({attrsFilter})],
  ['only its filter, wrapped', (tag) => ({attrsFilter: (attrs, meta) => tag.attrsFilter(attrs, meta)})]
])('a tag: %s', (_, derive) => {
  test.each([
    [callout, '', {kind: 'note'}],
    [callout, 'tip Back up', {kind: 'tip', title: 'Back up'}],
    [callout, 'kind=tip tip jar', {kind: 'tip', title: 'tip jar'}],
    [callout, 'title=Hi Hi', {kind: 'note', title: 'Hi Hi'}],
    [callout, 'tip title=Hi', {kind: 'tip', title: 'Hi'}],
    [details, 'open More', {summary: 'More', open: ''}],
    [details, '"Edit .env" open #a', {summary: 'Edit .env', open: '', id: 'a'}],
    [details, 'How to open it', {summary: 'How to open it'}],
    [details, 'open=false', {}],
    [details, 'open=true', {open: ''}],
    [figure, 'A map', {caption: 'A map'}],
    [tab, '".NET"', {title: '.NET'}],
    [tabs, 'Your system', {'aria-label': 'Your system'}],
    [video, 'src=a muted A tour loop', {src: 'a', title: 'A tour', muted: '', loop: ''}]
  ])('%#', (tag, attrStr, expected) => {
    expect(attrsOf(derive(tag), attrStr)).toEqual(expected)
  })
})

test.each([
  ['takes a word for itself', (a, meta) => [a, {...meta, args: meta.args.slice(1)}], 'pin tip Hi', 'tip', 'Hi'],
  ['fixes the kind', (a, meta) => [{...a, kind: 'danger'}, meta], 'tip of the day', 'danger', 'tip of the day'],
  ['puts a sign first', (a, meta) => [{...a, title: `* ${a.title ?? ''}`.trim()}, meta], 'tip Hi', 'tip', '* Hi']
])('a wrapper that %s', (_, change, attrStr, kind, title) => {
  const attrsFilter = (attrs, meta) => callout.attrsFilter(...change(attrs, meta))
  expect(attrsOf({...callout, attrsFilter}, attrStr)).toEqual({kind, title})
})

test('a kind in `baseAttrs` leaves all words to the title', () => {
  expect(attrsOf({...callout, baseAttrs: {kind: 'danger'}}, 'tip jar')).toEqual({kind: 'danger', title: 'tip jar'})
})

test('a filter can be called by hand', () => {
  expect(callout.attrsFilter({}, {attrStr: '', openMatch: {}, args: ['tip', 'Hi']})).toEqual({kind: 'tip', title: 'Hi'})
})

test('a borrowed renderer shows the caption of a tree', () => {
  const {renderer} = builtinTags.find(({type}) => type === 'folders')
  const {texts} = page('!tree Our files\n- a\n!endtree', [{type: 'tree', isContainer: false, renderer}])
  expect(texts('.files-caption')).toEqual(['Our files'])
})

test('a callout without its schema takes a kind of the user’s own', () => {
  expect(page('!callout kind=constructor\na\n!endcallout', [{...callout, attrsSchema: undefined}]).html).toBe(
    '<div role="note" class="docara-callout" data-kind="constructor"><p>a</p></div>'
  )
})
