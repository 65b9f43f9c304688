// Where an author plainly meant something, the builder does it or says why not.
import {expect, test} from 'vitest'
import {expectProblems, pages, TestSite} from './site'

test('a "#" that cuts a value short gets an info message, and a comment none', async () => {
  const site = new TestSite({
    'en/index.md': '---\ntitle: Issue #42 is fixed\ncolor: #fff\na: b # c\nd: "e #f"\norder: 1 #first\ng: C#\n---\n',
    'en/.settings.yaml': 'menu:\n  index: Step #1\n'
  })
  const {problems, infos} = await site.build()
  expect(problems).toEqual([])
  expectProblems(infos, [
    ['en/index.md:2', 'in quotes: "Issue #42 is fixed"'],
    ['en/index.md:3', 'in quotes: "#fff"'],
    ['en/.settings.yaml:2', 'in quotes: "Step #1"']
  ])
  expect(site.html('/en/')).toMatch(/<title>Issue(?! #)/)
})

test('a host’s files are copied, and files that are nearly right are named', async () => {
  const site = new TestSite({
    ...pages('en/index'),
    'source/_redirects': '/a /b',
    'source/_headers': '/*',
    'source/_notes': '',
    'en/_headers': '',
    'en/settings.yaml': 'menu: [index]',
    'en/lang.yml': 'a: b',
    'en/a/.settings.json': '{\n  "title": "A"\n}',
    'en/a/settings.json': '{"editor.tabSize": 2}'
  })
  const {problems, infos} = await site.build()
  expect([site.html('_redirects'), site.html('_headers'), site.has('_notes'), problems]).toEqual([
    '/a /b',
    '/*',
    false,
    []
  ])
  expectProblems(infos, [
    ['en/_headers', 'move it to source/_headers'],
    ['en/settings.yaml:1', '".settings.yaml"'],
    ['en/lang.yml:1', '".lang.yaml"'],
    ['en/a/.settings.json:1', '".settings.yaml"']
  ])
})

test('the boxes of other tools stay text, with the tag to write', async () => {
  const site = new TestSite({
    'en/index.md':
      '::: tip\na\n:::\n\n> b\n> !!! note "A"\n\n:::code-group\n\n??? bug\n\n=== "npm"\n\n:::warning[Mind *this*]',
    'en/prose.md': '\\::: tip\n\n!!! wow\n\n`a` ::: tip\n\n```\n::: tip\n```\n\n    !!! note'
  })
  const {problems, infos} = await site.build()
  expect(problems).toEqual([])
  expectProblems(infos, [
    ['en/index.md:1', 'Write "!callout tip", and "!endcallout"'],
    ['en/index.md:6', '"!callout note"'],
    ['en/index.md:8', '"!tabs"'],
    ['en/index.md:10', '"!details Title"'],
    ['en/index.md:12', '"!tabs"'],
    ['en/index.md:14', '"!callout warning"']
  ])
  expect(site.article('/en/')).toContain('<p>::: tip\na\n:::</p>')
})

test('links and menu entries lead where they were meant to', async () => {
  const links = {
    '/guide/b': '/base/en/guide/b/',
    '/guide/b/#top': '/base/en/guide/b/#top',
    '/base/guide/b': '/base/en/guide/b/',
    '/guide/b.html': '/base/en/guide/b/',
    './b.html': '/base/en/guide/b/',
    '../index.html': '/base/en/',
    '/guide/a.png': '/base/en/guide/a.png',
    'own.html': '/base/en/guide/own.html',
    '/blog': '/base/blog/'
  }
  const site = new TestSite({
    ...pages('en/index', 'en/guide/b', 'en/guide/own', 'en/blog'),
    'docara.config.mjs': "export default {baseUrl: '/base/'}",
    'en/guide/a.md': `${Object.keys(links).map((link) => `[x](${link})`)} [x](/guide/none.html)`,
    'en/guide/a.png': '',
    'en/guide/own.html': '',
    'en/guide/.settings.yaml': 'menu:\n  - /blog/\n  - /guide/a.png\n  - /none/\n',
    'source/blog.edge': '---\ntitle: News\n---\nPosts'
  })
  expectProblems((await site.build()).problems, [
    ['en/guide/a.md:1', 'Broken link: "/guide/none.html"'],
    ['en/guide/.settings.yaml:4', '"/none/" has no page']
  ])
  const found = [...(site.article('/en/guide/a/') ?? '').matchAll(/href="([^"]*)"/g)].map(([, url]) => url)
  expect(found.slice(0, -1)).toEqual(Object.values(links))
  expect(site.menu('/en/guide/a/', 'sidebar')).toEqual(
    expect.arrayContaining(['News /base/blog/', '/guide/a.png /base/en/guide/a.png'])
  )
})

test('in braces with a class or an id, a bare word is an attribute', async () => {
  const text =
    '## A { data-x }\n\n[a](//u){ .x download } [b](//u){hidden #b title="c d"}\n\ne\n{#each f as g}\n\n*h*{i j=k}'
  const site = new TestSite({'en/index.md': text})
  await site.build()
  for (const html of ['A { data-x }', '<a href="//u" download class="x">', 'e\n{#each f as g}', '</em>{i j=k}']) {
    expect(site.article('/en/')).toContain(html)
  }
  expect(site.article('/en/')).toMatch(/<a (?=[^>]* hidden)(?=[^>]* id="b")(?=[^>]* title="c d")/)
})

test('a line of list markers is refused before it is parsed, and a long rule is not', async () => {
  const site = new TestSite({'en/index.md': `a\n\n${'- '.repeat(30_000)}x`, 'en/rule.md': '- '.repeat(300)})
  expectProblems((await site.run(['build'])).problems, [['en/index.md:3', 'nest more than 250']])
})

test('the items of a list are asked once whether it is loose', async () => {
  const {listItem} = await import('../dist/markdown/list-item.js')
  let asked = 0
  const item = Object.defineProperty({type: 'listItem', children: []}, 'spread', {get: () => asked++ < 0})
  const list = {type: 'list', children: Array(100).fill(item)}
  const state = {all: () => [], patch() {}, applyData: (_, element) => element}
  for (const child of list.children) listItem(state, child, list)
  expect(asked).toBe(100)
})
