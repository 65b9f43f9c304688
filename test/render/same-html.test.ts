import {readFileSync} from 'node:fs'
import fc from 'fast-check'
import {h} from 'hastscript'
import rehypeRaw from 'rehype-raw'
import remarkDirective from 'remark-directive'
import remarkRender from 'remark-docara-tags/render'
import {allTags} from 'remark-docara-tags/tags'
import remarkMath from 'remark-math'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {page, runs} from '../properties/pages'
import {examples} from '../spec/examples'
import {fromRoot} from '../support/files'
import {bareParser, specTags} from '../support/pipeline'
import {expectSame, pipelines} from './pipelines'

const check = (arbitrary, both) =>
  fc.assert(
    fc.property(arbitrary, (text) => void expectSame(both, text)),
    runs
  )
const body = (node, children) => children.renderNodes(node.children)

// The names of the generated pages, with renderers that return each shape of result.
const renderers = {
  box: body,
  note: (node, children) => [' a ', h('aside', body(node, children)), {type: 'comment', value: 'c'}],
  solo: () => undefined,
  label: (node, children) => h('b', ' ', body(node, children), {type: 'raw', value: '<wbr>'}),
  alert: (node, children) => h('p', body(node, children)),
  verbatim: (node, children) => h('pre', body(node, children), ' \n\t '),
  aside: (node, children) => node.children.map((child) => h('section', children.renderNodes([child])))
}
const rendererTags = specTags.map((tag) => ({
  renderer: renderers[tag.type],
  inlineRenderer: renderers[tag.type],
  ...tag
}))

// A difference that render/transform.ts names: under /render, raw HTML counts as content even if it is dropped later.
function hasWordsBeforeOnlyHtml(text) {
  let found = false
  visit(bareParser().use([remarkMath, remarkDirective]).use(remarkRender).parse(text), 'customTag', (node) => {
    const shown = node.children.filter(({type}) => !/definition$/i.test(type))
    found ||=
      ['badge', 'title'].includes(node.name) &&
      node.attrs.text &&
      shown.length > 0 &&
      shown.every(({type}) => type === 'html')
  })
  return found
}

test.each(['badge', 'title'])(
  'a %s with words, whose raw HTML is dropped, ends in a space under /render alone',
  (name) => {
    const markdown = `!${name} A \`b\` c\n<hr>\n!end${name}`
    const {render, handlers} = pipelines({tags: allTags, rawHtml: false})
    const html = String(handlers.processSync(markdown))
    expect(html).toContain('A <code>b</code> c</')
    expect(String(render.processSync(markdown))).toBe(html.replace(' c</', ' c </'))
    expect([markdown, markdown.replace('<hr>', '<hr>\n\nd')].map(hasWordsBeforeOnlyHtml)).toEqual([true, false])
  }
)

describe.each([true, false])('with allowDangerousHtml %s', (rawHtml) => {
  const spec = pipelines({tags: specTags, rawHtml})
  const rendered = pipelines({tags: rendererTags, rawHtml})
  const shipped = pipelines({tags: allTags, rawHtml, before: [remarkMath, remarkDirective]})

  test('every example of the spec', () => {
    expect(examples.length).toBeGreaterThan(50)
    for (const {markdown} of examples) for (const both of [spec, rendered]) expectSame(both, markdown)
  })

  test('generated pages', () => check(page, spec))
  test('generated pages, where every tag has a renderer', () => check(page, rendered))

  test('generated pages of all shipped tags', () => {
    const names = allTags.map(({type}) => type)
    const attrs = fc.constantFrom('', '', ' A `b` c', ' title="T" .x', ' src=a.mp4', ' href=/a', ' open')
    const leaf = fc.oneof(
      fc.constantFrom('text[^n] [r]', '[^n]: A *note*', '[r]: /one', '[r]: /two', '<hr>', '<!-- c -->', '# Head'),
      fc.constantFrom('1. a\n2. b', '- [ ] c', '```js\n a\n```', '| a |\n| - |\n| b |', '![a](b.png)', '$$\nx\n$$'),
      fc.constantFrom(':::x\ny\n:::', '---', 'a\\\nb'),
      fc
        .tuple(fc.constantFrom(...names), fc.constantFrom('!§[ a+b]', 'x !§[y] z', 'x\\\n!§ *y*[^n] !end§ z'))
        .map(([name, form]) => form.replaceAll('§', name))
    )
    const {blocks} = fc.letrec((tie) => ({
      blocks: fc
        .array(fc.oneof({maxDepth: 3}, leaf, tie('tag'), tie('tag'), tie('item')), {maxLength: 3})
        .map((parts) => parts.join('\n\n')),
      tag: fc
        .tuple(fc.constantFrom(...names), attrs, tie('blocks'))
        .map(([name, rest, inner]) => `!${name}${rest}\n${inner}\n!end${name}`),
      item: fc
        .tuple(fc.constantFrom(['- ', '  '], ['> ', '> '], ['[^n]: ', '    ']), tie('blocks'))
        .map(([[first, next], inner]) => first + inner.replaceAll('\n', `\n${next}`))
    }))
    check(rawHtml ? blocks : blocks.filter((text) => !hasWordsBeforeOnlyHtml(text)), shipped)
  })

  test('the sample of all tags', () => {
    expect(expectSame(shipped, readFileSync(fromRoot('test/hosts/all-tags.md'), 'utf8'))).toContain('docara-tabs')
  })
})

test('generated pages through rehype-raw', () => check(page, pipelines({tags: rendererTags, rehype: [rehypeRaw]})))

test('definitions serve the page from a tag that leaves its content out, and the first one wins', () => {
  const markdown = '[a] b[^c]\n\n!solo\n> [a]: /first\n\n[^c]: !label[d] e\n!endsolo\n\n[a]: /second'
  const html = expectSame(pipelines({tags: rendererTags}), markdown)
  expect(html).toContain('href="/first"')
  expect(html).toContain('<b> d<wbr></b> e')
})
