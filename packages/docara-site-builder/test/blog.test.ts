import {cpSync, readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {readDate} from '../dist/collections/dates.js'
import {createDateFormatter} from '../dist/layouts/format-date.js'
import {expectProblems, type Files, pages, TestSite} from './site.js'

const post = (frontMatter: string) => `---\n${frontMatter.replaceAll('; ', '\n')}\n---\nText\n`

function starter(files: Files = {}) {
  const site = new TestSite()
  cpSync(new URL('../starter', import.meta.url), site.root, {recursive: true})
  site.write(files)
  return site
}

/** Posts by their names, and a page that lists them. */
function blog(settings: string, posts: Record<string, string>, files: Files = {}) {
  return new TestSite({
    ...pages('en/index'),
    ...Object.fromEntries(Object.entries(posts).map(([name, text]) => [`source/_posts/${name}.md`, post(text)])),
    'source/list.edge': '{{ collections.posts.map((post) => post.getFilename()) }}',
    'docara.config.ts': `export default {collections: {posts: {path: '{filename}', ${settings}}}}`,
    ...files
  })
}

test.each([
  ...['2026-3-5', '2026/03/05', '2026.03.05', '2026年3月5日', 'March 5, 2026', '5 March 2026', '05-Mar-2026'].map(
    (text) => [text, 'de', '2026-03-05T00:00']
  ),
  ['Thursday, the 5th of March 2026', 'en', '2026-03-05T00:00'],
  ['Thu, 05 Mar 2026 23:30:00 GMT', 'en', '2026-03-05T23:30'],
  ['Sept. 5, 2026 at 3:04 PM', 'en', '2026-09-05T15:04'],
  ['2026-03-05T23:30:00.5-08:00', 'en', '2026-03-05T23:30'],
  ['5. März 2026', 'de', '2026-03-05T00:00'],
  ['5 марта 2026 г.', 'ru', '2026-03-05T00:00'],
  ['5 de marzo de 2026', 'es', '2026-03-05T00:00'],
  ['25.12.2026', 'en', '2026-12-25T00:00'],
  ['12/25/2026', 'no such', '2026-12-25T00:00'],
  ...['2026-02-30', '31 April 2026', 'Release 5 2026', 'May the 4th', '1.2.3', ''].map((text) => [
    text,
    'en',
    undefined
  ])
])('"%s" in %s is read as %s', (text, language, date) => {
  expect(readDate(text, language)?.date.toISOString().slice(0, 16)).toBe(date)
})

test.each([
  [2026, 'Y', '2026'],
  [2026, 'long', '2026'],
  [2026.03, 'Y-m', '2026-03'],
  [202603, 'Y-m', '2026-03'],
  [20260305, 'long', 'March 5, 2026'],
  ['20260305', 'Y-m-d', '2026-03-05'],
  [202603051430, 'Y-m-d H:i', '2026-03-05 14:30'],
  [1772668800, 'Y-m-d', '2026-03-05'],
  [2000000000, 'Y', '2033'],
  ['2026-03-05T10:00:00+01:00', 'U H', '1772701200 10'],
  ['2026-03-05 10:00 PST', 'U', '1772733600'],
  ['2026-03-05 10:00 GMT+0100 (CET)', 'U', '1772701200'],
  ['5. March 2026, 10:00 Uhr', 'U', '1772704800']
])('%j in the format "%s" is %s', (value, format, text) => {
  expect(createDateFormatter('en', (_, message) => expect.fail(message))(value, format)).toBe(text)
})

test.each([
  [2026.1, 'cannot be read'],
  [20261305, 'cannot be read'],
  [1772668800000, 'cannot be read'],
  ['2026-03-05 10:00 IST', 'The zone "IST"'],
  ['2026-03-05 10:00 Europe/Paris', 'The zone "Europe/Paris"']
])('the date %j gets a message', (value, message) => {
  const messages: string[] = []
  createDateFormatter('en', (_, text) => messages.push(text))(value)
  expect(messages).toEqual([expect.stringContaining(message)])
})

test.each([
  ['ru', '5 марта 2026 / март'],
  ['pl', '5 marca 2026 / marzec'],
  ['cs', '5 března 2026 / březen'],
  ['fi', '5 maaliskuuta 2026 / maaliskuu'],
  ['ja', '5 3月 2026 / 3月']
])('in %s, a month after a day has its form: %s', (language, text) => {
  expect(createDateFormatter(language, () => {})('2026-03-05', 'j F Y / F')).toBe(text)
})

test('dates that are all numbers are sorted as dates, and give their year to a path', async () => {
  const posts = {a: 'date: 2026', b: 'date: 20250305', c: 'date: 1700000000', d: 'date: 20260305'}
  const site = blog("sort: '-date', path: '{date|Y}/{filename}'", posts)
  expect((await site.build()).stderr).toBe('')
  expect(site.html('/list/')).toBe('d,a,b,c')
  expect(['/2026/a/', '/2025/b/', '/2023/c/'].filter((path) => !site.has(path))).toEqual([])
})

test('posts are sorted by date in any form, and a doubtful one is named', async () => {
  const site = blog("sort: '-date'", {
    a: 'date: January 5, 2026',
    b: 'date: 2026-3-5',
    c: 'date: 2026-02-05',
    d: 'title: D; date: 05.12.2026',
    e: 'date: soon',
    f: 'date: 2026-03-04T23:00:00-08:00',
    g: 'date: 2025'
  })
  expectProblems((await site.build(['--strict'])).infos, [
    ['source/_posts/d.md:3', 'ambiguous. Write 2026-12-05 or 2026-05-12.'],
    ['source/_posts/e.md:2', 'cannot be read as a date']
  ])
  expect(site.html('/list/')).toBe('d,f,b,c,a,g,e')
})

test('small numbers beside a text are no dates', async () => {
  const site = blog("sort: 'rank'", {a: 'rank: last', b: 'rank: 10', c: 'rank: 9'})
  expect((await site.build()).stderr).toBe('')
  expect(site.html('/list/')).toBe('c,b,a')
})

test('one title that is a date leaves titles sorted as text', async () => {
  const site = blog("sort: 'title'", {a: 'title: Zoo', b: 'title: May 5, 2026', c: 'title: Ant'})
  expect((await site.build()).stderr).toBe('')
  expect(site.html('/list/')).toBe('c,b,a')
})

test('a path reads a date in words, and refuses an ambiguous one', async () => {
  const site = starter({'source/_posts/a.md': post('title: A; date: 5 March 2025')})
  await site.build()
  expect(site.has('/blog/2025/a/')).toBe(true)
  site.write({'source/_posts/a.md': post('title: A; date: 05.12.2026')})
  expectProblems((await site.run(['build'])).problems, [['source/_posts/a.md:3', 'ambiguous']])
})

test.each([
  ['Windows-1252', Buffer.from(post('title: Café; date: 2026-01-05'), 'latin1'), 'encoding'],
  ['unclosed front matter', '---\ntitle: A\ndate: 2026-01-05\n', 'no closing'],
  ['bad YAML', post('title: [; date: 2026-01-05'), '']
])('a post with %s gets only that error', async (_, content, message) => {
  const site = starter({'source/_posts/a.md': content, 'en/index.md': '[A](../../_posts/a.md)'})
  const {problems} = await site.run(['build'])
  expect(problems).toEqual([expect.stringContaining(message)])
  expect(problems[0]).not.toContain('needs "date"')
})

test('a word that a filter takes for text is named, unless the filter means the word', async () => {
  const site = blog("filter: (post) => post.published !== false && !post.hidden && post.country !== 'no'", {
    a: 'published: no',
    b: 'hidden: off',
    c: 'country: no',
    d: 'published: yes'
  })
  expectProblems((await site.build(['--strict'])).infos, [
    ['source/_posts/a.md:2', 'keeps this page. Write "published: false".'],
    ['source/_posts/b.md:2', 'leaves this page out. Write "hidden: false".']
  ])
  expect(site.html('/list/')).toBe('a,d')
})

test('a draft with no filter is built, and is told what would leave it out', async () => {
  const drafts = {'en/draft.md': post('draft: true'), 'source/loose.md': post('draft: yes')}
  const site = blog('', {a: 'draft: true', b: 'published: false', c: 'draft: false'}, drafts)
  expectProblems((await site.build(['--strict'])).infos, [
    ['source/_posts/a.md:2', '"posts" this in docara.config.ts: filter: (page) => !page.draft'],
    ['source/_posts/b.md:2', 'page.published'],
    ['en/draft.md:2', '"docs-en"'],
    ['source/loose.md:2', 'start the name of its file with "_"']
  ])
  expect(site.html('/list/')).toBe('a,b,c')
})

test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
  "a date is shown in the page's language, in %s too",
  async (TZ) => {
    const template = `---\ndate: 2026-03-05\nlate: 2026-03-05T23:30:00-08:00\nbad: soon\n---
{{ [formatDate(page.date), formatDate(page.late, 'short'), formatDate(page.date, {month: 'long'}),
  formatDate(page.date, 'Y-m-d l'), formatDate(page.none), formatDate(page.bad)].join('|') }}@let(formatDate = 1){{ formatDate }}`
    const site = new TestSite({'en/index.edge': template, 'source/docs/de/index.edge': template})
    expectProblems((await site.spawn(['build', '--strict'], {TZ})).infos, [
      ['de/index.edge:4', 'cannot be read'],
      ['en/index.edge:4', 'cannot be read']
    ])
    expect(site.html('/en/')).toBe('March 5, 2026|3/5/26|March|2026-03-05 Thursday||soon1')
    expect(site.html('/de/')).toBe('5. März 2026|05.03.26|März|2026-03-05 Donnerstag||soon1')
  }
)

test('a layout that yields a section inside itself is shown the right way', async () => {
  const layout = "@extends('_core._layouts.master')\n@section('content')\nOwn text @yield('content')\n@endsection"
  const site = starter({'source/_layouts/post.edge': layout})
  expectProblems((await site.build(['--strict'])).infos, [
    ['source/_layouts/post.edge:2', '@overwrite in place of @endsection']
  ])
  site.write({'source/_layouts/post.edge': layout.replace('@endsection', '@overwrite')})
  expect((await site.build()).stderr).toBe('')
  expect(site.html('/blog/2026/hello-world/')).toContain('Own text <p>This post')
})

test('the starter builds with no message, and links to its blog', async () => {
  const site = starter()
  expect((await site.build()).stderr).toBe('')
  expect(site.menu('/en/', 'sidebar')).toContain('Blog /en/blog/')
  expect(site.article('/en/blog/')).toContain('href="/blog/2026/hello-world/"')
})

test("the guide's files work in the starter, and its filter is safe", async () => {
  const docs = readFileSync(new URL('../../../docs/site-builder/blog.md', import.meta.url), 'utf8')
  const files = [...docs.matchAll(/^```\w+ title="(.+?)"\n(.*?)^```/gms)].map(([, name, code]) => [name, code])
  const marks = ['draft: true', 'draft: yes', 'published: no', 'published: false', 'published: Off', 'published: 0']
  const site = starter({
    ...Object.fromEntries(files),
    ...Object.fromEntries(
      marks.map((mark, at) => [`source/_posts/${at}.md`, post(`title: Secret; date: 2026-01-01; ${mark}`)])
    )
  })
  expect((await site.build()).stderr).toBe('')
  expect(site.article('/blog/2026/hello-world/')).toMatch(/March 27, 2026<\/time> · The team.*We have a/s)
  expect(site.article('/en/blog/')).toContain('Hello, world')
  expect(site.has('/blog/2026/secret/')).toBe(false)
})

test('create writes an item that builds, and never overwrites one', async () => {
  const site = starter()
  const create = async (path: string) => (await site.run(['create', path])).status
  for (const path of ['posts/one', '_posts/two.md', 'source/_posts/old/three.md', 'blog/four'])
    expect(await create(path), path).toBe(0)
  for (const path of ['posts/hello', 'posts/../out', 'posts/_a']) expect(await create(path), path).toBe(1)
  expect(site.read('source/_posts/one.md')).toMatch(/^---\ntitle: One\ndate: \d{4}-\d\d-\d\d\n---\n/)
  expect((await site.build()).stderr).toBe('')
  expect(
    site
      .article('/en/blog/')
      ?.match(/(?<=\/">)\w+/g)
      ?.sort()
  ).toEqual(['Four', 'Hello', 'One', 'Three', 'Two'])
})
