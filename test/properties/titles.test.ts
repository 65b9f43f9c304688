import fc from 'fast-check'
import remarkStringify from 'remark-stringify'
import {expect, test} from 'vitest'
import {applyFix, elements, isTitle, tags, textOf} from '../support/authors'
import {eachTag, htmlTree, parser, pipeline} from '../support/pipeline'
import {pick, runs} from './pages'

const word = pick('Edit', 'the', 'x', '5', 'Файл', '設定', '😀', 'C#', '(a)', '*b*', '<i>', '&amp;', 'a/b', '?')
const likeAttribute = pick(
  ...['.env', '.NET', '#123', '#top', 'a=b', 'x = 5', '=', 'k="v w"', 'j:"u"', '{braces}', '{.a}', '{', '}', ','],
  ...['open', 'tip', '"q r"', "'s'", '“t”', '"', "it's", '\\', '\\"', '`a=b .c`', '`', 'd=', 'onclick=go']
)
const joined = (parts) => fc.array(parts, {maxLength: 5}).map((all) => all.join(' '))
const anyTitle = joined(fc.oneof(word, likeAttribute)).filter(Boolean)
// Whatever stands between two words is a part of the title.
const framedTitle = fc.tuple(word, joined(likeAttribute), word).map(([a, b, c]) => `${a} - ${b} - ${c}`)
const around = pick('', '', '.wide', '#id lang=en', '{.a #b}', 'data-a="b c"')

const processor = pipeline({tags}).freeze()
const pageOf = (type, ...parts) => `!${type} ${parts.join(' ')}\nbody\n!end${type.split(' ')[0]}`
const types = pick('details', 'figure', 'callout tip')
const withoutTicks = (text) => text.replace(/[` ]/g, '')

test('each character of a title reaches the HTML, or a message says why not', () => {
  fc.assert(
    fc.property(types, around, framedTitle, around, (type, before, title, after) => {
      // A lone quote in the title pairs with one of the attributes after it.
      fc.pre(!(after.includes('"') && title.includes('"')))
      const file = processor.processSync(pageOf(type, before, title, after))
      const shown = textOf(elements(String(file), isTitle)[0])
      if (file.messages.some(({ruleId}) => ruleId === 'malformed-attribute')) return
      if (title.includes('`')) expect(withoutTicks(shown)).toBe(withoutTicks(title))
      else expect(shown).toBe(title)
    }),
    runs
  )
})

test('a lone quote after ` = ` does not take the attributes into the title', () => {
  const html = String(processor.processSync(pageOf('details', 'Edit x = " here', '#id lang=en')))
  expect(html).toMatch(/^<details[^>]* id="id" lang="en"><summary>Edit x = " here</)
})

test.each([
  ['open = Edit', ['ambiguous-title']],
  ['More open=Edit', ['ambiguous-title']],
  ['More open=yes', []],
  ['More open=open', []],
  ['More open=off', []]
])('a word that a flag swallows is named: %s', (title, rules) => {
  expect(processor.processSync(pageOf('details', title)).messages.map(({ruleId}) => ruleId)).toEqual(rules)
})

test('at a title’s ends too, no letter is lost in silence: it is shown, set as an attribute, or named', () => {
  fc.assert(
    fc.property(types, anyTitle, (type, title) => {
      // Of two values for one attribute, the last wins.
      fc.pre(!/#\w.* #|d= .*d=/.test(title))
      const file = processor.processSync(pageOf(type, title))
      if (file.messages.length > 0) return
      for (const letters of title.match(/[\p{L}\p{N}]+/gu) ?? []) expect(String(file)).toContain(letters)
    }),
    runs
  )
})

test('the second way that a doubt offers keeps the page as it is', () => {
  fc.assert(
    fc.property(types, anyTitle, (type, title) => {
      const page = pageOf(type, title)
      const file = processor.processSync(page)
      for (const message of file.messages.filter(
        ({ruleId, expected}) => ruleId === 'ambiguous-title' && expected?.[1]
      )) {
        expect(String(processor.processSync(applyFix(page, message, 1)))).toBe(String(file))
      }
    }),
    runs
  )
})

test.each([
  ['as parsed', []],
  ['when a plugin adds an attribute', [eachTag((node) => Object.assign(node.attrs, {dir: 'ltr'}))]]
])('a title survives remark-stringify, %s', (_, plugins) => {
  const writer = parser({tags}).use(plugins).use(remarkStringify).freeze()
  const direct = pipeline({tags, plugins}).freeze()
  fc.assert(
    fc.property(types, around, fc.oneof(anyTitle, framedTitle), (type, before, title) => {
      const page = pageOf(type, before, title)
      const written = String(writer.processSync(page))
      expect(htmlTree(String(processor.processSync(written)))).toEqual(htmlTree(String(direct.processSync(page))))
    }),
    runs
  )
})
