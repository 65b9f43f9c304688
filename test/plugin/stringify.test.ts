import remarkDocaraTags, {addClass} from 'remark-docara-tags'
import {readyMadeTags} from 'remark-docara-tags/tags'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {eachTag, format, html, parse, parser, specTags, tagNodes, thrownBy} from '../support/pipeline'

const write = (children, options) => parser(options).use(remarkStringify).stringify({type: 'root', children})
const text = (value) => ({type: 'text', value})
const paragraph = (...children) => ({type: 'paragraph', children})
const block = (name, attrs = {}, rest = {}) => ({type: 'customTag', name, attrs, children: [], ...rest})
const inline = (...children) => ({type: 'customTagInline', name: 'label', attrs: {class: 'label'}, children})

test.each([
  "!note   .b.a  title:'x'  loose\na\n!endnote\n",
  '!alert:warn onclick="dropped"\n!endalert\n',
  '!label [a] {.b}\n',
  '@@aside\n!verbatim\n*a*\n\n!endverbatim\n@@end\n',
  '* a\n  !box\n  b\n\n  c\n  !endbox\n* d\n',
  'a !label  .b c !endlabel, !label[*d*]{.e} !verbatim *f* !endverbatim\n',
  'a !verbatim .b!endverbatim !verbatim c=" !endverbatim\n',
  '!box\n> <pre>\n!endbox\n',
  '!box\n<pre>\n!endbox\n',
  '!unknown .a\nb\n!endunknown\n',
  'Hello!note, a != b, !important\n',
  '`a\n!endnote\nb`\n',
  '| h             |\n| ------------- |\n| !label[a\\|b]c |\n'
])('%j stays as written', (markdown) => {
  expect(format(markdown)).toBe(markdown)
  expect(format(markdown, {plugins: [() => (tree) => structuredClone(tree)]})).toBe(markdown)
})

test('a close line that a regex allows in many spellings stays as written', () => {
  const tags = [{type: 'a', openRegex: /^:{3,}a/, closeRegex: /^:{3,}$/}]
  expect(format('::::a etc\nb\n::::\n', {tags})).toBe('::::a etc\nb\n::::\n')
})

test('an unclosed tag is closed, unless a comment would swallow the line', () => {
  expect(format('!box\na')).toBe('!box\na\n!endbox\n')
  expect(format('!box\n!note\n<!-- a\n')).toBe('!box\n!note\n<!-- a\n')
})

test.each([
  ['  !box\n  \t<hr>', {}],
  ['# !label[a]', {setext: true}],
  ['!label a x\\="b !endlabel c"', {}],
  ["!label \\'a !endlabel b'", {}]
])('%j keeps its meaning', (markdown, settings) => {
  expect(html(format(markdown, {settings}))).toBe(html(markdown).replace('\t', ''))
})

test('another text handler stays in use', () => {
  const settings = {handlers: {text: ({value}) => value.toUpperCase()}}
  expect(format('&#97;!label b !endlabel', {settings})).toBe('&#x41;!label B !endlabel\n')
})

test('code in a tag is fenced whatever the settings', () => {
  expect(format('!box\n```\n!endbox\n```\n!endbox\n', {settings: {fences: false}})).toBe(
    '!box\n```\n!endbox\n```\n!endbox\n'
  )
})

describe('a node that a plugin changed', () => {
  const changed = (markdown, change, options) => format(markdown, {plugins: [eachTag(change)], ...options})

  test.each([
    ['!note .a\n!endnote\n', '!note .a .z\n!endnote\n'],
    ['!alert:warn\n!endalert\n', '!alert:warn .z\n!endalert\n'],
    ['!details open\n!enddetails\n', '!details .z open\n!enddetails\n'],
    ['@@aside #a\n@@end\n', '@@aside #a .z\n@@end\n'],
    ['a !label[b] !label .c d !endlabel\n', 'a !label[b]{.z} !label .c .z d !endlabel\n']
  ])('%j gains a class, and nothing of its tag’s own', (markdown, expected) => {
    expect(changed(markdown, (node) => addClass(node, 'z'))).toBe(expected)
  })

  test.each([
    ['!figure A map\n!endfigure', {caption: 'New'}, '!figure caption="New"'],
    ['!callout warning Hi\n!endcallout', {kind: 'tip'}, '!callout kind="tip" title="Hi"'],
    ['!details open More\n!enddetails', {open: undefined}, '!details summary="More"'],
    ['!figure A map\n!endfigure', {id: 'a', hidden: false}, '!figure #a A map']
  ])('%j does not repeat the words that its filter has read', (markdown, attrs, expected) => {
    const written = changed(markdown, (node) => Object.assign(node.attrs, attrs), {tags: readyMadeTags})
    expect(written.split('\n')[0]).toBe(expected)
  })

  test('gains a word', () => {
    expect(changed('!box\n!endbox\n', (node) => node.meta.args.push('a b'))).toBe('!box "a b"\n!endbox\n')
  })

  test('loses an attribute', () => {
    expect(changed('!note #a b=c\n!endnote\n', (node) => delete node.attrs.b)).toBe('!note #a\n!endnote\n')
  })

  test('takes a new name or text', () => {
    expect(changed('!box #a\n!endbox\n', (node) => Object.assign(node, {name: 'aside'}))).toBe('@@aside #a\n@@end\n')
    expect(changed('!label[a]{.b}\n', (node) => Object.assign(node.meta, {innerRaw: 'c'}))).toBe('!label[c]{.b}\n')
  })
})

describe('a node that a plugin made', () => {
  test.each([
    {class: 'note a.b w-1/2', id: 'x y'},
    {title: 'say "a"', alt: `"a" and 'b' too`, empty: '', note: '!endbox'},
    JSON.parse('{"__proto__": "a", "constructor": "b"}')
  ])('comes back with the attributes %j', (attrs) => {
    expect(tagNodes(parse(write([block('box', attrs)])))[0].attrs).toEqual(attrs)
  })

  test('is written without its base attributes, on one line', () => {
    expect(write([block('note', {class: 'note a', title: 'b\nc'})])).toBe('!note .a title="b c"\n!endnote\n')
  })

  test.each([
    [block('box', {'a b': 'c'}), 'attribute `a b`'],
    [block('verbatim', {}, {meta: {raw: 'a\n !endverbatim'}}), 'its own close line'],
    [block('label', {}, {meta: {innerRaw: 'a]'}}), 'would not be read back'],
    [block('video', {}, {children: [paragraph(text('a'))]}), 'no body']
  ])('is refused when the syntax cannot hold it: %#', (node, reason) => {
    expect(thrownBy(() => write([node]))).toMatchObject({
      ruleId: 'unwritable-tag',
      reason: expect.stringContaining(reason)
    })
  })

  test.each(['.a b', '#a', 'a=b', 'a = b', 'a:"b"', ' a ', 'a\nb', '!label a', 'a !endlabel', 'a\\'])(
    'keeps the inline content %j, between letters',
    (value) => {
      const [{children}] = parse(write([paragraph(text('x'), inline(text(value)), text('y'))])).children
      expect(children).toMatchObject([text('x'), {attrs: {class: 'label'}, children: [text(value)]}, text('y')])
    }
  )

  test('an inline compact tag stays inline when alone, and apart from brackets after it', () => {
    const compact = {...inline(text('*a*')), meta: {innerRaw: '*a*'}}
    expect(html(write([paragraph(compact)]))).toBe('<p><span class="label">*a*</span></p>')
    expect(html(write([paragraph(compact, text('{.b}'), compact, text('(c)'))]))).toBe(
      '<p><span class="label">*a*</span>{.b}<span class="label">*a*</span>(c)</p>'
    )
  })
})

test.each([
  '!note',
  '!note .a\nb\n!endnote',
  'a\n!endbox',
  'a !label b !endlabel',
  'a !label[b]',
  '*!label[b]',
  '@@aside\n@@end',
  '!alert:warn',
  'a !alert:warn b !endalert',
  '!заметка',
  'TIP:\nEND'
])('the text %j is escaped', (value) => {
  const tags = [...specTags, {type: 'tip', openRegex: /^(?:TIP|HINT):$/, closeRegex: /^(?:END)$/}]
  const written = write([block('box', {}, {children: [paragraph(text(value))]})], {tags})
  expect(parse(written, {tags}).children).toMatchObject([{children: [paragraph(text(value))]}])
})

test('beside a regex with no fixed start, a task keeps its box and a marker its escape, in either order', () => {
  const tags = [{type: 'tip', openRegex: /^(?:TIP|HINT):$/, closeRegex: /^(?:END)$/}]
  const markdown = '* [x] done\n* [ ] to do\n\n&#x54;IP:\n'
  const plugins = [remarkGfm, [remarkDocaraTags, {tags}]]
  for (const order of [plugins, plugins.toReversed()]) {
    expect(String(unified().use(remarkParse).use(order).use(remarkStringify).processSync(markdown))).toBe(markdown)
  }
})
