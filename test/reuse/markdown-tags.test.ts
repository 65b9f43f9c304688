import {join} from 'node:path'
import {compile} from '@mdx-js/mdx'
import {format} from 'prettier'
import rehypeStringify from 'rehype-stringify'
import auto from 'remark-docara-tags/auto'
import {loadConfig} from 'remark-docara-tags/config'
import prettierPlugin from 'remark-docara-tags/prettier'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {withPlainContent} from '../../packages/remark-docara-tags/dist/hosts/docusaurus/plain-content.js'
import {commandIn} from '../support/command'
import {tempFolder, writeFiles} from '../support/files'

const field = `---
titleAttr: name
htmlTag: section
baseAttrs: {class: field}
attributes:
  name: {required: true}
  type: {default: string, values: [string, number]}
  since: {description: The first version.}
---
**!var[name]**, a !var[type]

!if since
Since !var[since].
!endif

!body
`
const files = {
  'docara.config.mjs': "export default {reuse: true, variables: {name: 'page'}, tags: ['./_tags', '@acme/docs/tags']}",
  '_tags/field.md': field,
  '_tags/term.md': '---\ntitleAttr: word\n---\n[!var[word]](glossary.md#!var[word])',
  '_tags/button.md': '---\nhtmlTag: a\nattributes:\n  href: {required: true}\n---\n!body',
  '_tags/tea.md':
    '---\nhtmlTag: aside\nbaseAttrs: {class: "tea tea-!var[kind]", data-cups: "!var[cups]"}\nattributes:\n  kind: {default: green}\n  cups: {default: 1}\n---\n!var[kind]',
  '_tags/go.md': '[**!body**](!var[to])',
  '_tags/twice.md': '!tabs\n!tab A\n!body\n!endtab\n!tab B\n!body\n!endtab\n!endtabs',
  '_tags/group.md': '!tabs\n!body\n!endtabs',
  '_tags/paid.md': '!if name=paid\n!body\n!endif',
  '_tags/escaped.md': 'Write \\!body to get \\\\!body',
  '_tags/option.md':
    '---\ntitleAttr: name\nattributes:\n  required: {default: false}\n---\n!if required\n**!var[name]**\n!else\n!var[name]\n!endif',
  '_tags/since.md': '---\ntitleAttr: v\n---\n!kbd[Since !var[v]]',
  '_tags/name.md': '!var[name]',
  '_tags/shot.md': '---\nattributes: {src: {}}\n---\n![](!var[src])\n\n<img src="!var[src]">',
  '_tags/icons.md': '---\nattributes: {name: {}}\n---\n![](!var[name].png) ![](arrow.png)',
  '_tags/home.md': '---\nhtmlTag: a\nbaseAttrs: {href: ../docs/index.md}\n---\nHome',
  '_tags/take.md': '---\nattributes: {file: {}}\n---\n!include !var[file]',
  '_tags/logo.md': '<img src="/logo.png">',
  '_tags/sup.md': '<sup>!body</sup>',
  '_tags/loop.md': 'a\n!loop',
  '_tags/bad.md': '\n!var[missing]',
  '_tags/README.md': 'Our tags',
  'node_modules/@acme/docs/tags/shared.md': 'From `!body` afar'
}
const root = tempFolder(files)
const reader = (options?) => unified().use([remarkParse, remarkFrontmatter, [auto, options]])
const toHtml = reader().use([remarkRehype, rehypeStringify])
const page = (value, folder = root) => ({cwd: folder, path: 'docs/page.md', value, data: {unifiedEngineGiven: true}})
function run(text, folder = root) {
  const file = toHtml.processSync(page(text, folder))
  return [String(file).replace(/>\n+</g, '><'), ...file.messages.map(({line, reason}) => `${line}: ${reason}`)]
}

test.each([
  [
    '!field limit type=number since=1.10 .wide\nOf !var[name]\n!endfield',
    '<section class="field wide"><p><strong>limit</strong>, a number</p><p>Since 1.10.</p><p>Of page</p></section>'
  ],
  [
    '!field a\n!field b\nc\n!endfield\n!endfield',
    '<section class="field"><p><strong>a</strong>, a string</p><section class="field"><p><strong>b</strong>, a string</p><p>c</p></section></section>'
  ],
  ['A !term[CLI].', '<p>A <a href="../_tags/glossary.md#CLI">CLI</a>.</p>'],
  ['A !term[!var[name]].', '<p>A <a href="../_tags/glossary.md#page">page</a>.</p>'],
  ['!option limit required\n!option size', '<p><strong>limit</strong></p><p>size</p>'],
  ['!option a required=true\n!option b required=false', '<p><strong>a</strong></p><p>b</p>'],
  ['a !name[] !since[2]', '<p>a page <kbd class="docara-kbd">Since 2</kbd></p>'],
  ['!option a required=""\n!option !var[name] required', '<p>a</p><p><strong>page</strong></p>'],
  ['!term CLI\nnext', '<p><a href="../_tags/glossary.md#CLI">CLI</a></p><p>next</p>'],
  ['!button[*Go*]{href=a.md}', '<p><a href="a.md">*Go*</a></p>'],
  ['a !button href=a.md *Go* !endbutton', '<p>a <a href="a.md"><em>Go</em></a></p>'],
  ['a !go[Go]{to=./a.md}', '<p>a <a href="./a.md"><strong>Go</strong></a></p>'],
  ['!tea', '<aside class="tea tea-green" data-cups="1"><p>green</p></aside>'],
  ['!tea kind=!var[name] cups=2 .wide', '<aside class="tea tea-page wide" data-cups="2"><p>page</p></aside>'],
  ['!paid\nsecret\n!endpaid', ''],
  ['!escaped[this]', '<p>Write !body to get \\this</p>'],
  ['!shared', '<p>From <code>!body</code> afar</p>']
])('%j', (text, html) => {
  expect(run(text)).toEqual([html])
  // As in the manual's recipe for hosts that index the source.
  const expanded = String(reader({expand: true}).use(remarkStringify).processSync(page(text)))
  expect(run(expanded)).toEqual([html])
})

test('`shift` moves the headings of a tag’s file, and those of its body once', () => {
  const folder = tempFolder({
    ...files,
    '_tags/topic.md': '# Of the file\n\n!body',
    'docs/part.md': '!topic\n## Of the body\n!endtopic'
  })
  expect(run('!include part.md shift=1', folder)).toEqual(['<h2>Of the file</h2><h3>Of the body</h3>'])
})

test('a file of one element works within a line, in Markdown and in MDX', async () => {
  expect(String(reader({plain: true}).use(remarkStringify).processSync(page('a !logo[] !sup[b]')))).toBe(
    'a <img src="/logo.png"> <sup>b</sup>\n'
  )
  const compiled = await compile({...page('a !sup[b] c'), path: 'docs/page.mdx'}, {remarkPlugins: [auto], jsx: true})
  expect(String(compiled)).toContain('<_components.p>{"a "}<sup>{"b"}</sup>{" c"}</_components.p>')
})

test.each([
  ['!shot src="a b.png"', '![](<./sub/a b.png>)\n\n<img src="./sub/a&#32;b.png">'],
  ['!button[Go]{href=a.md}', '[Go](./sub/a.md)'],
  ['!icons name=a', '![](./sub/a.png) ![](../_tags/arrow.png)'],
  ['!home', '[Home](./index.md)'],
  ['!take file=near.md', 'Near']
])('in a part, each path of %j leads from where it was written', (text, markdown) => {
  const folder = tempFolder({...files, 'docs/sub/part.md': text, 'docs/sub/near.md': 'Near', '_tags/near.md': 'Far'})
  const result = reader({plain: true}).use(remarkStringify).processSync(page('!include sub/part.md', folder))
  expect([String(result).trim(), ...result.messages]).toEqual([markdown])
})

test('a body may show twice, and have the parent that the file brings', () => {
  expect(run('!twice\n[!var[name]](a.md)\n!endtwice')).toEqual([
    expect.stringMatching(/(?:<a href="a.md">page<\/a>.*){2}/s)
  ])
  expect(run('!group\n!tab A\na\n!endtab\n!endgroup')).toEqual([expect.stringContaining('docara-tab-label')])
})

test('a wrong attribute is told at the page’s line, and nothing is lost', () => {
  expect(run('\n!field a type=text\nb\n!endfield')).toEqual([
    expect.stringContaining('<strong>a</strong>, a text</p><p>b</p>'),
    expect.stringMatching(/^2: Invalid attribute `type`.*string, number/)
  ])
  for (const text of ['!shared a b', '!shared[a b]']) expect(run(text)[1]).toMatch(/^1: `a b` does not show/)
  expect(run('!field a type=number requird\n!endfield')[1]).toMatch(/^1: `type=` stands before a loose word/)
  expect(run('!field "a type=number b"\n!endfield')).toHaveLength(1)
  expect(run('!group #a c=d\n!tab c\n!endtab\n!endgroup').slice(1)).toEqual([
    expect.stringMatching(/^1: The file of `!group` does not use `id`/),
    expect.stringMatching(/^1: The file of `!group` does not use `c`/)
  ])
  expect(run('!field\n!endfield')[1]).toMatch(/^1: .*`name`.*required/)
})

test('a fault in the file names the file', () => {
  expect(run('!bad')[1]).toMatch(/^2: In _tags\/bad.md: Unknown variable `missing`.*docs\/page.md:1/)
  expect(() => run('!loop')).toThrow(/expands without end: docs\/page.md → _tags\/loop.md → _tags\/loop.md/)
  for (const text of ['!badge[!body]', '[!body](/to/!body)'])
    expect(() => run('!a[b]', tempFolder({...files, '_tags/a.md': text}))).toThrow(/where it cannot show/)
  expect(() => run('!expanded-tag of=term\n!endexpanded-tag')).toThrow(/`of` must name a tag in Markdown/)
  expect(() => run('a !field name=b c !endfield')).toThrow(/needs a line of its own/)
})

test.each([
  [
    {'_tags/a.md': '---\ndescription: A\ntitelAttr: b\n---'},
    /a.md:3: There is no field `titelAttr`. The nearest is `titleAttr`/
  ],
  [{'_tags/a.md': '---\nattributes:\n  b:\n    requird: true\n---'}, /a.md:4: There is no setting `requird`/],
  [{'_tags/a.md': '---\nattributes:\n  b: {default: c, values: [d]}\n---'}, /a.md:3: The default `c`/],
  [{'_tags/a.md': '---\n\nhtmlTag: a b\n---'}, /a.md:3: .*`htmlTag` must be/],
  [{'_tags/a.md': '---\ndescription: a: b\n---'}, /a.md:2: The front matter is no valid YAML/],
  [{'_tags/a.md': '---\nbaseAttrs:\n  class: a-!var[b]\n---'}, /a.md:3: .*`b` is none/],
  [{'_tags/a.md': '---\ntitleAttr: b\nbaseAttrs:\n  href: "!var[b]"\n---'}, /a.md:4: .*not in `href`/],
  [{'_tags/my tag.md': ''}, /my tag.md:1: `my tag` cannot be the name/],
  [{'_tags/if.md': ''}, /if.md:1: .*reuse has a tag/],
  [{'docara.config.mjs': "export default {reuse: true,\ntags: ['./tgas']}"}, /mjs:2: There is no file or folder/],
  [{'docara.config.mjs': "export default {tags: ['./_tags']}"}, /needs "reuse: true"/]
])('%j is an error', async (more, message) => {
  await expect(loadConfig(tempFolder({...files, ...more}))).rejects.toThrow(message)
})

test('a file that is added or edited shows', () => {
  const folder = tempFolder(files)
  expect(run('!fresh', folder)).toEqual(['<p>!fresh</p>'])
  for (const text of ['one', 'three']) {
    writeFiles(folder, {'_tags/fresh.md': text})
    expect(run('!fresh', folder)).toEqual([`<p>${text}</p>`])
  }
})

test('plain Markdown, `expand`, Prettier and `check` know such a tag', async () => {
  const text = '!field limit\nHow  many.\n!endfield\n'
  const written = (options) => String(reader(options).use(remarkStringify).processSync(page(text)))
  expect(written({plain: true})).toBe('**limit**, a string\n\nHow  many.\n')
  expect(written({expand: true})).toBe(
    '!expanded-tag of="field" .field\n**limit**, a string\n\nHow  many.\n!endexpanded-tag\n'
  )
  const prettier = (value) =>
    format(value, {filepath: join(root, 'a.md'), plugins: [prettierPlugin], proseWrap: 'always'})
  expect(await prettier(text)).toBe(text.replace('  ', ' '))
  expect(await prettier('a\n!body\nb\n')).toBe('a\n!body\nb\n')
  const sound = {...files, '_tags/bad.md': '', '_tags/loop.md': '', '_tags/go.md': '', 'a.md': text}
  expect(commandIn(sound).run('check', '--strict').stdout).toMatch(/^Checked \d+ files: 0 errors, 0 warnings, 0 info/)
})

test('Docusaurus’s description has nothing that a tag or the option `variables` hides', async () => {
  const content = '!paid\nsecret\n!endpaid\n\n!if name=page\nsecret\n!endif\n\n!field a\nShown\n!endfield'
  const plain = await withPlainContent({frontMatter: {}, content}, join(root, 'a.md'), {variables: {name: 'other'}})
  expect(plain.content).toBe('**a**, a string\n\nShown')
})
