import {format} from 'prettier'
import prettierPlugin from 'remark-docara-tags/prettier'
import {allTags} from 'remark-docara-tags/tags'
import {describe, expect, test} from 'vitest'
import {z} from 'zod'
import {project} from './project'

const variables = {
  v: '2.0',
  a: {b: 'B', c: 'C'},
  edition: 'cloud',
  on: true,
  off: false,
  list: ['x', 'y'],
  evil: 'javascript:go()',
  marks: '*<b>"!var[v]'
}
const grid = {
  type: 'grid',
  closeRegex: null,
  attrsSchema: z.object({n: z.coerce.number().max(3)}),
  renderer: ({attrs}) => `${attrs.n + 1}`
}
const site = (files = {}) => project(files, {variables, tags: [grid, ...allTags]})

describe('!var', () => {
  const cases = [
    ['# Kettle !var[v]', '<h1>Kettle 2.0</h1>'],
    ['Get\n!var[v]\nnow, v!var[v](x){y} !var[a.b]!var[list]', '<p>Get\n2.0\nnow, v2.0(x){y} Bx, y</p>'],
    ['[K !var[v]](https://a.b/v!var[v]/ "T !var[v]")', '<p><a href="https://a.b/v2.0/" title="T 2.0">K 2.0</a></p>'],
    ['![K !var[v]](/!var[v].png)', '<p><img src="/2.0.png" alt="K 2.0"></p>'],
    ['[a]\n\n[a]: /!var[v]', '<p><a href="/2.0">a</a></p>'],
    [
      'https://a.b/!var[v] <https://a.b/!var[v]/c>',
      '<p><a href="https://a.b/2.0">https://a.b/2.0</a> <a href="https://a.b/2.0/c">https://a.b/2.0/c</a></p>'
    ],
    [
      '!details New in !var[v] id=v!var[a.b]\n!enddetails',
      '<details class="docara-details" id="vB"><summary>New in 2.0</summary></details>'
    ],
    ['a !kbd[F!var[v]]', '<p>a <kbd class="docara-kbd">F2.0</kbd></p>'],
    ['!grid n=!var[v]', '3'],
    ['```sh vars\ni@!var[v] \\!var[v]\n```', '<pre><code class="language-sh">i@2.0 !var[v]\n</code></pre>'],
    [
      '```sh\n!var[v]\n```\n`!var[v]` \\!var[v]',
      '<pre><code class="language-sh">!var[v]\n</code></pre><p><code>!var[v]</code> !var[v]</p>'
    ],
    ['<p title=!var[marks]>!var[v]</p>', '<p title=*&#60;b&#62;&#34;!var[v]>2.0</p>'],
    ['!var[marks] [a](b "!var[marks]")', '<p>*&#x3C;b>"!var[v] <a href="b" title="*<b>&#x22;!var[v]">a</a></p>'],
    ['---\nv: 1.10\na: {b: own}\n---\n!var[v] !var[a.b] !var[a.c]', '<p>1.10 own C</p>']
  ]
  test.each(cases)('%j', (page, html) => {
    expect(site().html(page)).toBe(html)
  })

  test.each(cases)('outlasts remark-stringify and Prettier: %j', async (page, html) => {
    const project = site({'docara.config.js': 'export default {reuse: true}'})
    expect(project.html(project.markdown(page, false))).toBe(html)
    const filepath = `${project.root}/a.md`
    expect(project.html(await format(page, {filepath, plugins: [prettierPlugin]}))).toBe(html)
  })

  test.each(cases.filter(([page]) => !page.includes('marks') && !page.includes('\\')))(
    'is written whole with `expand`: %j',
    (page, html) => {
      const written = site().markdown(page, true)
      expect([written.includes('!var'), site().html(written)]).toEqual([false, html])
    }
  )

  test('an escape holds in a URL and a title too', () => {
    expect(site().html('[a](/\\!var[v] "\\!var[v]")')).toBe('<p><a href="/!var%5Bv%5D" title="!var[v]">a</a></p>')
  })

  test('an include’s attributes come first, and reach its own includes', () => {
    const {html} = site({
      'docs/a.md': '!include "!var[next].md" onboarding=!var[v]',
      'docs/b.md': '!var[v] !var[a.b] !var[onboarding] !var[tag]'
    })
    expect(html('---\nv: page\n---\n!include a.md v=part next=b a.b=flat tag=V1.0\n!var[v]')).toBe(
      '<p>part flat part V1.0</p><p>page</p>'
    )
  })

  test.each([
    ['!var[qqq]', /Unknown variable `qqq`.*or in `variables`(?!, or)/],
    ['!var[editon]', /Unknown variable `editon`.*nearest name, `edition`/],
    ['!var[constructor]', /Unknown variable/],
    ['!var[__proto__]', /Unknown variable/],
    ['!var[v.length]', /Unknown variable/],
    ['!var[a]', /holds no text/],
    ['!var v', /Write `!var\[v\]`/]
  ])('%s stays as written, with a warning', (page, reason) => {
    expect(site().run(page)).toEqual({html: `<p>${page}</p>`, messages: [expect.stringMatching(reason)]})
  })

  test.each([
    '!card A href=!var[evil]\n!endcard',
    '!card A href=java!var[rest]\n!endcard',
    '[a](!var[evil])',
    '<a href="!var[evil]">a</a>'
  ])('a URL that it completes is checked: %j', (page) => {
    const {html, messages} = site().run(`---\nrest: 'script:go()'\n---\n${page}`)
    expect([html.includes('go('), messages]).toEqual([false, [expect.stringMatching(/Dropped/)]])
  })

  test('a value is checked by the tag’s schema', () => {
    expect(site().run('!grid n=!var[a.b]').messages).toEqual([expect.stringContaining('Invalid attribute `n`')])
  })
})

describe('!if', () => {
  const choice = (condition) => site().run(`!if ${condition}\nyes\n!else\nno\n!endif`)

  test.each([
    ...[
      'on',
      'v',
      'a',
      'not off',
      'edition=cloud',
      'edition=team,cloud',
      'edition="team, cloud"',
      'not edition=team',
      'on v=2.0',
      'list=y',
      'off=false'
    ].map((condition) => [condition, 'yes']),
    ...['off', 'not on', 'edition=Cloud', 'on off', 'not edition=team,cloud', 'v=2'].map((condition) => [
      condition,
      'no'
    ])
  ])('%s', (condition, word) => {
    expect(choice(condition)).toEqual({html: `<p>${word}</p>`, messages: []})
  })

  test.each(['absent', 'not absent', 'toString', 'edition!=team', 'edition==cloud', 'on or', 'process.exit()', ''])(
    '%j is false, with a warning',
    (condition) => {
      expect(choice(condition)).toEqual({html: '<p>no</p>', messages: [expect.stringMatching(/^docs\/page.md:1: /)]})
    }
  )

  test('within a line', () => {
    expect(
      site().html('A !if edition=cloud *b* !else c !endif, !if edition=team d !else e !endif.!if on=false f !endif')
    ).toBe('<p>A <em>b</em>, e.</p>')
  })

  test('what it leaves out is not read, and not checked', () => {
    expect(site().html('!if off\n!include absent.md\n!var[absent] [a](!var[b])\n!endif')).toBe('')
  })

  test.each([
    ['a tab', '!tabs\n!if @\n!tab A\na\n!endtab\n!endif\n!tab B\nb\n!endtab\n!endtabs'],
    ['a card', '!cards\n!if @\n!card A\n!endcard\n!endif\n!card B\n!endcard\n!endcards'],
    ['a step', '!steps\n1. a\n!if @\n2. b\n!endif\n3. c\n!endsteps']
  ])('it may stand around %s', (_, page) => {
    const {html} = site()
    expect(html(page.replace('@', 'on'))).toBe(html(page.replace(/!(?:if @|endif)\n/g, '')))
    expect(html(page.replace('@', 'off'))).toBe(html(page.replace(/!if @.*!endif\n/s, '')))
  })

  test('an item that it empties goes', () => {
    expect(site().html('- a\n- !if on=false b !endif\n- !if off\n  c\n  !endif\n-')).toBe(
      '<ul><li>a</li><li></li></ul>'
    )
  })

  test.each([
    '!if on\n- a\n  !else\n!endif',
    '!if on\n!else\n!else\n!endif',
    '!if on\n!else if off\n!endif',
    '!if on\na\n!elif off\n!endif',
    '!if on\n!elif off\n!endif',
    'a !if v=2 *b !else c* !endif'
  ])('an `!else` in doubt is an error: %j', (page) => {
    expect(site().error(page)).toMatch(/^docs\/page.md:1: `!if` failed: .*`!else`/)
  })

  test('within a line, `!else` needs no spaces, and can be escaped', () => {
    expect(site().html('!if v=1 a.!else b !endif, !if on=true \\!else !endif')).toBe('<p>b, !else</p>')
  })

  test.each(['a !if v=1 b\nc !endif d', '![a !if v=1 b !endif](c.png)', '[a](b "!if v=1 c !endif")'])(
    'one that is no tag gets a warning: %j',
    (page) => {
      expect(site().run(page).messages).toEqual([expect.stringContaining('nothing is left out')])
    }
  )

  test('a stray `!else` stays text', () => {
    expect(site().run('!else')).toEqual({
      html: '<p>!else</p>',
      messages: [expect.stringContaining('belongs directly inside `!if`')]
    })
  })
})

test('remark-stringify and Prettier keep the markers', async () => {
  const page =
    '!include ./_parts/a_b.md#c shift=1\n\n!snippet "/a b.py" lines=3-9 meta="{2}"\n\n!if not edition=a,b c\na !if d=e f !else g !endif\n\n!else\n\nh\n!endif\n'
  const {markdown, root} = site({'docara.config.js': 'export default {reuse: true}'})
  expect(markdown(page, false)).toBe(page)
  expect(await format(page, {filepath: `${root}/a.md`, plugins: [prettierPlugin], proseWrap: 'always'})).toBe(page)
})
