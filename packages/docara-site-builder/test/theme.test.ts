import {readdirSync, readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {expectProblems, type Files, pages, TestSite} from './site.js'

const inDocs = (files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`source/docs/${path}`, text]))
const config = (baseUrl: string): Files => ({'config.php': `<?php return ['baseUrl' => '${baseUrl}'];`})

test('each shipped language has every label', () => {
  const folder = new URL('../theme/labels/', import.meta.url)
  const keysOf = (name: string): string[] => Object.keys(JSON.parse(readFileSync(new URL(name, folder), 'utf8')))
  expect(keysOf('ru.json')).toEqual(expect.arrayContaining(keysOf('en.json')))
  for (const name of readdirSync(folder)) if (name !== 'en.json') expect(keysOf(name), name).toEqual(keysOf('ru.json'))
})

test("a page's words are in its language, footnotes too, unless the site has its own", async () => {
  const words = {
    en: ['Search', 'Tip', 'Footnotes', 'Back to reference'],
    es6: ['Search', 'Tip', 'Footnotes', 'Back to reference'],
    de: ['Suchen', 'Tipp', 'Fußnoten', 'Zurück zum Verweis'],
    fr: ['Rechercher', 'Astuce', 'Notes', 'Retour'],
    es: ['Buscar', 'Consejo', 'Notas al pie', 'Volver a la referencia'],
    'pt-BR': ['Pesquisar', 'Dica', 'Notas de rodapé', 'Voltar à referência'],
    zh_CN: ['搜索', '提示', '脚注', '返回引用'],
    'zh-TW': ['搜尋', '提示', '註腳', '返回引用'],
    ja: ['検索', 'ヒント', '脚注', '参照元に戻る']
  }
  const text = '> [!TIP]\n> a[^1] b[^1]\n\n[^1]: c'
  const files = Object.fromEntries(Object.keys(words).map((code) => [`${code}/index.md`, text]))
  const site = new TestSite(inDocs({...files, 'fr/.lang.yaml': 'footnotes: Notes\nbackToReference: Retour'}))
  await site.build(['--strict'])
  for (const [code, [search, tip, footnotes, back]] of Object.entries(words)) {
    for (const part of [`placeholder="${search}"`, `>${tip}<`, `>${footnotes}</h2>`, `"${back} 1"`, `"${back} 1-2"`])
      expect(site.html(`/${code}/`)).toContain(part)
  }
})

test("each language has a 404 page, unless that would hide the site's own", async () => {
  const site = new TestSite({...inDocs(pages('en/index', 'de/index')), ...config('https://example.com/x')})
  await site.build(['--strict'])
  expect(site.html('/de/404.html')).toMatch(
    /<html lang="de".*<title>Seite nicht.*Seite nicht gefunden<\/h1>\s*<a href="\/x\/de\/">Startseite/s
  )
  expect(site.html('/de/404.html')).not.toMatch(/canonical|og:|rel="alternate"/)
  expect(site.html('/404.html')).toContain('Page not found')
  expect(site.html('/sitemap.xml')).not.toContain('404')
  site.write({'source/missing.md': '---\npermalink: 404.html\n---\nOurs'})
  await site.build(['--strict'])
  expect([site.has('/de/404.html'), site.has('/en/404.html')]).toEqual([false, false])
})

test.each(['https://example.com/x', '/x'])('the head names translations and a preview, under %s', async (base) => {
  const site = new TestSite({
    ...inDocs(pages('en/only', 'pt_BR/a', 'de/other', 'v2/a')),
    'en/a.md': '---\ntitle: A "b"\ndescription: C & D\nimage: assets/a.png\n---',
    ...config(base)
  })
  await site.build()
  const found = (path: string, pattern: RegExp): string[] =>
    [...site.html(path).matchAll(pattern)].map(([, name, value]) => `${name} ${value}`)
  const alternate = /<link rel="alternate" hreflang="(.*?)" href="(.*?)">/g
  expect(found('/en/a/', alternate)).toEqual([`en ${base}/en/a/`, `pt-BR ${base}/pt_BR/a/`])
  expect(found('/pt_BR/a/', alternate)).toEqual(found('/en/a/', alternate))
  expect(found('/en/only/', alternate)).toEqual([])
  expect(found('/en/a/', /property="og:(title|description|url|image)" content="(.*?)"/g)).toEqual([
    'title A &quot;b&quot;',
    'description C &amp; D',
    ...(base === '/x' ? [] : [`url ${base}/en/a/`]),
    `image ${base}/assets/a.png`
  ])
})

test('a folder that is no language is named as none, and an info message says how it was taken', async () => {
  const site = new TestSite({
    ...inDocs(pages('de/a', 'fil/a', 'api/a', 'v2/a')),
    'docara.config.ts': "export default {locales: {de: 'Deutsch', v2: 'Version 2'}}"
  })
  expectProblems((await site.build(['--strict'])).infos, [['api', '"api" is no language code']])
  for (const path of ['/api/a/', '/api/', '/api/404.html', '/v2/a/', '/de/a/']) {
    expect(site.html(path), path).toContain('<html lang="de">')
    expect(site.html(path), path).not.toMatch(/lang="(?:api|v2)"/)
  }
  expect(site.html('/api/a/')).toContain('<link rel="alternate" hreflang="fil"')
})

test('the image of a link preview is resolved and checked as one in the page is', async () => {
  const images = {
    dot: ['./my pic.png', '/x/en/guide/my%20pic.png'],
    beside: ['my pic.png', '/x/en/guide/my%20pic.png'],
    up: ['../../../assets/a.png', '/x/assets/a.png'],
    root: ['assets/a.png', '/x/assets/a.png'],
    based: ['/x/assets/a.png', '/x/assets/a.png'],
    gone: ['./gone.png'],
    made: ['og/made.png', '/x/og/made.png']
  }
  const site = new TestSite({
    ...Object.fromEntries(
      Object.entries(images).map(([name, [image]]) => [`en/guide/${name}.md`, `---\ntitle: A\nimage: ${image}\n---`])
    ),
    'en/guide/my pic.png': '',
    'source/assets/a.png': '',
    ...config('https://example.com/x')
  })
  for (const _ of ['cold', 'cached']) {
    const {problems, infos} = await site.build()
    expectProblems(problems, [['en/guide/gone.md:3', '"./gone.png" leads to no page or file']])
    expectProblems(infos, [['en/guide/made.md:3', 'is no file of the site']])
  }
  for (const [name, [, url]] of Object.entries(images)) {
    const image = /og:image" content="(.*?)"/.exec(site.html(`/en/guide/${name}/`))?.[1]
    expect(image, name).toBe(url && `https://example.com${url}`)
  }
})
