import {h} from 'hastscript'
import {addClass, builtinTags, createRegistry} from 'remark-docara-tags'
import {describe, expect, test} from 'vitest'
import {examples} from '../spec/examples'
import {eachTag, html, htmlTree, parse, pipeline, render, specTags} from '../support/pipeline'

const withRenderer = (renderer) => ({tags: [{type: 'a', renderer}]})
const copyTree = () => (tree) => JSON.parse(JSON.stringify(tree))

test('tags without a renderer need no handler', () => {
  for (const example of examples.filter(({markdown}) => !/!figure|!shout/.test(markdown))) {
    expect(htmlTree(render(example.markdown, {handlers: false}).html), example.name).toEqual(htmlTree(example.html))
  }
})

test('without the handler, a tag with a renderer has its wrapper and all its content', () => {
  expect(html('!folders\n- a\n!endfolders\n!rtags[b c]', {tags: builtinTags, handlers: false})).toBe(
    '<div class="files">- a</div><div class="flex flex-wrap gap-1/3">b c</div>'
  )
})

describe.each([true, false])('a later plugin, with handlers: %s', (handlers) => {
  const changed = (change) => html('!note #a title=b\n!endnote', {handlers, plugins: [eachTag(change)]})

  test('changes attributes in place', () => {
    const change = (node) => {
      addClass(node, 'c')
      delete node.attrs.title
      node.attrs.tag = 'aside'
    }
    expect(changed(change)).toBe('<aside class="note c" id="a"></aside>')
  })

  test('replaces them', () => {
    expect(changed((node) => Object.assign(node, {attrs: {lang: 'en'}}))).toBe('<div lang="en"></div>')
  })

  test('sets `hName` and `hProperties`, as for any node', () => {
    const change = (node) => {
      node.data.hName = 'nav'
      node.data.hProperties.id = 'z'
      node.data.hProperties.className.push('y')
      node.attrs.title = 'x'
    }
    expect(changed(change)).toBe('<nav class="note y" id="z" title="x"></nav>')
  })
})

test.each([true, false])('what a plugin writes to a copy of `data` renders, with handlers: %s', (handlers) => {
  const change = (node) => {
    node.data = {...node.data, hName: 'nav', hProperties: {...node.data.hProperties, id: 'x'}}
  }
  expect(html('!note #a\n!endnote', {handlers, plugins: [eachTag(change), copyTree]})).toBe(
    '<nav class="note" id="x"></nav>'
  )
})

test('`class` in `hProperties` replaces the classes', () => {
  const plugins = [eachTag((node) => Object.assign(node.data, {hProperties: {class: 'x'}}))]
  expect(html('!note #a\n!endnote', {plugins})).toBe('<div class="x" id="a"></div>')
})

test('a tag’s code may read `ref` and `children`, which reach no element', () => {
  expect(html('!folders ref=a children=b\n!endfolders', {tags: builtinTags})).toBe('<div class="files"></div>')
})

test('a copy of the tree renders from its attributes', () => {
  const plugins = [copyTree, eachTag((node) => delete node.attrs.id)]
  expect(html('!note-box #a .b\n!endnote-box', {plugins})).toBe('<aside class="b"></aside>')
})

test('a plugin’s own node renders, as a div when its name is not registered', () => {
  const add = () => (tree) => {
    tree.children = ['note-box', 'other'].map((name) => ({type: 'customTag', name, attrs: {id: name}, children: []}))
  }
  expect(html('', {plugins: [add]})).toBe('<aside id="note-box"></aside><div id="other"></div>')
})

test('values stay as written', () => {
  expect(html('!box tabindex=007 accept="a,b" hidden="" data-A-b=1\n!endbox')).toMatch(
    /^<div tabindex="007" accept="a,b" hidden data-a-b="1">/i
  )
})

test.each([true, false])('names on Object.prototype are text, with handlers: %s', (handlers) => {
  const page = '!box __proto__=a constructor=b toString=c\n!endbox\n!constructor\n!endconstructor'
  expect(Object.keys(parse(page).children[0].attrs)).toEqual(['__proto__', 'constructor', 'toString'])
  expect(html(page, {handlers})).toBe(
    '<div data-__proto__="a" data-constructor="b" toString="c"></div><p>!constructor\n!endconstructor</p>'
  )
})

test('blocks that render inline do not run together', () => {
  expect(render('!box\n!label[a]\n!label[b]\n!endbox').html).toContain('a</span>\n<span')
})

describe('a renderer', () => {
  test.each([
    ['an element', h('hr'), '<hr>'],
    ['a root', h(null, h('hr'), 'a'), '<hr>a'],
    ['a list', [h('hr'), '<', undefined], '<hr>&#x3C;'],
    ['nothing', undefined, ''],
    ['false', false, '']
  ])('returns %s', (_, result, expected) => {
    expect(
      html(
        '!a\nb\n!enda',
        withRenderer(() => result)
      )
    ).toBe(expected)
  })

  test('gets the text of a compact tag as its children', () => {
    expect(html('!figure[*a*]')).toBe('<figure>*a*</figure>')
  })

  test('renders the children that it picks, and reads captures', () => {
    const renderer = (node, children) => [node.meta.openMatch.attrs, ...children.renderNodes(node.children.slice(1))]
    expect(html('!a x\nb\n\nc\n!enda', withRenderer(renderer))).toBe('x<p>c</p>')
  })

  test('serves blocks, and `inlineRenderer` inline tags', () => {
    const tags = [
      {type: 'a', renderer: () => h('hr'), inlineRenderer: (node, c) => h('kbd', c.renderNodes(node.children))}
    ]
    expect(html('!a\n!enda\nx !a *b* !enda !a[c]', {tags})).toBe('<hr><p>x <kbd><em>b</em></kbd> <kbd>c</kbd></p>')
    expect(html('x !figure a !endfigure')).toBe('<p>x <span>a</span></p>')
  })

  test('gives its element the tag’s position', () => {
    const processor = pipeline()
    expect(processor.runSync(processor.parse('!figure\n!endfigure')).children[0].position.end.line).toBe(2)
  })
})

test('a registry serves in place of a list', () => {
  expect(html('!note\n!endnote', {tags: createRegistry(specTags)})).toBe('<div class="note"></div>')
})
