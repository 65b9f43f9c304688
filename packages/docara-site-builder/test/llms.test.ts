import {expect, test} from 'vitest'
import {snapshot, TestSite} from './site.js'

const config = `import {appendFileSync} from 'node:fs'
  const log = () => (_, file) => appendFileSync('log', file.stem)
  export default {
    llms: true, reuse: true, siteName: 'Kettle', siteDescription: 'It boils.', baseUrl: 'https://a.dev/d',
    variables: {ed: 'cloud'}, remarkPlugins: [log]
  }`
const files = {
  'docara.config.ts': config,
  'en/.settings.yaml': 'menu:\n  guide: Guide\n  about: About',
  'en/index.md':
    '---\ntitle: Home\ndescription: The start.\n---\n\n[b](guide/b.md#b) ![i](/assets/a(1).svg)\n\n!if ed=team\nsecret\n!endif',
  'en/about.md': '# About',
  'en/draft.md': '---\ndraft: true\n---\nsecret',
  'en/guide/.settings.yaml': 'menu:\n  b: B\n  a: A',
  'en/guide/a.md': '# A\n\n!if output=markdown\n!include /source/_parts/p.md\n!else\nfor html\n!endif',
  'en/guide/b.md': '# B\n\n!callout tip\n> [!NOTE]\n> a_b\n!endcallout',
  'ru/index.md': '# Дом\n\n!details\nа\n!enddetails',
  'source/_parts/p.md': 'for markdown',
  'source/assets/a(1).svg': '<svg/>'
}
const production = ['--env', 'production', '--out', 'build_local']

test('each page has a copy, whose links work, and names it', async () => {
  const site = new TestSite(files)
  expect((await site.build(production)).problems).toEqual([])
  expect(site.html('/en/index.md')).toBe(
    '# Home\n\n[b](https://a.dev/d/en/guide/b/index.md#b) ![i](https://a.dev/d/assets/a%281%29.svg)\n'
  )
  expect(site.html('/en/guide/b/index.md')).toBe('# B\n\n> [!TIP]\n>\n> > [!NOTE]\n> > a_b\n')
  expect(site.html('/en/guide/a/index.md')).toBe('# A\n\nfor markdown\n')
  expect(site.article('/en/guide/a/')).toContain('for html')
  expect(site.html('/ru/index.md')).toContain('**Подробнее**')
  expect(site.html('/en/')).toContain('<link rel="alternate" type="text/markdown" href="/d/en/index.md">')
  expect(site.article('/en/')).toContain('href="/d/en/guide/b/#b"')
  expect(Object.values(snapshot(site.out, /^\.|\.html$/)).join()).not.toContain('secret')
})

test('each language has llms.txt in the order of its menu', async () => {
  const site = new TestSite(files)
  await site.build(production)
  const link = (title, path) => `- [${title}](https://a.dev/d/${path}index.md)`
  const index = `# Kettle\n\n> It boils.\n\n## Docs\n\n${link('Home', 'en/')}: The start.\n\n## Guide\n\n${link('B', 'en/guide/b/')}\n${link('A', 'en/guide/a/')}\n\n## About\n\n${link('About', 'en/about/')}\n`
  expect(site.html('/en/llms.txt')).toBe(index)
  expect(site.html('/llms.txt')).toBe(`${index}\n## Optional\n\n- [Русский](https://a.dev/d/ru/llms.txt)\n`)
  expect(site.html('/ru/llms.txt')).toContain(link('Дом', 'ru/'))
  expect(site.html('/en/llms-full.txt').match(/^# .*/gm)).toEqual(['# Home', '# B', '# A', '# About'])
})

test('copies are cached, follow their own parts, and go with the setting', async () => {
  const site = new TestSite(files)
  await site.build()
  site.write({log: '', 'source/_parts/p.md': 'new'})
  await site.build()
  expect([site.read('log'), site.html('/en/guide/a/index.md')]).toEqual(['a', '# A\n\nnew\n'])
  site.write({'docara.config.ts': config.replace('llms: true', 'llms: false')})
  await site.build()
  expect([site.has('/llms.txt'), site.has('/en/index.md'), site.html('/en/').includes('copy-page')]).toEqual([
    false,
    false,
    false
  ])
})
