import {spawnSync} from 'node:child_process'
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {allTags} from 'remark-docara-tags/tags'
import {expect, test} from 'vitest'
import {withMenuEntry} from '../dist/commands/menu-entry.js'
import {cli, demo, pages, php, snapshot, TestSite} from './site.js'

test.each(['build', 'dev', 'preview', 'init', 'create'])('%s has --help', async (command) => {
  const {status, stdout} = await new TestSite().run([command, '--help'])
  expect([status, stdout]).toEqual([0, expect.stringContaining(`Usage: docara ${command}`)])
})

test('build with no folder builds the demo into build_local', async () => {
  const site = new TestSite()
  expect((await site.build(['--strict'])).stdout).toContain('2 languages into build_local')
  expect(site.has('/ru/tags/')).toBe(true)
})

test.each(['en', 'ru'])('the %s demo shows every tag beside its source', (language) => {
  const text = ['index', 'built-in']
    .map((name) => readFileSync(`${demo}/source/docs/${language}/tags/${name}.md`, 'utf8'))
    .join('')
  const shown = [...text.matchAll(/!compare\n```md\n(.*?)\n```\n\n\1\n!endcompare/gs)]
    .map(([, source]) => source)
    .join('\n')
  expect(allTags.filter(({type}) => !new RegExp(`!${type}\\b`, 'm').test(shown))).toEqual([])
})

test('a folder that is no site gets one clear error', async () => {
  const {status, problems} = await new TestSite().run(['build', 'nowhere'])
  expect([status, problems]).toEqual([1, [expect.stringMatching(/^nowhere: error: This is not a site/)]])
})

test.each(['build', 'dev'])('%s with an environment in place of a folder names --env', async (command) => {
  const {status, problems} = await new TestSite(pages('en/index')).run([command, 'production'])
  expect([status, problems]).toEqual([1, [expect.stringContaining('write --env production')]])
})

test('the summary says what the sitemap needs, until baseUrl has a host', async () => {
  const site = new TestSite({...pages('en/index'), 'config.php': php("['baseUrl' => '/docs']")})
  expect((await site.build(['--strict'])).stdout).toContain('sitemap.xml: set baseUrl')
  site.write({'config.php': php("['baseUrl' => 'https://example.com/docs']")})
  expect((await site.build()).stdout).not.toContain('sitemap')
})

// util-linux's `script` lends the build a terminal.
test.skipIf(spawnSync('script', ['--version']).status !== 0)(
  'a build on a terminal shows progress, then a summary',
  () => {
    const {root} = new TestSite(pages('en/index'))
    const {stdout} = spawnSync('script', ['-qc', `"${process.execPath}" "${cli}" build`, '/dev/null'], {
      cwd: root,
      encoding: 'utf8'
    })
    expect(stdout).toMatch(/Markdown \[=+\] 1\/1.*Built 1 page/s)
  }
)

test('create writes a page and its menu entries, and never overwrites a page', async () => {
  const site = new TestSite({
    ...pages('en/index', 'en/api/api', 'en/loose/a'),
    'en/.settings.php': php("['menu' => ['api' => 'API']]")
  })
  const create = async (...args: string[]) => (await site.run(['create', ...args])).status
  expect(await create('en/guide/first-steps')).toBe(0)
  expect(await create('faq.md', '--category=false')).toBe(0)
  expect(await create('de/start')).toBe(0)
  expect(await create('en/news', '--category=true')).toBe(0)
  expect(await create('en/loose/b', '--category=true')).toBe(0)
  expect((await new TestSite().run(['create', site.file('en/api/v2.md')])).status).toBe(0)
  expect(
    ['en/faq.md', 'en/news/index.md', 'source/docs/de/start.md'].filter((path) => !existsSync(site.file(path)))
  ).toEqual([])
  expect(readdirSync(site.file('en/guide')).sort()).toEqual(['.settings.php', 'first-steps.md'])

  const before = snapshot(site.root)
  for (const path of ['en/faq', 'en/api', 'en/api/index', '../outside', 'en/_draft'])
    expect(await create(path), path).toBe(1)
  expect(await create('en/new', '--category=maybe')).toBe(1)
  expect(snapshot(site.root)).toEqual(before)

  await site.build(['--strict'], {CATEGORY: 'true'})
  expect(site.menu('/en/', 'top-menu')).toEqual([
    'API /en/api/',
    'Guide /en/guide/first-steps/',
    'Faq /en/faq/',
    'News /en/news/',
    'Loose /en/loose/b/'
  ])
  expect(site.menu('/en/api/', 'sidebar')).toEqual(['API /en/api/', 'V2 /en/api/v2/'])
})

test("create keeps a settings file's encoding, and writes nothing when that file is broken", async () => {
  const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')
  const site = new TestSite({'ru/.settings.yaml': utf16('menu:\r\n  а: А\r\n'), 'en/.settings.php': '<?php return [;'})
  await site.run(['create', 'ru/б'])
  expect(readFileSync(site.file('ru/.settings.yaml'))).toEqual(utf16('menu:\r\n  а: А\r\n  б: Б\r\n'))
  expect((await site.run(['create', 'en/a'])).status).toBe(1)
  expect(existsSync(site.file('en/a.md'))).toBe(false)
})

// In each file, « and » enclose what is to be added.
test.each([
  [
    'php',
    "<?php // я\nreturn [\n\t'menu' => array(\n\t\t'a' => 'A'«,» // one, two\n«\t\t'n' => 'N',\n»\t),\n\t// 'x' => [],\n];"
  ],
  ['php', "\uFEFF<?php\r\nreturn [\r\n  'menu' => [\r\n    'a' => 'A',\r\n«    'n' => 'N',\r\n»  ]\r\n];\r\n"],
  ['php', "<?php return ['menu' => ['a' => 'A'«, 'n' => 'N'»]];"],
  ['php', "<?php return ['menu' => [«'n' => 'N'»]];"],
  ['php', "<?php\nreturn [\n  'title' => 'T',\n«  'menu' => [\n      'n' => 'N',\n  ],\n»];"],
  ['php', "<?php $menu = ['a' => 'A'«, 'n' => 'N'»]; return ['menu' => $menu];"],
  ['php', "<?php return ['menu' => ['n' => 'Mine']];"],
  ['yaml', '# top\nmenu:\n    a:   "A"  # one\n«    n: N\n»\n# next\ntitle: T\n'],
  ['yaml', 'menu:\n  a: A«\n  n: N\n»'],
  ['yaml', 'menu:\n- a\n«- n\n»'],
  ['yaml', 'menu: {a: A«, n: N» }\n'],
  ['yaml', 'menu:\n«  n: N\n»title: T\n'],
  ['yaml', 'title: T\n«menu:\n  n: N\n»']
])('a menu entry leaves the rest of a %s file as it was: %j', (format, text) => {
  expect(withMenuEntry(text.replace(/«.*?»/gs, ''), `.settings.${format}`, 'n', 'N')).toBe(text.replace(/[«»]/g, ''))
})
