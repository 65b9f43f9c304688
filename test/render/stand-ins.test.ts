import {h} from 'hastscript'
import {describe, expect, test} from 'vitest'
import {thrownBy} from '../support/pipeline'
import {expectSame, pipelines} from './pipelines'

const page = 'Before\n\n!x\nOne *a*\n\n!y[b]\n\n- two\n\n[c]: /d\n!endx'
const withRenderer = (use, options) =>
  pipelines({
    tags: [
      {type: 'x', renderer: (node, children) => use(children.renderNodes(node.children), node, children)},
      {type: 'y', htmlTag: 'span'}
    ],
    ...options
  })

describe('a renderer that places its content gets the handlers’ HTML', () => {
  test.each([
    ['returns it', (content) => content],
    ['returns it in a root', (content) => ({type: 'root', children: content})],
    ['nests a root', (content) => ({type: 'element', tagName: 'b', properties: {}, children: [h(null, content)]})],
    ['writes hast by hand', (content) => ({type: 'element', tagName: 'b', properties: {}, children: content})],
    ['wraps each node', (content) => content.map((node) => h('li', node))],
    ['splits it', ([first, ...rest]) => h('details', h('summary', first), rest)],
    ['reverses it', (content) => h('b', content.reverse())],
    ['adds to it', (content) => h('b', content.splice(1, 0, h('hr')), [h('i')].concat(content[0], content))],
    ['counts it', (content) => h('b', {dataCount: content.length})],
    ['filters by type', (content) => h('b', [content.filter((node) => node.type === 'element')])],
    ['places it twice', (content) => [h('b', content), h('i', content)]],
    ['leaves it out', () => undefined],
    ['renders grandchildren', (_, node, children) => h('ol', children.renderNodes(node.children[2].children))],
    ['renders mdast of its own', (_, __, children) => children.renderNodes([{type: 'code', value: 'a'}])],
    [
      'adds a comment and raw HTML',
      (content) => h('b', {type: 'comment', value: 'c'}, content, {type: 'raw', value: '<a>'})
    ],
    ['adds a template', (content) => [h('template', h('p', 'a')), content]],
    ['adds an element with data', (content) => [{...h('code', 'a'), data: {meta: 'b'}}, content]],
    ['adds text with white space', (content) => h('pre', '  a  \n  b', content, ' ')]
  ])('%s', (_, use) => void expectSame(withRenderer(use), page))
})

describe('a renderer that needs real hast gets an error at its tag', () => {
  test.each([
    ['reads `tagName`', ([first]) => first.tagName],
    ['reads `children`', ([first]) => h('b', first.children)],
    ['reads `children`', ([first]) => ('children' in first ? 'a' : 'b')],
    ['reads `properties`', ([first]) => void first.properties.className],
    ['reads `value`', ([first]) => String(Object.hasOwn(first, 'value'))],
    ['reads `position`', ([first]) => String(first.position)],
    ['reads the value', (content) => `${content}`],
    ['reads the value', ([first]) => h('b', {title: first})],
    ['changes', ([first]) => Object.assign(first, {tagName: 'b'})],
    ['changes', ([first]) => Object.defineProperty(first, 'type', {value: 'b'})],
    ['changes', ([first]) => void delete first.type],
    ['copies', ([first]) => ({...first, tagName: 'b'})],
    ['copies', ([first]) => Object.fromEntries(Object.entries(first))],
    ['copies', (content) => structuredClone(content)],
    ['copies', (content) => JSON.stringify(content)],
    ['copies', ([first]) => Object.create(first)],
    ['puts a rendered child in an attribute', (content) => h('b', {title: content})],
    ['puts rendered children in a `template`', (content) => h('template', content)],
    [
      'puts rendered children in a `template`, or in a node with `data`',
      (content) => ({...h('b', content), data: {a: 1}})
    ],
    [
      'puts rendered children in JSX outside MDX',
      (children) => ({type: 'mdxJsxFlowElement', name: 'A', attributes: [], children})
    ],
    [
      'reads `tagName`',
      (content) => {
        try {
          return content[0].tagName
        } catch {
          return content
        }
      }
    ]
  ])('it %s (%#)', (deed, use) => {
    const error = thrownBy(() => withRenderer(use).render.processSync({path: 'a.md', value: page}))
    expect(error).toMatchObject({ruleId: 'renderer-error', fatal: true, file: 'a.md', line: 3})
    expect(error.reason).toContain(`The \`renderer\` of \`!x\` failed: it ${deed}`)
    expect(error.reason).toContain('use the main entry with `docaraTagHandlers`')
  })
})

test('the text of a compact or raw tag is real hast', () => {
  expect(
    expectSame(
      withRenderer(([text]) => text.value.toUpperCase()),
      '!x[a]'
    )
  ).toBe('A')
})

test('a line break is two nodes, which have to stay together', () => {
  const inParagraph = (use) => withRenderer((_, node, children) => use(children.renderNodes(node.children[0].children)))
  const text = '!x\na\\\nb\n!endx'
  expect(
    expectSame(
      inParagraph((content) => h('b', {id: content.length}, content.slice(1))),
      text
    )
  ).toContain('"4"')
  const apart = inParagraph((content) => content.map((node) => h('b', node)))
  expect(() => apart.render.processSync(text)).toThrow(/takes a line break apart/)
})

test('a table’s rows cannot be rendered without it, as their place decides their cells', () => {
  const rows = withRenderer((_, node, children) => children.renderNodes(node.children[0].children))
  expect(() => rows.render.processSync('!x\n| a |\n| - |\n!endx')).toThrow(/rows of a table/)
})

test('content with raw HTML can be taken apart only where that HTML is kept', () => {
  const each = (content) => h('ul', [content.map((node) => h('li', [node]))])
  const text = '!x\na\n\n<hr>\n\n<hr>\n\nb\n!endx'
  expectSame(withRenderer(each), text)
  expect(() => withRenderer(each, {rawHtml: false}).render.processSync(text)).toThrow(/raw HTML among them/)
})

test('what a renderer throws or returns wrongly is told as with the handlers', () => {
  const uses = [() => JSON.parse('{'), () => Promise.resolve(), (_, node) => node.children]
  for (const use of uses) {
    const [render, handlers] = Object.values(withRenderer(use)).map((one) => thrownBy(() => one.processSync(page)))
    expect([render.ruleId, String(render)]).toEqual(['renderer-error', String(handlers)])
  }
})
