import {existsSync, readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {isStockLoader} from '../dist/porting/stock-loader.js'
import {expectProblems, manual, pages, php, TestSite} from './site.js'

test('each part of Docara that is not run is named once', async () => {
  const site = new TestSite({
    ...pages('en/index'),
    'en/list.md': '---\ntitle: List\npagination:\n  collection: posts\n---',
    'en/.settings.php': php("['layoutOverrides' => ['default' => ['config' => ['footer.enabled' => true]]]]"),
    'source/year.edge': '{{ page.year }}',
    'source/lang/en.php': php('[]'),
    'source/_core/collections.php': php("['posts' => []]"),
    'blade.php': php("['day' => fn ($time) => $time]"),
    'bootstrap.php': '<?php\n$events->afterBuild(Sitemap::class);',
    'helpers.php': php("['shout' => fn ($page) => 1]"),
    'translate.config.php': php('[]'),
    '.env': 'DOCARA_MODULE_CACHE=true',
    'config.php': php(`[
  'pretty' => false,
  'turbo' => true,
  'moduleCache' => true,
  'buildPath' => ['destination' => 'public'],
  'layout' => ['base' => ['asideRight' => ['enabled' => false]]],
  'lang_path' => 'source/lang',
  'selected' => function ($page) { return ''; },
  'year' => date('Y'),
  'indexPage' => 'nowhere',
  'collections' => array_merge(require 'a.php', []),
]`)
  })
  const {problems, infos} = await site.build()
  const keys = 'pretty turbo moduleCache buildPath layout lang_path selected year nowhere collections'.split(' ')
  expectProblems(problems, [
    ...keys.map((key, index): [string, string] => [`config.php:${index + 3}`, `"${key}"`]),
    ['en/list.md:3', '"pagination" is not supported'],
    ['en/.settings.php:2', '"layoutOverrides" has no effect'],
    ['source/_core/collections.php', 'port the rest to "collections"'],
    ['blade.php', 'Port it to "directives"'],
    ['bootstrap.php', 'event listeners are not run'],
    ['helpers.php:2', '"shout" is not run'],
    ['.env:1', 'DOCARA_MODULE_CACHE']
  ])
  expectProblems(infos, [['translate.config.php', 'translates nothing']])
})

test('settings that ask for what we do anyway, and files that do nothing, are no warnings', async () => {
  const site = new TestSite({
    ...pages('en/index', 'en/intro', 'en/c#', 'ru/index'),
    'en/own.md': '---\ndescription: Its own\npagination: false\n---',
    'source/variables.edge': '{{ page.github }} {{ page.siteDescription }}',
    'blade.php': '<?php\n// Nothing yet.\nreturn [];\n',
    'bootstrap.php': '<?php\n// $events->afterBuild(Sitemap::class);\n',
    'config.php': php(`[
  'pretty' => true, 'turbo' => false, 'cache' => true, 'production' => true, 'lang_path' => 'source/lang',
  'layout' => ['base' => ['header' => ['enabled' => true], 'footer' => ['enabled' => false]]],
  'getMenu' => fn ($page) => [], 'env' => getenv(),
  'collections' => require_once('source/_core/collections.php'),
  'indexPage' => 'intro', 'github' => 'https://example.com/repo/', 'siteDescription' => 'All about it',
]`)
  })
  expect((await site.build(['--strict'])).infos).toHaveLength(3)
  expect(site.html('/')).toContain('url=/en/intro/')
  expect(site.article('/en/')).toContain('en/index')
  expect(site.html('/en/c#/')).toContain(
    'href="https://example.com/repo/edit/main/source/docs/en/c%23.md">Edit this page'
  )
  expect(site.html('/en/')).toContain('<meta name="description" content="All about it">')
  expect(site.html('/en/own/')).toContain('<meta name="description" content="Its own">')
  expect(site.html('/variables/')).toBe('https://example.com/repo/ All about it')

  site.write({'config.php': php("['github' => 'https://example.com/us/repo/tree/next/site', 'indexPage' => '/']")})
  await site.build(['--strict'])
  expect(site.html('/ru/')).toContain('https://example.com/us/repo/edit/next/site/source/docs/ru/index.md')
})

test.skipIf(!existsSync(manual))("the manual's loader is told from others by its effect", () => {
  const page = readFileSync(`${manual}/source/docs/en/collections/collections.md`, 'utf8')
  const stock = [...page.matchAll(/```php\s*\n(.*?)```/gs)][1][1]
  const isStock = (...changes: [string | RegExp, string][]) => {
    const text = changes.reduce((code, [before, after]) => code.replaceAll(before, after), stock)
    expect(text === stock).toBe(changes.length === 0)
    return isStockLoader(text, 'collections.php')
  }
  expect(isStock()).toBe(true)
  expect(isStock([/\/\/.*/g, '/* Ours. */'], [/\n\s*/g, '\n\t'], [/^use .*/gm, ''])).toBe(true)
  expect(isStock(['$lang', '$code'], ['$page', '$item'], ["'index'", '"index"'], ['= [];', '= array();'])).toBe(true)
  expect(isStock([/fn \((\$\w+)\) => (.*),/g, 'function ($1) { return $2; },'])).toBe(true)
  expect(isStock(["'md'", "'txt'"])).toBe(false)
  expect(isStock(['.documentation', '.other'])).toBe(false)
  expect(isStock([/^return /gm, "$collections['posts'] = [];\nreturn "])).toBe(false)
})
