import {beforeAll, describe, expect, test} from 'vitest'
import {fillShorthand} from '../dist/collections/shorthand.js'
import {expectProblems, pages, php, TestSite} from './site.js'

const item = (frontMatter: string, text = 'Text') => `---\n${frontMatter.replaceAll('; ', '\n')}\n---\n${text}\n`

test.each([
  ['blog/{title}', 'blog/Café & Чай: 2/3'],
  ['{-title}/{_title}', 'cafe-чай-2-3/cafe_чай_2_3'],
  ['{day|Y/m}/{day|F-jS}/{-day|D M y}', '2017/03/March-27th/mon-mar-17'],
  ['{time|Y-m-d H.i \\W}/{stamp|Y z W}', '2020-12-31 23.30 W/1970 1 01'],
  ['{count}', '0']
])('the path %s is %s', (shorthand, path) => {
  const variables = {
    title: 'Café & Чай: 2/3',
    day: '2017-03-27',
    time: '2020-12-31T23:30:00-08:00',
    stamp: 86400,
    count: 0
  }
  expect(fillShorthand(shorthand, variables)).toBe(path)
})

describe('in docara.config.ts', () => {
  const site = new TestSite({
    'en/index.md': '[Post](../../_posts/b.md)',
    'en/draft.md': item('draft: true'),
    'en/guide/index.md': item('rank: 1'),
    'en/guide/Big Step.md': item('rank: 2'),
    'en/.settings.yaml': 'menu: [draft, guide]',
    'source/_posts/a.md': item('title: Old; date: 2017-03-27; author: Ann', '[Next](b.md)'),
    'source/_posts/b.md': item('title: New; date: 2019-01-02'),
    'source/_posts/c.md': item('title: Pinned; date: 2010-01-01; featured: true; permalink: pinned'),
    'source/_posts/d.edge': item('title: Made; date: 2018-01-01', '{{ 1 + 1 }}'),
    'source/_posts/hidden.md': item('title: Draft; published: false'),
    'source/_posts/_tmp/e.md': '',
    'source/_posts/notes.txt': '',
    'source/_notes/10 Last.md': 'Last',
    'source/_notes/9 First Note.md': 'First',
    'source/_staff/ann.md': item('name: Ann', '*Bio*'),
    'source/_people/abe.md': item('number: 16; extends: {web: _layouts.post, api: _layouts.api, card: _layouts.post}'),
    'source/_layouts/post.edge':
      "{{ page.getPrevious()?.title }}<{{ page.author }} {{ page.excerpt?.(4) }}>{{ page.getNext()?.title }}|@yield('text')@yield('content')",
    'source/_layouts/api.edge': '@json({number: page.number})',
    'source/list.edge': `@foreach(['posts', 'notes', 'docs-en'] as name){{ collections[name].map((item) => item.url) }} @endforeach
@foreach(collections.staff as one){{ one.shout }} {{ one.getFilename() }} [{{ one.url }}] {!! one.getContent() !!}@endforeach`,
    'docara.config.ts': `export default {
  variables: {author: 'Site'},
  collections: {
    posts: {
      path: 'blog/{date|Y}/{-title}',
      sort: ['-featured', '-date'],
      filter: (page) => page.published !== false,
      extends: '_layouts.post',
      section: 'text',
      author: 'Blog',
      excerpt: (page, length) => page.title.slice(0, length)
    },
    notes: {extends: '_core._layouts.documentation'},
    staff: {map: (page) => ({shout: page.name.toUpperCase()})},
    people: {path: {web: 'people/{number}', api: (page) => 'api/' + page.number + '.json'}},
    'docs-en': {path: '{language}/v2/{relativePath}/{-filename}', sort: '-rank', filter: (page) => !page.draft}
  }
}`
  })
  let infos: string[]
  beforeAll(async () => {
    infos = (await site.build(['--strict'])).infos
  })

  test('items are filtered, sorted and placed, in a language too', () => {
    expect(site.html('/list/').split(/\s/).slice(0, 3)).toEqual([
      '/pinned/,/blog/2019/new/,/blog/2018/made/,/blog/2017/old/',
      '/notes/9-first-note/,/notes/10-last/',
      '/en/v2/guide/big-step/,/en/v2/guide/,/en/v2/'
    ])
    expect(site.html('/sitemap.xml')).not.toMatch(/draft|hidden|_posts|staff/)
    expect(site.menu('/en/v2/', 'sidebar')).toEqual([
      'en /en/v2/',
      'guide /en/v2/guide/',
      'Big Step /en/v2/guide/big-step/'
    ])
  })

  test('an item has its neighbours, and variables from the site, its collection and itself', () => {
    expect(site.html('/blog/2017/old/')).toBe('Made<Ann Old>|<p><a href="/blog/2019/new/">Next</a></p>')
    expect(site.html('/blog/2018/made/')).toBe('New<Blog Made>Old|2')
    expect(site.html('/people/16/')).toBe('<Site >|<p>Text</p>')
    expect(site.menu('/notes/10-last/', 'pager')).toEqual(['9 First Note /notes/9-first-note/'])
  })

  test('an item without a layout is listed, and has no page', () => {
    expect(site.html('/list/')).toContain('ANN ann [] <p><em>Bio</em></p>')
    expect(infos).toEqual([expect.stringMatching(/^docara.config.ts:14: info: Items of "staff"/)])
  })

  test('several layouts make several pages', () => {
    expect(site.html('/api/16.json')).toBe('{"number":16}')
    expect(site.has('/people/abe/card/')).toBe(true)
  })

  test('pages link to items, and search finds them', () => {
    expect(site.article('/en/v2/')).toContain('href="/blog/2019/new/"')
    expect(JSON.parse(site.html('pagefind/en/pagefind-entry.json')).languages.en.page_count).toBe(10)
  })
})

test('config.php gives literal settings, merges them on request, and has its code named', async () => {
  const site = new TestSite({
    ...pages('en/index'),
    'source/_posts/first.md': item('title: First post'),
    'source/_people/a.md': item('extends: _core._layouts.documentation'),
    'config.production.php': php("['collections' => ['posts' => ['author' => 'Us']]]"),
    'config.php': php(`[
  'merge_collection_configs' => true,
  'collections' => [
    'people',
    'posts' => [
      'path' => 'blog/{-title}',
      'filter' => fn ($item) => $item->published,
      'perPage' => 5,
    ],
    'feed' => ['items' => ['Text']],
    'absent' => [],
  ],
]`)
  })
  expectProblems((await site.build()).problems, [
    ['config.php:8', 'The code in "collections.posts.filter" is not run'],
    ['config.php:9', 'Pagination is not supported'],
    ['config.php:11', 'Remote collections are not supported'],
    ['config.php:12', 'Expected source/_absent']
  ])
  expect(site.article('/blog/first-post/')).toContain('Text')
  expect(site.has('/people/a/')).toBe(true)
  await site.build(['--env', 'production'])
  expect(site.read('build_production/blog/first-post/index.html')).toContain('First post')
})

test('mistakes in a collection are errors at the item or the setting', async () => {
  const site = new TestSite({
    ...pages('en/index', 'source/_a/undated', 'source/_b/out', 'source/_c/thrown', 'source/_d/one', 'source/_d/two'),
    'source/_a/misdated.md': item('date: 2026-02-30'),
    'docara.config.js': `export default {collections: {
      a: {path: '{date|Y}'}, b: {path: () => '../out'}, c: {filter: (page) => page.no.such},
      d: {path: 'same', sort: 1}
    }}`
  })
  expectProblems((await site.run(['build'])).problems, [
    ['source/_a/undated.md:1', 'needs "date"'],
    ['source/_a/misdated.md:2', 'as a date'],
    ['source/_b/out.md:1', 'inside the site'],
    ['source/_c/thrown.md:1', 'In the collection "c"'],
    ['source/_d/two.md:1', 'have one URL'],
    ['docara.config.js:3', '"collections.d.sort" must be']
  ])
})
