import fc from 'fast-check'
import {h} from 'hastscript'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import Markdown from 'react-markdown'
import rehypeStringify from 'rehype-stringify'
import remarkRender from 'remark-docara-tags/render'
import {allTags} from 'remark-docara-tags/tags'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {page, runs} from '../properties/pages'
import {bareParser, specTags} from '../support/pipeline'
import {prefixes, samples} from './samples'

const pipeline = (options) =>
  bareParser()
    .use(remarkRender, {tags: specTags, ...options})
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeStringify, {allowDangerousHtml: true})
    .freeze()
const streaming = pipeline({streaming: true})
const finished = pipeline()
const html = (processor, text) => String(processor.processSync(text))

// What has arrived, and the finished text that it looks like.
describe.each([
  ['LF', '\n'],
  ['CRLF', '\r\n']
])('with %s', (_, ending) => {
  test.each([
    ['a\n\n!', 'a'],
    ['a\n!no', 'a'],
    ['a\n!note', 'a'],
    ['a\n!note title="b c', 'a'],
    ['a\n!note .b\n', 'a\n!note .b\n!endnote'],
    ['a\n!figure caption=b', 'a'],
    ['a\n!video src=a.m', 'a'],
    ['a\n!заме', 'a'],
    ['a\n!alert:', 'a'],
    ['a\n!alert:wa', 'a'],
    ['a\n@', 'a'],
    ['a\n@@aside .b', 'a'],
    ['@@aside\na\n@@e', '@@aside\na\n@@end'],
    ['!note\na\n!endno', '!note\na\n!endnote'],
    ['!note-box\na\n!endnote', '!note-box\na\n!endnote-box'],
    ['!note\n\n      !bo', '!note\n!endnote'],
    ['!note\n| a |\n| - |\n!end', '!note\n| a |\n| - |\n!endnote'],
    ['!note\n<div>\n!end', '!note\n<div>\n!endnote'],
    ['!verbatim\na\n!endverb', '!verbatim\na\n!endverbatim'],
    ['- a\n- !no', '- a'],
    ['1. !note\n   a\n   !endn', '1. !note\n   a\n   !endnote'],
    ['> - !note\n>   a\n>   !', '> - !note\n>   a\n>   !endnote'],
    ['\ufeffa !lab', 'a'],
    ['a !', 'a'],
    ['a (!', 'a ('],
    ['a !label', 'a'],
    ['a !label ', 'a'],
    ['a !label .', 'a'],
    ['a !label .b', 'a'],
    ['a !label tit', 'a'],
    ['a !label title=', 'a'],
    ['a !label title="b c', 'a'],
    ['a !label .b c', 'a'],
    ['a !label .b c *d* e', 'a !label .b c *d* e !endlabel'],
    ['a !label b !', 'a !label b !endlabel'],
    ['a !label b!endl', 'a !label b !endlabel'],
    ['a !label b !note d !endn', 'a !label b !note d !endnote !endlabel'],
    ['a !label b !note ', 'a !label b !endlabel'],
    ['a !label b `!note c`', 'a !label b `!note c` !endlabel'],
    ['a !solo b !solo c', 'a !solo b !solo c !endsolo'],
    ['a !verbatim `b` !note c !endv', 'a !verbatim `b` !note c !endverbatim'],
    ['a !alert:wa', 'a'],
    ['a !alert:warn b', 'a !alert:warn b !endalert'],
    ['a\n!label .b some *text*', 'a\n!label .b some *text* !endlabel'],
    ['a\n!label b !endla', 'a\n!label b !endlabel'],
    ['!label b !endlabel and !no', '!label b !endlabel and'],
    ['# a !label b', '# a !label b !endlabel'],
    ['> - a !label b', '> - a !label b !endlabel'],
    ['| a | b |\n| - | - |\n| c | !label e', '| a | b |\n| - | - |\n| c | !label e !endlabel'],
    ['a !label[', 'a'],
    ['a !label[b', 'a !label[b]'],
    ['a !label[b [c', 'a !label[b [c]]'],
    ['a !label[b]{', 'a !label[b]'],
    ['a !label[b]{title="c', 'a !label[b]'],
    ['a !note b !label[c', 'a !note b !label[c] !endnote'],
    ['!label[b', '!label[b]'],
    ['!label[b]{.c', '!label[b]']
  ])('%j looks like %j', (arrived, like) => {
    const file = streaming.processSync(arrived.replaceAll('\n', ending))
    expect(String(file)).toBe(html(finished, like.replaceAll('\n', ending)))
    expect(file.messages).toEqual([])
  })
})

test.each([
  'Hello!',
  'Hello!!',
  '**Hello**!',
  '"Hello"!',
  '你好!',
  'Hello! no',
  'a!no',
  'a !important',
  '!notes',
  '!note.',
  '![a',
  'a \\!lab',
  '\\!no',
  'a `!lab',
  'a `b !label c',
  'a `!label b`',
  'a !label[b](/c',
  'a *!label b* c',
  '[a !label b](/c) d',
  'a !video b',
  'a {b',
  'a !label b\n',
  '| a |\n| - |\n| !label b |',
  'a@',
  '@mention',
  '    !no',
  '```\n!no',
  '```\na !label b',
  '!note\n```\n!endno',
  '!note\n  ```\n  !bo',
  '!note\n<!--\n!endno',
  '!verbatim\n!no',
  '!verbatim\n- !end',
  '<div>\n!no',
  '!note\na\n!endnote'
])('%j is left as it is', (text) => expect(html(streaming, text)).toBe(html(finished, text)))

test('a regex that any prose could match hides none, and one with no literal start hides its own', () => {
  const tags = [
    {type: 'ask', openRegex: /^(?<attrs>.+)\?\?$/},
    {type: 'either', openRegex: /^(?:@@|%%)\s*either\b/, closeRegex: /^[@%]{2}$/}
  ]
  const custom = pipeline({tags, streaming: true})
  expect(html(custom, 'Some prose')).toBe('<p>Some prose</p>')
  expect(html(pipeline({tags: tags.slice(1), streaming: true}), 'a\n%% ei')).toBe('<p>a</p>')
  expect(html(pipeline({tags: tags.slice(1), streaming: true}), 'a\n%% x')).toBe('<p>a\n%% x</p>')
})

test('a renderer can tell an unclosed tag, also in a copy of the tree', () => {
  const mark = (node, children) => h('i', {title: String(node.meta.unclosed)}, children.renderNodes(node.children))
  const tags = [{type: 'a', renderer: mark, inlineRenderer: mark}]
  const copying = bareParser()
    .use(() => (tree) => JSON.parse(JSON.stringify(tree)))
    .use(remarkRender, {tags, streaming: true})
    .use(remarkRehype)
    .use(rehypeStringify)
  const flags = (text) => [...html(copying, text).matchAll(/title="(\w+)"/g)].map(([, flag]) => flag)
  expect(flags('!a\n!a\n!enda\nx !a y !enda !a[z] !a y !a[z')).toEqual(
    'true undefined undefined undefined true true'.split(' ')
  )
  expect(flags('!a[z')).toEqual(['true'])
})

test('a filter that throws on half a marker fails only once the line has ended', () => {
  const attrsFilter = (attrs) => ({...attrs, lang: attrs.lang.toLowerCase()})
  const strict = pipeline({tags: [{type: 'a', attrsFilter}], streaming: true})
  expect(html(strict, 'x\n!a la')).toBe('<p>x</p>')
  expect(() => html(strict, 'x\n!a la\n')).toThrow(/attrsFilter/)
})

test('a mistake in a finished line has its warning', () => {
  const {messages} = streaming.processSync('!endbox\n!note onclick=a\nb !lab')
  expect(messages.map(({ruleId}) => ruleId)).toEqual(['stray-close', 'unsafe-attribute'])
})

test('bad options are named', () => {
  expect(() => pipeline({streaming: 'yes'})).toThrow(/Invalid option `streaming`: expected true or false/)
  expect(() => unified().use(remarkRender, {streaming: true}).use(remarkParse).freeze()).toThrow(/remark-parse before/)
})

test('on generated pages, no closer shows, no node ends past the text, and finished lines are left alone', () => {
  const count = (text) => text.split('!end').length
  fc.assert(
    fc.property(page, fc.nat(), (whole, cut) => {
      const text = whole.slice(0, cut % (whole.length + 1))
      expect(count(html(streaming, text))).toBeLessThanOrEqual(count(text))
      visit(
        streaming.parse(text),
        (node) => void expect(node.position?.end.offset ?? 0).toBeLessThanOrEqual(text.length)
      )
      expect(html(streaming, `${text}\n`)).toBe(html(finished, `${text}\n`))
    }),
    runs
  )
})

describe.each(Object.entries(samples))('each prefix of the page with %s', (_, sample) => {
  const page = (text, streaming) => {
    const messages = []
    const collect = () => (_, file) => void messages.push(...file.messages)
    const remarkPlugins = [remarkGfm, [remarkRender, {tags: allTags, streaming}], collect]
    return {markup: renderToStaticMarkup(createElement(Markdown, {remarkPlugins}, text)), messages}
  }

  test('shows no marker in react-markdown, and has no warning', () => {
    for (const text of prefixes(sample)) {
      const {markup, messages} = page(text, true)
      // The samples' prose has a `!` only after a letter, and no `=` or brace.
      expect(markup.replace(/<[^>]+>/g, ''), text).not.toMatch(/(?<!\p{L})!|!\p{L}|[={}]/u)
      expect(messages, text).toEqual([])
    }
    expect(page(sample, true)).toEqual(page(sample, false))
  })
})
