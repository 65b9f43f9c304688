// Where an author plainly meant something, the builder does it or says why not.
import {expect, test} from 'vitest'
import {expectProblems, pages, php, TestSite} from './site'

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

test.each([
  ['a\n!include ./part.md x=1', 2, '!include'],
  ['- a\n\n  !snippet "../a b.js"', 3, '!snippet'],
  ['# *Get* v!var[a.b]\n\n!var[c]', 1, '!var'],
  ['> !if beta\n> a', 1, '!if'],
  ['See !include[./a.md].', 1, '!include']
])('with reuse off, %j gets an info message', async (text, line, name) => {
  const {infos} = await new TestSite({'en/index.md': text}).build()
  expectProblems(infos, [[`en/index.md:${line}`, `"${name}" is shown as text, because reuse is off`]])
})

test('prose, code and escapes that look like reuse get none, nor does a site with reuse on', async () => {
  const prose = '!include me too\n!if only it were\n\n\\!var[a] `!var[a]` *Use* !include ./a.md\n\n    !include ./a.md'
  expect((await new TestSite({'en/index.md': prose}).build()).stderr).toBe('')
  const on = new TestSite({'docara.config.ts': 'export default {reuse: true}', 'en/index.md': '!var[absent]'})
  expect((await on.build()).infos).toEqual([])
})

test('a loop over a text, or over a name that nothing sets, gets an info message', async () => {
  const lists = ['collections.posts', "collections['docs-de']", 'people', 'page.topics', 'page.absent', 'people ?? []']
  const site = new TestSite({
    ...pages('en/index'),
    'source/a.edge': `---\ntopics: news, tips\n---\n${lists.map((list) => `@foreach(${list} as x)\n@endforeach`).join('\n')}`
  })
  const {problems, infos} = await site.build()
  expect(problems).toEqual([])
  expectProblems(infos, [
    ['source/a.edge:4', 'Nothing sets collections.posts'],
    ['source/a.edge:6', "Nothing sets collections['docs-de']"],
    ['source/a.edge:8', 'A collection is collections.people'],
    ['source/a.edge:10', 'page.topics is the text "news, tips"']
  ])
})

test('a loop has all the fields that Blade gives it', async () => {
  const inner =
    '@foreach([1, 2] as b){{ [loop.odd, loop.even, loop.remaining, loop.depth, loop.parent.depth] }};@endforeach'
  const site = new TestSite({...pages('en/index'), 'source/a.edge': `@foreach([1] as a)${inner}@endforeach`})
  await site.build()
  expect(site.html('/a/')).toBe('true,false,1,2,1;false,true,0,2,1;')
})

test('the keys that docara.config.ts has not taken over from config.php are named', async () => {
  const site = new TestSite({
    ...pages('en/index'),
    'config.php': php("[\n'siteName' => 'A',\n'baseUrl' => '/a',\n'company' => 'B',\n'year' => 1]"),
    'docara.config.ts': "export default {siteName: 'A', variables: {year: 1}}"
  })
  expectProblems((await site.build(['--strict'])).infos, [['config.php:4', 'lacks baseUrl, company.']])
  site.write({'docara.config.ts': "export default {siteName: 'A', baseUrl: '', variables: {year: 1, company: ''}}"})
  expect((await site.build()).stderr).toBe('')
})

test('a language in front matter, and an image beside a post, are explained', async () => {
  const site = new TestSite({
    'docara.config.ts': "export default {collections: {posts: {path: 'blog/{filename}'}}}",
    'en/index.md': '---\nlanguage: en\n---',
    'source/_posts/a.md': '---\nlanguage: de\n---\n![](a.png)',
    'source/_posts/a.png': ''
  })
  const {problems, infos} = await site.build()
  expectProblems(problems, [['source/_posts/a.md:4', 'That file is not published']])
  expectProblems(infos, [['source/_posts/a.md:2', 'so this page is in "en"']])
})

test('a favicon at the root is used, and one that is missing is named', async () => {
  const site = new TestSite({...pages('en/index'), 'source/favicon.ico': '', 'source/assets/a.svg': ''})
  const build = async (favicon?: string) => {
    site.write({'docara.config.ts': `export default ${JSON.stringify({baseUrl: '/b', variables: {favicon}})}`})
    const {infos} = await site.build()
    return [/rel="icon" href="(.*?)"/.exec(site.html('/en/'))?.[1], infos.length]
  }
  expect(await build()).toEqual(['/b/favicon.ico', 0])
  expect(await build('/assets/a.svg?v=2')).toEqual(['/b/assets/a.svg?v=2', 0])
  expect(await build('https://example.com/a.svg')).toEqual(['https://example.com/a.svg', 0])
  expect(await build('assets/b.svg')).toEqual(['/b/assets/b.svg', 1])
})

test('create knows a collection by the whole start of its path, whatever folders other languages have', async () => {
  const collections = {posts: {path: 'blog/{filename}'}, beitraege: {path: 'de/blog/{filename}'}}
  const site = new TestSite({
    ...pages('en/index', 'ru/blog/a', 'source/docs/de/index'),
    'docara.config.ts': `export default ${JSON.stringify({collections})}`
  })
  const created = async (path: string) => /Created source\/(.*)/.exec((await site.run(['create', path])).stdout)?.[1]
  expect(await created('de/blog/a')).toBe('_beitraege/a.md')
  expect(await created('blog/b')).toBe('_posts/b.md')
  expect(await created('ru/blog/c')).toBe('docs/ru/blog/c.md')
  expect(await created('de/d')).toBe('docs/de/d.md')
})
