// Regions of other tools, pieces of a part, further branches, and further places for variables.
import remarkMdx from 'remark-mdx'
import {expect, test} from 'vitest'
import {commandIn} from '../support/command'
import {project} from './project'

const variables = {sdk: 'vue', beta: true, off: false, version: '2: x'}
const withPart = (text, name = 'a.md', options = {}) => project({[`docs/${name}`]: text}, {variables, ...options})

test.each([
  ['@* #region go *@', '@* #endregion *@'],
  ['{# #region go #}', '{# #endregion #}'],
  ['{{!-- #region go --}}', '{{!-- #endregion --}}'],
  ['<%# #region go %>', '<%# #endregion %>'],
  ['// ANCHOR: go', '// ANCHOR_END: go'],
  ['<!-- tag::go[] -->', '<!-- end::go[] -->'],
  ['# [START go]', '# [END go]'],
  ['# --8<-- [start:go]', '# --8<-- [end:go]'],
  ['#Region "go"', '#End Region']
])('%s marks a region, and stays in the whole file', (start, end) => {
  const lines = ['a', start, 'b', start.replace('go', 'in'), 'c', end.replace('go', 'in'), end, 'd']
  const {markdown} = withPart(lines.join('\n'), 'a.txt')
  expect(markdown('!snippet a.txt#go', true)).toBe('```txt\nb\nc\n```\n')
  expect(markdown('!snippet a.txt', true)).toBe(`\`\`\`txt\n${lines.join('\n')}\n\`\`\`\n`)
})

test.each([
  ['a\nb [d]\nc\n\n[d]: /d', 'a.md lines=2', '<p>b <a href="/d">d</a></p>'],
  ['!var[lines]\nb', 'a.md lines=2', '<p>2\nb</p>'],
  ['a\n\n<!-- #region intro -->\nb\n<!-- #endregion -->\n\nc', 'a.md#intro', '<p>b</p>'],
  ['<!-- #region b -->\na\n<!-- #endregion -->\n\n# B', 'a.md#b', '<h1>B</h1>'],
  ['## 1.1.2\na\n## 1.1.1', 'a.md#1.1.2', '<h2>1.1.2</h2><p>a</p>'],
  ['# A\n[b](#b) [a](#a)\n# B', 'a.md#a', '<h1>A</h1><p><a href="./a.md#b">b</a> <a href="#a">a</a></p>']
])('of %j, %s', (part, target, html) => {
  expect(withPart(part).html(`!include ${target}`)).toBe(html)
})

test.each(['a.md lines=3', 'a.md#r'])('%s does not take text from under its condition', (target) => {
  const {error} = withPart('!if off\n<!-- #region r -->\nsecret\n<!-- #endregion -->\n\n!endif')
  expect(error(`!include ${target}`)).toContain('would come without its condition')
})

test('an MDX page leaves out the comments of a Markdown part, and imports a name once', () => {
  const parts = {
    'docs/a.md': 'a <!-- b --> `<!-- c -->`',
    'docs/x/b.mdx': "import {A} from '../c.js';\n\n<A />",
    'docs/d.mdx': 'import { A } from "./c.js"\n\n<A />'
  }
  const {markdown} = project(parts, {plugins: [remarkMdx]})
  expect(markdown('!include a.md', true)).toBe('a  `<!-- c -->`\n')
  expect(markdown('!include x/b.mdx\n!include d.mdx', true).match(/import/g)).toHaveLength(1)
})

test('snippets of one language in tabs are named after their files', () => {
  const {html} = project({'docs/a.js': 'a', 'docs/b.js': 'b', 'docs/c.py': 'c'})
  expect(html('!tabs\n!snippet a.js\n!snippet b.js\n!snippet c.py\n!endtabs').match(/[\w.]+(?=<\/label>)/g)).toEqual([
    'a.js',
    'b.js',
    'py'
  ])
})

test.each([
  ['!if sdk=react\na\n!elseif sdk=vue\nb\n!elseif beta\nc\n!else\nd\n!endif', '<p>b</p>'],
  ['!if off\na\n!elseif off\nb\n!endif', ''],
  ['!if sdk=react or beta\na\n!endif', '<p>a</p>'],
  ['!if beta off or not beta\na\n!endif', ''],
  [
    '!folders vars\n- app-!var[sdk]\n!endfolders',
    '<div class="files"><ul><li class="files-folder"><span class="files-name">app-vue</span></li></ul></div>'
  ],
  ['Run !var[`npm i a@!var[sdk]`].', '<p>Run <code>npm i a@vue</code>.</p>']
])('%j', (page, html) => {
  expect(withPart('').html(page)).toBe(html)
})

test.each(['!elif beta', '!else if beta', '!else\n!elseif beta'])('%j is an error that names `!elseif`', (marker) => {
  expect(withPart('').error(`!if off\na\n${marker}\nb\n!endif`)).toContain('`!elseif`')
})

test('a branch that cannot work within a line is told of', () => {
  const {run, error} = withPart('')
  expect(run('a !if sdk=vue or sdk=react b !endif').messages).toEqual([expect.stringContaining('`or` is no test')])
  expect(run('!badge[a !if sdk=vue b !elseif sdk=react c !endif]').messages).toEqual([
    expect.stringContaining('closes nothing')
  ])
  expect(error('a !if sdk=vue b !elseif sdk=react c !endif')).toContain('`!elseif` lines')
})

test('the command fills front matter in, and a host that reads it gets a warning', () => {
  const page = '---\ntitle: About !var[version] # own\n---\n'
  expect(withPart('').run(page).messages).toEqual([expect.stringContaining('The host reads the front matter itself')])
  const {run} = commandIn({
    'docara.config.mjs': `export default {reuse: true, variables: ${JSON.stringify(variables)}}`,
    'a.md': page
  })
  expect(run('plain', 'a.md').stdout).toBe('---\ntitle: "About 2: x" # own\n---\n')
  expect(run('check', '--strict').status).toBe(0)
})

test('a condition in front matter works where a variable does, or gets a warning', () => {
  const page = '---\ntitle: Setup !if version=3 secret !endif\n---\n'
  expect(withPart('').run(page).messages).toEqual([expect.stringContaining('The host reads the front matter itself')])
  expect(withPart('').run('---\ntitle: Use `!if a` and `!endif`\n---\n').messages).toEqual([])
  const {run} = commandIn({
    'docara.config.mjs': `export default {reuse: true, variables: ${JSON.stringify(variables)}}`,
    'a.md': page,
    'c.md': '---\ndescription: !if version=3 secret !endif\n---\n',
    'b.md': '---\ndescription: |\n  !if version=3\n  secret\n  !endif\n---\n'
  })
  expect(run('plain', 'a.md')).toMatchObject({stdout: '---\ntitle: Setup\n---\n', stderr: ''})
  for (const name of ['b.md', 'c.md']) expect(run('plain', name).stderr).toContain('nothing is left out')
})

test('a condition in code with `vars` gets a hint', () => {
  const {messages} = withPart('').run('```yaml vars\n!if version=3\nsso: true\n!endif\n```')
  expect(messages).toEqual([expect.stringContaining('leaves nothing out of code')])
})

test('a value of the front matter is used as it shows', () => {
  const matter = [
    'again: "!var[title]"',
    'title: A !var[version] !if plan=free open !else secret !endif',
    'plan: "fr!var[end]"',
    'end: ee',
    'loop: &a [*a]'
  ].join('\n')
  const {html} = withPart('').run(`---\n${matter}\n---\n!var[title]\n\n!var[again]`)
  expect(html).toBe('<p>A 2: x open</p>'.repeat(2))
})

test('a variable may give the kind of a tag, and a code span that is empty goes', () => {
  const {html} = project({}, {variables: {kind: 'warning', words: 'tip Hi', none: ''}})
  expect(html('!callout !var[kind] Mind\n!endcallout')).toBe(html('!callout warning Mind\n!endcallout'))
  expect(html('!callout !var[kind]\n!endcallout')).toBe(html('!callout warning\n!endcallout'))
  for (const marker of ['@ title="T"', '@ "T"', 'id=a @ T'])
    expect(html(`!callout ${marker.replace('@', '!var[kind]')}\n!endcallout`)).toBe(
      html(`!callout ${marker.replace('@', 'warning')}\n!endcallout`)
    )
  expect(html('!callout !var[words]\n!endcallout')).toBe(html('!callout "tip Hi"\n!endcallout'))
  expect(html('a (!var[`!var[none]`])')).toBe('<p>a ()</p>')
})

test('front matter whose values multiply each other is refused', () => {
  const keys = Array.from({length: 12}, (_, index) => `k${index}: "${`!var[k${index + 1}]`.repeat(10)}"`)
  expect(withPart('').error(`---\n${keys.join('\n')}\nk12: a\n---\n!var[k0]`)).toMatch(
    /^docs\/page.md:\d+: .*characters/
  )
})
