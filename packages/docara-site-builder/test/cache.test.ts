import {rmSync} from 'node:fs'
import {expect, test} from 'vitest'
import {type Files, pages, snapshot, TestSite} from './site.js'

const notPages = /^\.docara-|^pagefind/
const tagFile = 'source/helpers/CustomTags/Note.ts'
const files = {
  ...pages('en/b', 'ru/index'),
  'en/index.md': '# Home\n\n[b](b.md) [c](c.md)\n\n!note\nx\n!endnote\n\n````md\n```css\na { color: red }\n```\n````',
  'en/a.md': '```css\na { color: red }\n```',
  [tagFile]:
    "import {name} from '../name.ts'\nexport default {type: 'note', htmlTag: name, baseAttrs: {title: process.env.NOTE ?? ''}}",
  'source/helpers/name.ts': "export const name = 'aside'",
  'docara.config.ts': "export default {tags: ['Note']}"
}

async function expectSameAsCold(site: TestSite) {
  rmSync(site.file('cold'), {recursive: true, force: true})
  const [cached, cold] = [await site.build(), await site.build(['--out', 'cold'])]
  expect(snapshot(site.out, notPages)).toEqual(snapshot(site.file('cold'), notPages))
  expect(cached.problems).toEqual(cold.problems)
}

/** Each change has to reach the home page, and to leave the output as a cold build would. */
async function expectEachToShow(site: TestSite, changes: Files[]) {
  for (const change of changes) {
    const before = site.html('/en/')
    site.write(change)
    await expectSameAsCold(site)
    expect(site.html('/en/'), Object.keys(change)[0]).not.toBe(before)
  }
}

test('a cached build equals a cold one after every kind of change', async () => {
  const site = new TestSite(files)
  await site.build()
  await expectEachToShow(site, [
    {'en/index.md': files['en/index.md'].replace('color', 'top')},
    {'en/b.md': '---\ntitle: Moved\npermalink: moved\n---', 'en/c.md': 'New'},
    {'en/.settings.yaml': 'menu:\n  c: First', 'en/.lang.yaml': 'next: Onward'},
    {'source/_core/_partials/pager.edge': 'Pager'},
    {'source/helpers/name.ts': "export const name = 'section'"},
    {'.env': 'NOTE=env'},
    {'docara.config.ts': "export default {baseUrl: '/base', category: true, tags: [{type: 'note', htmlTag: 'nav'}]}"}
  ])
})

test('a second build renders only the page that changed', async () => {
  const site = new TestSite({
    'en/a.md': '!log[a]',
    'en/b.md': '!log[b]',
    'docara.config.ts': `import {appendFileSync} from 'node:fs'
      export default {tags: [{type: 'log', renderer: (node) => appendFileSync('log', node.meta.innerRaw)}]}`
  })
  await site.build()
  expect((await site.build()).stdout).toContain(' 0 files changed')
  site.write({'en/b.md': '!log[c]'})
  await site.build()
  expect(site.read('log')).toBe('abc')
})

test('a damaged cache, list of files or output is rebuilt', async () => {
  const site = new TestSite(files)
  await site.build()
  const cacheFile = 'build_local/.docara-cache/pages'
  const cache = site.read(cacheFile)
  const before = snapshot(site.out, notPages)
  expect(cache).toContain('>Home<')
  const damages: Files[] = [
    {[cacheFile]: cache.replace('>Home<', '>Hume<')},
    {[cacheFile]: cache.slice(0, 200), 'build_local/en/b/index.html': 'edited'},
    {[cacheFile]: '', 'build_local/.docara-files.json': '{"files": [{"path": "../docara.config.ts", "hash": ""}]}'}
  ]
  for (const damage of damages) {
    site.write(damage)
    site.remove('build_local/pagefind/en/pagefind.js')
    await site.build()
    expect(snapshot(site.out, notPages)).toEqual(before)
    expect(site.has('/pagefind/en/pagefind.js')).toBe(true)
    expect(site.read(cacheFile)).toBe(cache)
  }
})

test('plugins run, and the cache follows their code, their options and the path of a page', async () => {
  const config = (word: string) => `import remarkMath from 'remark-math'
    import rehypeKatex from 'rehype-katex'
    import sign from './sign.js'
    export default {remarkPlugins: [remarkMath, [sign, '${word}']], rehypePlugins: [[rehypeKatex, {output: 'mathml'}]]}`
  const plugin = (mark: string) => `export default (word) => async (tree, file) => {
    tree.children.push({type: 'html', value: '<a href="b.md">' + word + file.stem + '${mark}</a>'})
  }`
  const page = '## On $x$'
  const site = new TestSite({
    'en/a.md': page,
    'en/b.md': page,
    'docara.config.js': config('by '),
    'sign.js': plugin('.')
  })
  await site.build(['--strict'])
  expect(site.article('/en/a/')).toMatch(/id="on-x".*<math.*<a href="\/en\/b\/">by a\.</s)
  expect(site.article('/en/b/')).toContain('by b.')
  site.write({'sign.js': plugin('!')})
  await site.build()
  expect(site.article('/en/a/')).toContain('by a!')
  site.write({'docara.config.js': config('from ')})
  await site.build()
  expect(site.article('/en/a/')).toContain('from a!')
})

test('with the theme alone, kept pages equal cold ones after every kind of change', async () => {
  const site = new TestSite({
    ...pages('en/b', 'ru/index'),
    'en/index.md': '[b](b.md#caf\u00e9)',
    'en/lost.md': '---\nsection: x\n---\nText'
  })
  await site.build()
  await expectEachToShow(site, [
    {'en/b.md': '# en/b\n\n## Cafe\u0301'},
    {'en/b.md': '# Renamed', 'en/c.md': ''},
    {'en/.lang.yaml': 'next: Onward'},
    {'config.php': "<?php return ['favicon' => 'a.png'];"}
  ])
})
