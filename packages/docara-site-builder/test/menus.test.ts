import {beforeAll, describe, expect, test} from 'vitest'
import {expectProblems, pages, php, TestSite} from './site.js'

const files = {
  ...pages('en/index', 'en/guide/index', 'en/guide/10', 'en/guide/2', 'en/guide/extra', 'en/guide/deep/a'),
  ...pages('en/api/b', 'en/api/a', 'en/solo', 'en/late/index', 'en/early/index', 'en/secret/index'),
  ...pages('ru/index', 'ru/01', 'ru/1.10', 'ru/2', 'ru/мой'.normalize('NFD')),
  'en/.settings.php': `<?php // The root.
return array(
  'showInMenu' => false,
  'unknown' => ['x' => fn () => 1],
  'menu' => array(
    'guide' => 'The guide', # first
    /* 'old' => 'Old', */
    'api' => "API " . 'notes',
    'solo' => 'Solo',
    'gone' => 'Gone',
    'https://example.com/a' => 'Out',
  ),
);`,
  'en/guide/.settings.php': php("['menu' => [10 => 'Ten', 'index' => 'Overview', '2' => 'Two & more']]"),
  'en/api/.settings.php': php("['menu' => ['https://example.com/b' => 'Spec', 'b' => 'B', 'a' => 'A']]"),
  'en/late/.settings.php': php("['title' => 'Late', 'order' => 2]"),
  'en/early/.settings.yaml': 'title: Soon\norder: -1\n',
  'en/secret/.settings.yaml': 'showInMenu: false\n',
  'en/guide/deep/.settings.php': '',
  'en/.lang.php': php("['next' => 'Onward', 'deep' => 'Depths']"),
  'ru/.settings.yaml': 'menu:\n  2: Два\n  1.10: Версия\n  мой: Мой\n  01:\n',
  'ru/.lang.yaml': 'next: Вперёд\n'
}
const guide = [
  'Ten /en/guide/10/',
  'Overview /en/guide/',
  'Two &amp; more /en/guide/2/',
  'en/guide/deep/a /en/guide/deep/a/',
  'en/guide/extra /en/guide/extra/'
]
const api = ['Spec https://example.com/b', 'B /en/api/b/', 'A /en/api/a/']
const rest = ['Solo /en/solo/', 'Out https://example.com/a', 'Soon /en/early/', 'Late /en/late/']

describe('single mode', () => {
  const site = new TestSite(files)
  let problems: string[]
  beforeAll(async () => {
    problems = (await site.build()).problems
  })

  test('one sidebar: written order, then unlisted pages by order and name', () => {
    for (const path of ['/en/', '/en/api/a/']) {
      expect(site.menu(path, 'sidebar')).toEqual(['The guide /en/guide/', ...guide, ...api, ...rest])
    }
    expect(site.menu('/en/', 'top-menu')).toEqual([])
  })

  test('an entry without a page is a warning', () => {
    expectProblems(problems, [['en/.settings.php:10', 'warning: The menu entry "gone" has no page']])
  })

  test('a hidden folder is still built', () => {
    expect(site.has('/en/secret/')).toBe(true)
  })

  test('YAML keys keep their order and spelling, and match decomposed file names', () => {
    expect(site.menu('/ru/', 'sidebar').map((link) => link.split(' ')[0])).toEqual([
      'ru/index',
      'Два',
      'Версия',
      'Мой',
      'ru/01'
    ])
  })

  test('the current page is marked once, and only its folders are open', () => {
    const html = site.html('/en/guide/deep/a/')
    expect(html.match(/<a [^>]*aria-current="page"/g)).toEqual(['<a href="/en/guide/deep/a/" aria-current="page"'])
    expect(html.match(/<details open>/g)).toHaveLength(2)
  })

  test('previous and next follow the menu, past links', () => {
    expect(site.menu('/en/guide/', 'pager')).toEqual(['Ten /en/guide/10/', 'Two &amp; more /en/guide/2/'])
    expect(site.menu('/en/api/b/', 'pager')).toEqual(['en/guide/extra /en/guide/extra/', 'A /en/api/a/'])
  })

  test('breadcrumbs follow the menu', () => {
    expect(site.menu('/en/guide/deep/a/', 'breadcrumbs')).toEqual([
      'Home /en/',
      'The guide /en/guide/',
      'Depths /en/guide/deep/a/'
    ])
  })

  test('labels come from the language file', () => {
    expect(site.html('/en/api/b/')).toContain('<small>Onward</small>')
    expect(site.html('/ru/2/')).toMatch(/<small>Назад<\/small>.*<small>Вперёд<\/small>/s)
  })
})

describe('category mode', () => {
  const site = new TestSite({...files, ...pages('ru/unlisted'), 'config.php': php("['category' => true]")})
  beforeAll(() => site.build())

  test("the top menu leads to each category's own page, else to its first that is no link", () => {
    expect(site.menu('/en/solo/', 'top-menu')).toEqual([
      'The guide /en/guide/',
      'API notes /en/api/b/',
      ...rest.slice(0, 2)
    ])
    expect(site.html('/en/api/')).toContain('url=/en/api/b/')
    expect(site.html('/en/api/a/')).toContain('<a href="/en/api/b/" aria-current="true">API notes')
  })

  test('a folder that .settings.php does not list is no category, but is built; .settings.yaml lists all', () => {
    expect(site.menu('/en/late/', 'sidebar')).toEqual(['Late /en/late/'])
    expect(site.menu('/ru/', 'top-menu').at(-1)).toBe('ru/unlisted /ru/unlisted/')
  })

  test("the sidebar is the page's own category", () => {
    expect(site.menu('/en/guide/deep/a/', 'sidebar')).toEqual(guide)
    expect(site.menu('/en/api/a/', 'sidebar')).toEqual(api)
    expect(site.menu('/en/', 'sidebar')).toEqual([])
  })

  test('previous and next stay in the category, which starts the breadcrumbs', () => {
    expect(site.menu('/en/api/b/', 'pager')).toEqual(['A /en/api/a/'])
    expect(site.menu('/en/api/a/', 'breadcrumbs')).toEqual(['Home /en/', 'API notes /en/api/b/'])
  })
})

test('a menu may be a plain list, and front matter orders or hides a page', async () => {
  const site = new TestSite({
    ...pages('en/a', 'en/z'),
    'en/.settings.yaml': 'menu: [z]',
    'en/y.md': '---\norder: 1\n---',
    'en/hidden.md': '---\nshowInMenu: false\n---'
  })
  await site.build(['--strict'])
  expect(site.menu('/en/hidden/', 'sidebar')).toEqual(['en/z /en/z/', 'y /en/y/', 'en/a /en/a/'])
})

test('a YAML number that names or labels something keeps its spelling', async () => {
  const site = new TestSite({
    ...pages('en/index', 'en/v/01'),
    'en/v/1.10.md': '---\ntitle: 1.10\npermalink: 007\n---\n',
    'en/v/.settings.yaml': 'title: 2.0\nmenu:\n  - 1.10\n  - 01\n',
    'en/.lang.yaml': 'home: 3.0\n'
  })
  expect((await site.build()).problems).toEqual([])
  expect(site.menu('/en/', 'sidebar').slice(1)).toEqual(['1.10 /007/', 'en/v/01 /en/v/01/'])
  expect(site.menu('/007/', 'breadcrumbs')).toEqual(['3.0 /en/', '2.0 /007/'])
})
