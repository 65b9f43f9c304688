import {h} from 'hastscript'
import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags, {BaseTag, defineTag, docaraTagHandlers} from 'remark-docara-tags'
import render from 'remark-docara-tags/render'
import reuse from 'remark-docara-tags/reuse'
import {allTags, withTitles} from 'remark-docara-tags/tags'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {z} from 'zod'
import {project} from './project'

const text = (value) => ({type: 'text', value})
const line = (type, expand) => ({type, closeRegex: null, expand})
const entries = {
  '/render': (tags) => unified().use([remarkParse, remarkGfm, [render, {tags}], remarkRehype, rehypeStringify]),
  'the main entry': (tags, options = {tags, expand: true}) =>
    unified()
      .use([remarkParse, remarkGfm, [remarkDocaraTags, options]])
      .use(remarkRehype, {handlers: docaraTagHandlers(options)})
      .use(rehypeStringify)
}

describe.each(Object.entries(entries))('%s', (_, pipeline) => {
  const html = (page, ...tags) => String(pipeline(tags).processSync(page))

  test.each([
    ['a node', () => ({type: 'thematicBreak'}), '<hr>'],
    ['a list', () => [{type: 'thematicBreak'}, {type: 'thematicBreak'}], '<hr>\n<hr>'],
    ['a root, in the page’s syntax', (_, page) => page.parse('~~a~~ !b[c]'), '<p><del>a</del> <span>c</span></p>'],
    ['text, which gets a paragraph', () => text('<a>'), '<p>&#x3C;a></p>'],
    ['an empty list', () => [], ''],
    ['nothing', () => {}, '<div></div>'],
    [
      'its own tag in a wrapper',
      (node) => ({type: 'blockquote', children: [node]}),
      '<blockquote>\n<div></div>\n</blockquote>'
    ]
  ])('`expand` may return %s', (_, expand, expected) => {
    expect(html('!a', line('a', expand), {type: 'b'})).toBe(expected)
  })

  test('within a line, one paragraph is unwrapped, and blocks are an error', () => {
    const tag = line('a', (node, page) => page.parse(node.meta.innerRaw))
    expect(html('x !a[*b*] y', tag)).toBe('<p>x <em>b</em> y</p>')
    expect(() => html('x !a[# b] y', tag)).toThrow('a line of its own')
  })

  test('tags in the result are expanded in turn, each time that they stand there', () => {
    let count = 0
    const twice = {type: 'twice', expand: ({children}) => [...children, ...children]}
    expect(
      html(
        '!twice\n!n\n!endtwice',
        twice,
        line('n', () => text(String(++count)))
      )
    ).toBe('<p>1</p>\n<p>2</p>')
    expect(() =>
      html(
        '!a',
        line('a', (_, page) => page.parse('!a'))
      )
    ).toThrow(/nested more than 100/)
  })

  test('the attributes are the schema’s, and a tag that fails it is not expanded', () => {
    const tag = defineTag({
      ...line('a', ({attrs}) => text(`${attrs.n + 1}`)),
      attrsSchema: z.object({n: z.coerce.number()})
    })
    expect(html('!a n=1\n!a n=x', tag)).toBe('<p>2</p>\n<div n="x"></div>')
  })

  test('a hook may wait, and hooks run in the order of the page', async () => {
    const seen = []
    const slow = line('a', async ({attrs}) => {
      await new Promise((resolve) => setTimeout(resolve, attrs.ms))
      return text(String(seen.push(attrs.ms)))
    })
    expect(String(await pipeline([slow]).process('!a ms=9\n!a ms=0'))).toBe('<p>1</p>\n<p>2</p>')
    expect(seen).toEqual(['9', '0'])
    expect(html('No tag', slow)).toBe('<p>No tag</p>')
  })

  test.each([
    ['throws', () => null.a, /`!a` failed: Cannot read/],
    ['rejects', () => Promise.reject(new Error('No')), /`!a` failed: No/],
    ['returns a string', () => 'a', /expected mdast/],
    ['returns hast', () => h('p'), /expected mdast/],
    ['reads a file without reuse', (_, page) => page.read('package.json'), /needs remark-docara-tags\/reuse/]
  ])('a hook that %s fails at its tag', async (_, expand, reason) => {
    await expect(pipeline([line('a', expand)]).process({path: 'a.md', value: '\n!a'})).rejects.toMatchObject({
      ruleId: 'expand-error',
      file: 'a.md',
      line: 2,
      reason: expect.stringMatching(reason)
    })
  })

  test('hooks and renderers know their page, and warn at their tag', () => {
    const tell = (page) => page.warn(`${page.file.path} ${page.variables.b}`)
    const tags = [
      line('a', (_, page) => tell(page) ?? page.parse('\n\n\n!endb')),
      {type: 'b', renderer: (_, __, page) => tell(page), inlineRenderer: (_, __, page) => tell(page)}
    ]
    const page = {path: 'a.md', value: '!a\n!b[]\n\nc !b[]', data: {matter: {b: 1}}}
    const {messages} = pipeline(withTitles(tags, {})).processSync(page)
    expect(messages.map(({line, ruleId}) => `${ruleId}@${line}`)).toEqual([
      'tag-warning@1',
      'stray-close@1',
      'tag-warning@2',
      'tag-warning@4'
    ])
    expect(messages.at(-1)).toMatchObject({reason: 'a.md 1', fatal: false})
  })

  test('a class may have the hook, or another member of its name', () => {
    class Year extends BaseTag {
      type = 'year'
      year = '1999'
      expand() {
        return text(this.year)
      }
    }
    expect(html('In !year[] !old[a]', new Year(), {type: 'old', expand: true})).toBe('<p>In 1999 <span>a</span></p>')
  })
})

test('the main entry expands only with its option, and says so where that matters', () => {
  const tags = [line('a', () => text('b'))]
  const written = (expand) =>
    String(
      unified()
        .use([remarkParse, [remarkDocaraTags, {tags, expand}], remarkStringify])
        .processSync('!a')
    )
  expect([written(undefined), written(true)]).toEqual(['!a\n', 'b\n'])
  expect(entries['the main entry'](tags, {tags}).processSync('!a').messages[0].reason).toContain('`expand: true`')
  const leaky = unified().use([remarkParse, reuse, remarkDocaraTags, remarkRehype, rehypeStringify])
  expect(() => leaky.processSync('!if a\nSecret\n!endif')).toThrow('`expand: true`')
})

test('without reuse, its tags are text', () => {
  const page = '!include package.json\n\n!snippet package.json\n\n!var[a]'
  const file = entries['/render'](allTags).processSync(page)
  expect([String(file).replace(/<\/?p>/g, ''), file.messages]).toEqual([page.replaceAll('\n\n', '\n'), []])
})

test.each([
  [[render, reuse], /before remark-docara-tags\/render/],
  [[reuse], /before remark-docara-tags\/render/],
  [[[reuse, {vars: {}}], render], /Unknown option `vars`/],
  [[[reuse, {root: 1}], render], /Invalid option `root`/]
])('a wrong set-up is refused: %#', (plugins, message) => {
  expect(() =>
    unified()
      .use([remarkParse, ...plugins, remarkRehype, rehypeStringify])
      .processSync('a')
  ).toThrow(message)
})

test('a tag of one’s own makes a part with `read` and `parse`, and wins over a shipped one', () => {
  const tags = [
    line('include', ({attrs}, page) => page.parse(`${page.read(attrs.src)}\n`, {path: attrs.src, variables: {b: 'B'}}))
  ]
  const {run} = project({'a.md': '[!var[b]](c.md)\n\n!var[d]'}, {tags})
  expect(run('!include src=../a.md')).toEqual({
    html: '<p><a href="../c.md">B</a></p><p>!var[d]</p>',
    messages: [expect.stringMatching(/^a\.md:3: Unknown variable `d`.*\(included from docs\/page\.md:1\)$/)]
  })
})
