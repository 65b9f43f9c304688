import {cpSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {fromRoot, run, tempFolder, writeFiles} from '../../../test/support/files'

const example = (...parts) => fromRoot('examples/site-builder', ...parts)

function build(files = {}, ...flags) {
  const site = tempFolder()
  cpSync(example('site'), site, {recursive: true})
  writeFiles(site, files)
  const read = (path) => readFileSync(join(site, 'build_local', path), 'utf8')
  const html = (url) => read(`${url}index.html`)
  const links = (url, menu) => {
    const nav = new RegExp(`<nav class="${menu}">.*?</nav>`).exec(html(url))?.[0] ?? ''
    return [...nav.matchAll(/href="(.*?)"/g)].map(([, href]) => href)
  }
  return {...run(process.execPath, [example('dist/main.js'), '.', ...flags], site), read, html, links}
}

test('each language has its pages at pretty URLs, with tags and one menu', () => {
  const {status, stderr, html, links, read} = build()
  expect([status, stderr]).toEqual([0, ''])
  expect(html('/')).toContain('url=/en/')
  expect(html('/en/')).toMatch(/docara-card.*href="\/en\/guide\/bed\/"/s)
  expect(html('/en/guide/')).toContain('href="/en/guide/sowing/#through-the-year"')
  expect(html('/en/guide/sowing/')).toMatch(/id="through-the-year".*<section class="season"><strong>Spring/s)
  expect(read('tags.css')).toContain('.docara-callout')

  expect(links('/en/', 'top')).toEqual([])
  expect(links('/en/', 'side')).toEqual([
    '/en/guide/',
    '/en/guide/bed/',
    '/en/guide/sowing/',
    '/en/reference/',
    '/en/reference/spacing/'
  ])
  expect(links('/ru/', 'side')).toEqual(['/ru/guide/', '/ru/guide/bed/'])
  expect(links('/en/guide/bed/', 'languages')).toEqual(['/en/guide/bed/', '/ru/guide/bed/'])
  expect(links('/en/guide/sowing/', 'languages')).toEqual(['/en/guide/sowing/', '/ru/'])
})

test('in category mode the sidebar has the page’s own category', () => {
  const {links} = build({'docs/en/a/b.md': '', 'docs/en/z.md': '---\norder: 0\n---'}, '--category')
  expect(links('/en/guide/bed/', 'top')).toEqual(['/en/z/', '/en/guide/', '/en/reference/', '/en/a/b/'])
  expect(links('/en/guide/bed/', 'side')).toEqual(['/en/guide/', '/en/guide/bed/', '/en/guide/sowing/'])
})

test('odd names and titles survive, and assets are copied', () => {
  const {stderr, html, read} = build({
    'docs/en/c#.md': '---\ntitle: <b>\n---\n![a](<я b.svg>) [c](c%23.md)',
    'docs/en/я b.svg': '<svg/>'
  })
  expect(stderr).toBe('')
  expect(html('/en/c#/')).toMatch(/<h1>&#x3C;b><\/h1>.*src="\/en\/%D1%8F%20b.svg".*href="\/en\/c%23\/"/s)
  expect(read('en/я b.svg')).toBe('<svg/>')
})

test.each([
  [
    'an unclosed tag',
    {'docs/en/a.md': '---\ntitle: a\n---\n!season'},
    0,
    'docs/en/a.md:4: warning: `!season` is not closed'
  ],
  ['a broken link', {'docs/en/a.md': '\n[b](b.md)'}, 0, 'docs/en/a.md:2: warning: There is no file `b.md`'],
  ['bad front matter', {'docs/en/a.md': '---\na: [\n---'}, 0, 'docs/en/a.md:1: warning: The front matter is ignored'],
  ['two pages at one URL', {'docs/en/guide.md': ''}, 0, 'warning: guide.md has this URL too'],
  ['a broken config', {'docara.config.ts': '\nexport default {a b}'}, 1, 'docara.config.ts:2: error: Expected']
])('%s is reported', (_, files, status, text) => {
  expect(build(files)).toMatchObject({status, stderr: expect.stringContaining(text)})
})

test('it stays within 300 lines, and apart from the full builder', () => {
  const files = [...readdirSync(example('src')).map((name) => `src/${name}`), 'site/docara.config.ts']
  const code = files.map((name) => readFileSync(example(name), 'utf8')).join('')
  expect(code.split('\n').length).toBeLessThanOrEqual(300)
  expect(code).not.toMatch(/docara-site-builder|\/internal|packages\//)
})
