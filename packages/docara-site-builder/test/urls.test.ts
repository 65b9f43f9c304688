import {beforeAll, expect, test} from 'vitest'
import {directionOf, langOf} from '../dist/site/language-tags.js'
import {expectProblems, pages, TestSite} from './site.js'

const litter = ['Thumbs.db', '#page.md#', 'desktop.ini', 'page.md.bak', 'page.md.orig', '~$plan.docx']
const site = new TestSite({
  ...pages(
    'en/index',
    'en/start/index',
    'en/start/page',
    'en/api/api',
    'en/both/index',
    'en/both/both',
    'ru/start/page'
  ),
  ...pages('en/_draft', 'en/_hidden/page', 'source/_notes/page', 'source/about'),
  'en/long.markdown': 'No heading.',
  'en/moved.md': '---\npermalink: /elsewhere/v1.2\n---\n',
  'en/file.md': '---\npermalink: en/legacy.html\n---\n',
  'en/start/logo.png': Buffer.from([0x89, 0, 0xff]),
  'en/_hidden/secret.txt': '',
  'en/.settings.yaml': '',
  'source/assets/site.css': 'a {}',
  'source/.nojekyll': '',
  ...Object.fromEntries(litter.map((name) => [`en/${name}`, ''])),
  ...pages('en/notes/README', 'en/start/readme', 'ar/index'),
  'source/helpers/CustomTags/Unused.ts': '',
  'source/list.edge':
    "@foreach(collections['docs-ru'] as doc){{ doc.title }} {{ doc.getPath() }} {{ doc.getFilename() }}@endforeach {{ Object.keys(page.collections) }}",
  'docara.config.ts': "export default {defaultLocale: 'ru', baseUrl: 'https://example.com/docs/'}"
})
beforeAll(() => site.build(['--strict']))

test.each([
  ['en/index', '/en/'],
  ['en/start/index', '/en/start/'],
  ['en/start/page', '/en/start/page/'],
  ['en/api/api', '/en/api/'],
  ['en/both/index', '/en/both/'],
  ['en/both/both', '/en/both/both/'],
  ['source/about', '/about/']
])('%s.md is served at %s', (source, url) => {
  expect(site.article(url)).toContain(`>${source}<`)
})

test('a page with no title gets its name as its heading', () => {
  expect(site.article('/en/long/')).toBe('<h1>long</h1>\n<p>No heading.</p>')
})

test('a permalink moves a page, and its menu entry follows', () => {
  expect(['/elsewhere/v1.2/', '/en/legacy.html', '/en/moved/'].map((path) => site.has(path))).toEqual([
    true,
    true,
    false
  ])
  expect(site.menu('/en/', 'sidebar')).toContain('moved /docs/elsewhere/v1.2/')
})

test('assets are copied; underscored files, settings and code are not', () => {
  expect(['/en/start/logo.png', '/assets/site.css', '/.nojekyll'].filter((path) => !site.has(path))).toEqual([])
  const left = ['/en/_draft', '/en/_hidden', '/_notes', '/en/.settings.yaml', '/helpers', '/en/api/api']
  expect(left.filter((path) => site.has(path))).toEqual([])
})

test('what file managers and editors leave behind is not published', () => {
  expect(litter.filter((name) => site.has(`/en/${name}`))).toEqual([])
})

test('a folder with no other landing page leads to its README, which keeps its URL', () => {
  expect(site.html('/en/notes/')).toContain('url=/docs/en/notes/README/')
  expect(site.article('/en/notes/README/')).toContain('en/notes/README')
  expect(site.article('/en/start/')).toContain('en/start/index')
})

test('a language that is written from right to left says so', () => {
  expect(site.html('/ar/')).toContain('<html lang="ar" dir="rtl">')
  expect(site.html('/en/')).toContain('<html lang="en">')
  expect(['he', 'fa_IR', 'ckb', 'az-Arab', 'az', 'no such'].map((code) => directionOf(langOf(code, []))).join()).toBe(
    'rtl,rtl,rtl,rtl,ltr,ltr'
  )
})

test('templates see a collection for each language', () => {
  expect(site.html('/list/')).toBe('ru/start/page /ru/start/page/ page docs-ru,docs-ar,docs-en')
})

test('the root leads to the default language, at its first page when it has no landing page', () => {
  for (const path of ['/', '/ru/']) expect(site.html(path)).toContain('content="0; url=/docs/ru/start/page/"')
})

test('the language switch keeps the page where it exists', () => {
  expect(site.menu('/en/start/page/', 'languages')).toEqual([
    'Русский /docs/ru/start/page/',
    'العربية /docs/ar/',
    'English /docs/en/start/page/'
  ])
  expect(site.menu('/ru/start/page/', 'languages')).toContain('English /docs/en/start/page/')
  expect(site.menu('/en/api/', 'languages')).toContain('Русский /docs/ru/start/page/')
})

test('the sitemap lists pages by their full URLs, and neither redirects nor the 404 page', () => {
  const urls = [...site.html('/sitemap.xml').matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url)
  expect(urls).toHaveLength(15)
  expect(urls).toContain('https://example.com/docs/en/start/page/')
  expect(site.html('/404.html')).toContain('Страница не найдена')
})

test('a file at the place of a search index is an error', async () => {
  const site = new TestSite({...pages('en/index'), 'source/pagefind/en/pagefind.js': '', 'source/pagefind/a.txt': ''})
  expectProblems((await site.run(['build'])).problems, [['source/pagefind/en/pagefind.js', 'The search index']])
})

test('a page that has no text to index is still in the search index', async () => {
  const site = new TestSite({...pages('en/index'), 'en/stub.md': '---\ntitle: Stub\n---\n', 'en/list.edge': 'List'})
  await site.build()
  expect(JSON.parse(site.html('pagefind/en/pagefind-entry.json')).languages.en.page_count).toBe(3)
})
