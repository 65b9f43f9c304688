import {join} from 'node:path'
import remarkDirective from 'remark-directive'
import auto from 'remark-docara-tags/auto'
import reuse from 'remark-docara-tags/reuse'
import {allTags} from 'remark-docara-tags/tags'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {tempFolder} from '../support/files'
import {toPlain} from './support'

const page = `---
title: A_b [c]
---

Setext
======

> [!NOTE]
> snake_case @ and $a_1 * b$

:::tip[Title]
+ one @
+ two __b__ &copy;

:::

$$
x_1 * \\{y\\}
$$

|a|b|
|-|-|
|1|2|


1) www.a.com [d]  
   next

[d]: </a b> 'T'`

describe.each([
  ['no other plugin', []],
  ['the plugins of those syntaxes', [remarkGfm, remarkFrontmatter, remarkMath, remarkDirective]]
])('with %s', (_, plugins) => {
  test('a page without tags stays as it is', () => expect(toPlain(page, allTags, plugins)).toBe(page))
  test.each(['\n', '\r\n'])('and so does the text around tags, with %j', (ending) => {
    const result = toPlain(page.replaceAll('@', '!kbd[k]').replaceAll('\n', ending), allTags, plugins)
    expect(result.replace('\n\n:::\n', '\n:::\n')).toBe(page.replaceAll('@', '`k`').replace('\n\n:::\n', '\n:::\n'))
  })
})

test('what another plugin changes is written', () => {
  const change = () => (tree) => visit(tree, 'link', (link) => void Object.assign(link, {url: '/new'}))
  expect(toPlain('_a_ [b_ &amp;](/old)', allTags, [change])).toBe('_a_ [b_ &amp;](/new)')
  expect(toPlain('_a_ [b](/old)', allTags, [], [change])).toBe('_a_ [b](/new)')
})

test('in MDX, JSX stays and modules go', () => {
  const text = "import A from './a'\nexport const b = 1\n\n<A b={b}   c />\n\n<A>\n  !kbd[k]\n</A>"
  expect(toPlain(text, allTags, [remarkMdx])).toBe('<A b={b}   c />\n\n<A>\n  `k`\n</A>')
})

test('two keys that touch stay two', () => expect(toPlain('a !kbd[Ctrl]!kbd[C]')).toBe('a `Ctrl` `C`'))

describe('with reuse', () => {
  const root = tempFolder({
    'docara.config.mjs': "export default {reuse: true, variables: {v: '*1*', ed: 'cloud'}}",
    'parts/b.md': '# A\n\n## B\n\n[e]: /e',
    'parts/c.md': '!if ed=team\nb[^1]\n!endif\n\n[^1]: secret',
    'parts/a.md': '> [!TIP]\n> a_b !var[v] ![i](i.png)\n\n~~~\nopen'
  })
  const text = '!include parts/a.md\n\n!if ed=team\nhidden\n!endif\n!if output=markdown\nplain\n!else\nhtml\n!endif'
  const markdown = '> [!TIP]\n> a_b \\*1\\* ![i](./parts/i.png)\n\n```\nopen\n```\n\nplain'
  const file = () => ({path: join(root, 'page.md'), value: text})
  const run = (options) =>
    String(
      unified()
        .use([remarkParse, [auto, options], remarkStringify])
        .processSync(file())
    )

  test('/plain fills the page in', () => {
    expect(toPlain(file(), allTags, [[reuse, {root, variables: {v: '*1*', ed: 'cloud'}}]])).toBe(markdown)
  })
  test('/auto does so with the config', () => expect(run({plain: true})).toBe(`${markdown}\n`))
  test('its variables win over the config’s, and over `output`', () => {
    expect(run({plain: true, variables: {ed: 'team', output: 'own'}})).toMatch(/hidden\n\nhtml\n$/)
  })
  const plain = (value) => toPlain({...file(), value}, allTags, [remarkGfm, [reuse, {root, variables: {ed: 'cloud'}}]])
  test('a heading has the level that `shift` gives it', () => {
    expect(plain('!include parts/b.md shift=1')).toBe('## A\n\n### B\n\n[e]: /e')
  })
  test('a footnote or a definition goes with the only text that names it', () => {
    const hidden = '!if ed=team\na[^a] [b] [c] [e]\n!endif\n\n[c]\n\n[^a]: secret [d]\n\n[b]: /secret\n[d]: /secret\n'
    expect(plain(`${hidden}[c]: /c\n[//]: # (own)\n\n!include parts/b.md`)).toBe(
      '[c]\n\n[c]: /c\n[//]: # (own)\n\n# A\n\n## B'
    )
  })
  test('also where another file has that label', () => {
    expect(plain('a[^1]\n\n!include parts/c.md\n\n[^1]: open')).toBe('a[^1]\n\n[^1]: open')
  })
  test('`output` is `html` elsewhere', () => expect(run({expand: true})).toMatch(/\nhtml\n$/))
})
