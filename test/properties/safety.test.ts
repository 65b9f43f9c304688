import fc from 'fast-check'
import {builtinTags} from 'remark-docara-tags'
import {readyMadeTags} from 'remark-docara-tags/tags'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {parseHtml, pipeline} from '../support/pipeline'
import {pick, runs} from './pages'

const anyCase = (words) =>
  fc
    .tuple(words, fc.nat())
    .map(([word, bits]) =>
      word.replace(/./g, (letter, at) => (bits % 3 && (bits >> at) & 1 ? letter.toUpperCase() : letter))
    )

const key = anyCase(
  pick(
    'onclick',
    'onerror',
    'ontoggle',
    'href',
    'src',
    'xlink:href',
    'action',
    'formaction',
    'data',
    'poster',
    'srcdoc',
    'tag',
    'tag',
    'class',
    'title',
    'captions',
    'constructor',
    '__proto__'
  )
)
const value = fc.oneof(
  anyCase(pick('script', 'iframe', 'a', 'object', 'img', 'svg', 'a onclick=go()', '"><script>go()</script>', '/ok')),
  fc
    .tuple(
      pick('', ' ', '\u0001', '\t'),
      anyCase(pick('javascript', 'java\tscript', 'vbscript', 'data')),
      pick(':go()', ': go()', ':text/html,<script>go()</script>', '&colon;go()')
    )
    .map((parts) => parts.join('')),
  fc.string()
)
const attribute = fc
  .tuple(key, pick(['="', '"'], ["='", "'"], ['=', ''], [':"', '"'], [' = “', '”']), value)
  .map(([name, [open, close], text]) => `${name}${open}${text}${close}`)

const tags = [
  {type: 'box'},
  {type: 'link', htmlTag: 'a'},
  {type: 'frame', htmlTag: 'iframe'},
  ...builtinTags,
  ...readyMadeTags
]
const page = fc
  .tuple(pick(...tags.map(({type}) => type)), fc.array(attribute, {minLength: 1, maxLength: 4}), fc.nat(2))
  .map(([type, attributes, form]) => {
    const attrs = attributes.join(' ')
    return [`!${type} ${attrs}\nx\n!end${type}`, `a !${type} ${attrs} x !end${type}`, `!${type}[x]{${attrs}}`][form]
  })

test('no attribute puts an event handler, script URL or script element into the output', () => {
  const processors = [pipeline({tags, rawHtml: false}), pipeline({tags, rawHtml: false, handlers: false})]
  fc.assert(
    fc.property(page, (text) => {
      for (const processor of processors) {
        visit(parseHtml(String(processor.processSync(text))), 'element', ({tagName, properties}) => {
          expect(tagName).not.toMatch(/^(?:script|object|svg)$/)
          expect(Object.keys(properties).filter((name) => /^(?:on|srcdoc)/i.test(name))).toEqual([])
          for (const name of ['href', 'src', 'xLinkHref', 'xlink:href', 'action', 'formAction', 'data', 'poster']) {
            const url = String(properties[name] ?? '')
            const protocol = URL.canParse(url) ? new URL(url).protocol : ''
            expect(protocol).not.toMatch(/^(?:javascript|vbscript|data):/)
          }
        })
      }
    }),
    runs
  )
})
