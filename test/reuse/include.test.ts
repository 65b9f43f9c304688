import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {compileSync, evaluateSync} from '@mdx-js/mdx'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import render from 'remark-docara-tags/render'
import reuse from 'remark-docara-tags/reuse'
import remarkMath from 'remark-math'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {fromRoot, run, tempFolder} from '../support/files'
import {project} from './project'

describe('a part is as if written in place', () => {
  const indented = (text) => text.replaceAll('\n', '\n  ')
  test.each([
    ['alone', '@', '# A\n\n*b* | c'],
    ['in a list item', '- a\n- @', 'one\n\ntwo', indented],
    ['in a tight list item', '- a\n- @', 'one'],
    ['among items', '1. a\n@\n3. c', '2. b'],
    ['among items of another list', '- a\n\n@', '1. b\n2) c'],
    ['in a tab', '!tabs\n!tab A\n@\n!endtab\n!endtabs', '!callout\na\n!endcallout'],
    ['as a tab', '!tabs\n@\n!tab B\nb\n!endtab\n!endtabs', '!tab A\na\n!endtab'],
    ['as a title', '!callout\n@\nb\n!endcallout', '!title\n*a*\n!endtitle'],
    ['with the page’s syntax', '@', '$$\na\n$$\n\n| a |\n| - |'],
    ['with the page’s definitions', '@\n\n[b]: /b\n[^n]: Note', '[b], [*a* c][B], ![d][b], [b][] and[^n] \\[b]'],
    ['with definitions for the page', '[a][b] [b]\n\n@', '[b]: /b "B"']
  ])('%s', (_, page, part, place = String) => {
    const {html} = project({'docs/part.md': part}, {plugins: [remarkMath]})
    const written = html(page.replace('@', () => place(part)))
    for (const _ of ['parsed', 'from the cache']) expect(html(page.replace('@', '!include ./part.md'))).toBe(written)
  })

  test('within a line', () => {
    expect(project({'docs/a.md': '*b*\n'}).html('a !include[a.md] c')).toBe('<p>a <em>b</em> c</p>')
  })

  test.each(['---\ntitle: A\n---\nb', '\ufeff---\r\n---\r\nb', '+++\ntitle = "A"\n+++\nb'])(
    'but for its front matter: %j',
    (part) => {
      expect(project({'docs/a.md': part}).html('!include a.md')).toBe('<p>b</p>')
    }
  )
})

test('relative URLs lead where they did', () => {
  const part = `[a](b.md#c) ![d](../img/e.png?f) [g][h] [i](#j) [k](/l) [m](https://n) [o](../../docs/) [p](./)

[h]: ./h/

!card A href=q.md
!endcard
!video src=r.mp4 poster=s.png

<img src='t.png' srcset="u.png 1x, v.png 2x" alt="w.png">`
  const html = project({'shared/parts/a.md': part, 'shared/b.md': '!include parts/a.md'}).html('!include /shared/b.md')
  const urls = [...html.matchAll(/(?:href|src|poster|srcset|alt)="(.*?)"/g)].map(([, url]) =>
    url.replaceAll('../shared/parts', '~')
  )
  expect(urls).toEqual([
    ...['~/b.md#c', '../shared/img/e.png?f', 'd', '~/h/', '#j', '/l', 'https://n', './', '~/', '~/q.md'],
    ...['~/r.mp4', '~/s.png', '~/r.mp4', '~/t.png', '~/u.png 1x, ~/v.png 2x', 'w.png']
  ])
})

test('footnotes and definitions clash with nothing, even in a part that stands twice', () => {
  const {html} = project({'docs/a.md': '[x] a[^1]\n\n[x]: /!var[n]\n[^1]: Note !var[n]'})
  const page = html('[x] a[^1]\n\n!include a.md n=one\n!include a.md n=two\n\n[x]: /page\n[^1]: Note page')
  expect(page.match(/(?<=href="\/)\w+|(?<=Note )\w+/g)).toEqual(['page', 'one', 'two', 'page', 'one', 'two'])
  const ids = page.match(/ id="[^"]+"/g)
  expect([ids.length, new Set(ids).size]).toEqual([7, 7])
})

describe('a section', () => {
  const log = `# Log

## Next [up]
a[^n]

### Deeper
!include inner.md

## Café !badge[New]
b

## Next up
c

## Own {#mine}
!if x
## Hidden
!endif

[up]: /up
[^n]: See [down].
[down]: /down
[unused]: /unused`
  const files = {'docs/log.md': log.replace('[down].\n', '[down].\n\n'), 'docs/inner.md': '# Inner'}

  test('runs to the next heading of its level, with the definitions that it needs', () => {
    expect(project(files).markdown('!include log.md#next-up shift=1', true)).toBe(
      '### Next [up]\n\na[^n]\n\n#### Deeper\n\n## Inner\n\n[up]: /up\n\n[^n]: See [down].\n\n[down]: /down\n'
    )
  })

  test.each([
    ['log.md#next-up-1', '<h2>Next up</h2><p>c</p>'],
    ['"log.md#cafe\u0301" shift=-1', '<h1>Café'],
    ['"log.md"#mine x=no', '<h2>Own']
  ])('%s', (target, start) => {
    expect(project(files).html(`!include ${target}`).startsWith(start)).toBe(true)
  })

  test.each([
    ['log.md#next', /no section `#next`. The nearest is `#next-up`/],
    ['log.md#hidden', /no section `#hidden`/],
    ['log.md#', /no section `#`/],
    ['log.md #next-up', /cannot read `#next-up`/],
    ['log.md shift=a', /`shift` must be/],
    ['', /needs the path/]
  ])('%s is an error', (target, reason) => {
    expect(project(files).error(`\n!include ${target}`)).toMatch(new RegExp(`^docs/page.md:2: .*${reason.source}`))
  })

  test('of the page itself is no circle', () => {
    expect(project({'docs/page.md': '# A\n!include page.md#b\n# B\nb'}).html().match(/<p>b/g)).toHaveLength(2)
  })
})

test.each(['***', '# a', '- a', 'a\n\nb'])('within a line, a part of %j is an error', (part) => {
  expect(project({'docs/a.md': part}).error('a !include[a.md] b')).toMatch(/^docs\/page.md:1: .*a line of its own/)
})

describe('messages', () => {
  test('have the part’s file and line, and say where it was included', () => {
    const {run} = project({'docs/a.md': '---\nb: c\n---\n!endtabs\n!include ../b.md', 'b.md': '\n\n!tab A\n!endtab'})
    expect(run('---\na: b\n---\n!include a.md\n\n!endcards').messages).toEqual([
      expect.stringMatching(/^docs\/page.md:6: `!endcards`[^(]*$/),
      expect.stringMatching(/^docs\/a.md:4: `!endtabs` .*\(included from docs\/page.md:4\)$/),
      expect.stringMatching(/^b.md:3: `!tab` belongs .*\(included from docs\/a.md:5, included from docs\/page.md:4\)$/)
    ])
  })

  test('so have those of a renderer and of another plugin', () => {
    const tags = [{type: 'bad', renderer: () => null.a}]
    const {error, processor, file} = project({'docs/a.md': '\n!bad[]', 'docs/b.md': '\n\n*a*'}, {tags})
    expect(error('!include a.md')).toMatch(/^docs\/a.md:2: The `renderer`.*included from docs\/page.md:1/)
    const linter = () => (tree, file) => visit(tree, {tagName: 'em'}, (node) => void file.message('Stress', node))
    expect(String(processor().use(linter).processSync(file('!include b.md')).messages)).toMatch(
      /b\.md:3:1: Stress \(included/
    )
  })

  test('a circle shows its chain', () => {
    const {error} = project({
      'docs/a.md': '!include b.md',
      'docs/b.md': '\n!include a.md',
      'docs/page.md': '!include page.md'
    })
    expect(error('!include a.md')).toMatch(
      /^docs\/b.md:2: .*circle: docs\/page.md → docs\/a.md → docs\/b.md → docs\/a.md/
    )
    expect(error()).toMatch(/^docs\/page.md:1: .*circle: docs\/page.md → docs\/page.md$/)
  })
})

describe('files', () => {
  const text = 'Größe\r\n\r\n\tя\r\n'
  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['old Mac line endings', text.replaceAll('\n', '')]
  ])('may have %s', (_, content) => {
    const {html} = project({'docs/a.md': content})
    expect(html('!include a.md')).toBe('<p>Größe</p><pre><code>я\n</code></pre>')
    expect(html('!snippet a.md')).toContain('Größe\n\n\tя\n')
  })

  test('may have spaces, accents in either spelling, and a `#` in their names', () => {
    const {html} = project({'docs/de\u0301jà vu/C#.md': 'a', 'docs/C#/b.md': 'b'})
    expect(html('!include "déjà vu/C#.md"\n!include “./C#/b.md”')).toBe('<p>a</p><p>b</p>')
  })

  test.each([
    ['Latin-1', Buffer.from('a\né', 'latin1'), 2],
    ['UTF-16 with no mark', Buffer.from('ab', 'utf16le'), 1],
    ['Cyrillic UTF-16 with no mark', Buffer.from('да', 'utf16le'), 1],
    ['a picture', Buffer.from('89504e470d0a1a0a0000', 'hex'), 1]
  ])('%s is an error', (_, content, line) => {
    expect(project({'docs/a.md': content}).error('!include a.md')).toContain(
      `binary or has another encoding, from line ${line}`
    )
  })

  test.each([
    ['_parts/instal.md', 'there is no file `_parts/instal.md`. The nearest is `/docs/_parts/install.md`'],
    ['parts/install.md', 'The nearest is `/docs/_parts/install.md`'],
    ['install', 'The nearest is `/docs/_parts/install.md`'],
    ['_parts', '`_parts` is a folder']
  ])('a missing one names the nearest: %s', (path, reason) => {
    const {error} = project({'docs/_parts/install.md': '', 'old/install.md': '', 'docs/other.md': ''})
    expect(error(`!include ${path}`)).toContain(reason)
  })

  test('nothing outside the root is read', () => {
    const outside = tempFolder({'a.md': 'Outside'})
    const {root, error} = project({'docs/page.md': ''})
    symlinkSync(outside, join(root, 'docs/folder'))
    symlinkSync(join(outside, 'a.md'), join(root, 'docs/link.md'))
    for (const path of [
      `../../${outside.split('/').at(-1)}/a.md`,
      '/../a.md',
      'folder/a.md',
      'folder/absent.md',
      'link.md'
    ]) {
      expect(error(`!snippet ${path}`)).toMatch(/is outside the root.*`reuse: \{root\}`/)
    }
  })

  test('nor a secret, by its name, its content or a link', () => {
    const secrets = [
      '.env',
      '.env.local',
      'prod.env',
      '.ENV',
      '.git/config',
      'a/.git/HEAD',
      'id_rsa',
      'a.pem',
      'tls.key',
      '.ssh/config'
    ]
    const {root, error, html} = project({
      ...Object.fromEntries([...secrets, '.env.example', 'env.ts', '.gitignore'].map((name) => [name, 'A=1'])),
      'deploy.txt': '-----BEGIN OPENSSH PRIVATE KEY-----'
    })
    symlinkSync(join(root, '.env'), join(root, 'harmless.txt'))
    for (const name of [...secrets, 'deploy.txt', 'harmless.txt'])
      expect(error(`!snippet /${name}`), name).toContain('may hold secrets')
    for (const name of ['.env.example', 'env.ts', '.gitignore']) expect(html(`!snippet /${name}`)).toContain('A=1')
    expect(error('!snippet /id_rs')).not.toContain('id_rsa')
  })

  test.each([
    ['parts', (next) => `!include ${next}.md\n`.repeat(10), 'more than 5,000 parts'],
    [
      'text',
      (next) => `${'*a* *b*\n\n'.repeat(2000)}\n\n${`!include ${next}.md\n`.repeat(10)}`,
      'more than 200,000 nodes'
    ],
    [
      'letters',
      (next) => `${'a'.repeat(80_000)}\n\n${`!include ${next}.md\n`.repeat(10)}`,
      'more than 2,000,000 characters'
    ],
    ['variables', (next) => `!include ${next}.md a=${'!var[a]'.repeat(10)}`, 'more than 10,000 characters']
  ])('ten times the %s, ten deep, are refused in a small heap', (_, part, reason) => {
    const {root} = project({
      ...Object.fromEntries(Array.from({length: 10}, (_, n) => [`${n}.md`, part(n + 1)])),
      '10.md': 'a'
    })
    const code = `import {unified} from 'unified'; import parse from 'remark-parse'
      import reuse from 'remark-docara-tags/reuse'; import render from 'remark-docara-tags/render'
      const processor = unified().use([parse, [reuse, {root: ${JSON.stringify(root)}}], render])
      await processor.run(processor.parse('!include 0.md a=a'), '!include 0.md a=a').catch(({reason}) => console.log(reason))`
    const {stdout, status} = run(
      process.execPath,
      ['--max-old-space-size=512', '--input-type=module', '-e', code],
      fromRoot('test')
    )
    expect([status, stdout]).toEqual([0, expect.stringContaining(reason)])
  })
})

describe('in MDX', () => {
  const options = (root) => ({remarkPlugins: [[reuse, {root, variables: {v: '{1}'}}], render]})

  test('a part’s JSX and exports work, also twice', () => {
    const {root} = project({
      'docs/a.mdx': 'export const n = 2\n\n<Box title="!var[v]">{n} !var[v]</Box>\n\n<a href="b">c</a>'
    })
    const page = {path: join(root, 'page.mdx'), value: '!include docs/a.mdx\n\n- !include docs/a.mdx'}
    const {default: Page} = evaluateSync(page, {...runtime, ...options(root)})
    const components = {Box: (props) => runtime.jsx('div', props), a: 'u'}
    const part = '<div title="{1}">2 {1}</div><a href="./docs/b">c</a>'
    expect(renderToStaticMarkup(runtime.jsx(Page, {components})).replaceAll('\n', '')).toBe(
      `${part}<ul><li>${part}</li></ul>`
    )
  })

  test('its imports lead where they did, and none is declared twice', () => {
    const {root} = project({'parts/a.mdx': "import B, {C, D as E} from './b.js'\n\n<B /><C /><E />"})
    const value = "import {C} from './parts/b.js'\n\n!include parts/a.mdx\n!include parts/a.mdx"
    expect(
      String(compileSync({path: join(root, 'page.mdx'), value}, options(root))).match(/^import .*b\.js.*/gm)
    ).toEqual(["import {C} from './parts/b.js';", "import B, {D as E} from './parts/b.js';"])
  })

  test('a syntax error has the part’s file and line', () => {
    const {root} = project({'a.mdx': '\n\nb {c d}'})
    const compile = () => compileSync({path: join(root, 'page.mdx'), value: '!include a.mdx'}, options(root))
    expect(compile).toThrow(expect.objectContaining({file: join(root, 'a.mdx'), line: 3}))
  })
})

describe('what is left out counts for nothing', () => {
  const html = (files, page) => project(files, {variables: {off: false}}).html(page)

  test('a section takes its definitions with their conditions', () => {
    const part =
      '# One\n\n[a][x] b[^n]\n\n# Two\n\n!if off\n[x]: /SECRET\n\n[^n]: SECRET\n!else\n[x]: /public\n\n[^n]: public\n!endif'
    expect(html({'docs/a.md': part}, '!include a.md#one').match(/SECRET|public|Two/g)).toEqual(['public', 'public'])
  })

  test('a label is free if its definition is gone, and a footnote without one is text', () => {
    const page = '[a][x] b[^n]\n\n!if off\n[x]: /secret\n[^n]: c\n!else\n!include a.md\n!endif'
    expect(html({'docs/a.md': '[x]: /public'}, page)).toBe('<p><a href="/public">a</a> b[^n]</p>')
  })

  test('steps start at the first number', () => {
    expect(html({}, '!if off\n1. a\n!endif\n2. b')).toBe('<ol><li>b</li></ol>')
  })
})

test.each(['---\n\n## A\n\nb\n\n---\n\nc', '---\n**Note:** a\n\n---', '---\n[a](https://b)\n\n---'])(
  'text between two rules is no front matter: %j',
  (part) => {
    expect(project({'docs/a.md': part}).markdown('!include a.md', true)).toMatch(/## A|Note|\[a\]/)
  }
)

test('a link to a heading of its own file follows that heading', () => {
  const {markdown} = project({'docs/a.md': '# Options\n\n[b](#options)'})
  expect(markdown('!include a.md\n# Options\n[c](#options)', true).match(/\(#.*\)/g)).toEqual([
    '(#options)',
    '(#options-1)'
  ])
})

test('an MDX section has its file’s imports and exports, but not its layout', () => {
  const {root} = project({'a.mdx': 'import B from "./b.js"\nexport const c = 1\nexport default B\n\n# D\n\n<B>{c}</B>'})
  const page = {path: join(root, 'docs/page.mdx'), value: '!include ../a.mdx#d\n!include ../a.mdx#d'}
  const code = String(compileSync(page, {remarkPlugins: [[reuse, {root}], render]}))
  expect(code.match(/import B.*|export const c|MDXLayout = B/g)).toEqual(['import B from "../b.js";', 'export const c'])
})
