import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {builtinTags} from 'remark-docara-tags'
import {describe, expect, test} from 'vitest'
import {fromRoot} from '../support/files'
import {html} from '../support/pipeline'
import {remarkProject} from './remark-project'

const presets = ['recommended', 'consistent', 'markdown-style-guide'].map((name) => `remark-preset-lint-${name}`)
const blankLines = 'remark-lint-no-consecutive-blank-lines'

const project = (files) =>
  remarkProject(files, {
    test: ['remark-docara-tags', 'remark-frontmatter', 'remark-gfm'],
    'test/hosts': [...presets, blankLines]
  })

const lint = 'remark . --use remark-docara-tags --frail'

test('`--frail` fails on a warning and passes a clean page', () => {
  const failed = project({'a.md': 'a\n\n!links\nb\n'}).remark(lint)
  expect(failed.status).toBe(1)
  expect(failed.stderr).toMatch(/a\.md\n3:1-3:7 +warning +`!links` is not closed.* unclosed-tag +remark-docara-tags/)
  expect(project({'a.md': '!links\nb\n!endlinks\n'}).remark(lint).status).toBe(0)
})

test('`--output` formats a page without changing its HTML, once', () => {
  const page =
    '!example   .a\n+ _b_\n+ c\n!endexample\n!folders\n- a_b (*)\n   -- *c*\n!endfolders\n\\!links\n!rtags[a b]\n'
  const {remark, read} = project({'a.md': page})
  remark('remark . --use remark-docara-tags --output')
  const formatted = read('a.md')
  expect(formatted).toContain('!example   .a\n* *b*\n* c\n!endexample\n')
  expect(html(formatted, {tags: builtinTags})).toBe(html(page, {tags: builtinTags}))
  remark('remark . --use remark-docara-tags --output')
  expect(read('a.md')).toBe(formatted)
})

test('a config file brings a project’s own tags', () => {
  const config = `
import remarkDocaraTags, {builtinTags} from 'remark-docara-tags'
import {readyMadeTags} from 'remark-docara-tags/tags'

export default {
  plugins: ['remark-frontmatter', 'remark-gfm', [remarkDocaraTags, {tags: [...builtinTags, ...readyMadeTags]}]]
}
`
  const page = '---\ntitle: a\n---\n\n!callout tip\n| a |\n| - |\n| b |\n!endcallout\n'
  const {remark, read} = project({'.remarkrc.mjs': config, 'a.md': page})
  expect(remark('remark . --frail --output').status).toBe(0)
  expect(read('a.md')).toBe(page)
})

const projectConfig = `
{
  "plugins": ["remark-frontmatter", "remark-gfm", "remark-docara-tags/auto"]
}
`
const ownTag = {'docara.config.ts': 'export default {tags: [{type: "box"}]}'}

test('`/auto` checks pages against the project’s tags, with no set-up', () => {
  const command = 'remark . --use remark-docara-tags/auto --frail'
  const failed = project({...ownTag, 'a.md': '!box\nb\n'}).remark(command)
  expect(failed.status).toBe(1)
  expect(failed.output.match(/`!box` is not closed/g)).toHaveLength(1)
  expect(project({...ownTag, 'a.md': '!box\nb\n!endbox\n'}).remark(command).status).toBe(0)
})

test.each([
  ['the project’s tags', ownTag, 'box'],
  ['all shipped tags', {}, 'card']
])('`/auto` formats with %s', (_, files, name) => {
  const page = `---\ntitle: a\n---\n\n!${name}\n+ b\n!end${name}\n`
  const {remark, read} = project({...files, '.remarkrc.json': projectConfig, 'a.md': page})
  expect(remark('remark . --frail --output').status).toBe(0)
  expect(read('a.md')).toBe(page.replace('+', '*'))
})

describe('remark-lint', () => {
  function rulesBroken(pages, plugins) {
    const config = projectConfig.replace(']', `, ${plugins}]`)
    const {stderr} = project({...pages, '.remarkrc.json': config}).remark('remark .')
    expect(stderr).toMatch(/no issues found|warning/)
    return [...new Set([...stderr.matchAll(/(\S+) +remark-lint$/gm)].map(([, rule]) => rule))].sort()
  }

  const samples = fromRoot('examples/playground/samples')
  const everyTag = {
    ...Object.fromEntries(readdirSync(samples).map((name) => [name, readFileSync(join(samples, name), 'utf8')])),
    // The playground has icons, and so `!icon`.
    'docara.config.mjs':
      "import {allTags, withIcons} from 'remark-docara-tags/tags'\nexport default {tags: withIcons(allTags, {prefix: 'own', icons: {star: {body: ''}}})}",
    'raw.md': '!folders\n- [id]\n\n\n  -- [slug].md\n!endfolders\n\nSee !kbd[https://example.com].\n',
    'indented.md': '!tabs\n  !tab A\n  - a\n  - b\n\n  > c\n\n  ```js\n  d\n  ```\n  !endtab\n!endtabs\n',
    'quoted.md': '> !callout\n>\n> a\n>\n> !endcallout\n'
  }

  test.each([
    [presets[0], []],
    [presets[1], []],
    // The others are true: the samples do not follow that guide.
    [presets[2], ['list-item-indent', 'maximum-line-length', 'no-consecutive-blank-lines', 'ordered-list-marker-value']]
  ])('%s on every tag reports %j', (preset, rules) => {
    expect(rulesBroken(everyTag, `"${preset}"`)).toEqual(rules)
  })

  const page = {'page.md': '!callout\nx\n!endcallout\n\n!callout\n\n*y*\n\n!endcallout\n'}

  test('the rule on blank lines takes a marker’s line for one', () => {
    expect(rulesBroken(page, `"${blankLines}"`)).toEqual(['no-consecutive-blank-lines'])
  })

  test.each([
    ['no-undefined-references', presets[0], 'Press !kbd[a [b]] now.\n'],
    ['maximum-line-length', presets[2], `!card${' A long title.'.repeat(8)}\n!endcard\n\na\n`]
  ])('%s warns of what cannot be mended, unless a comment stands above', (rule, preset, text) => {
    expect(rulesBroken({'page.md': text}, `"${preset}"`)).toEqual([rule])
    expect(rulesBroken({'page.md': `<!--lint ignore ${rule}-->\n\n${text}`}, `"${preset}"`)).toEqual([])
  })

  test('the rule on blank lines can be turned off, as formatting removes what it would find', () => {
    const plugins = `
      "remark-preset-lint-markdown-style-guide",
      ["remark-lint-no-consecutive-blank-lines", false]
    `
    expect(rulesBroken(page, plugins)).toEqual([])
    expect(rulesBroken({'page.md': '!callout\n_x_\n!endcallout\n'}, plugins)).toEqual(['emphasis-marker'])

    const {remark, read} = project({'.remarkrc.json': projectConfig, 'a.md': '!card\na\n\n\n\nb\n!endcard\n'})
    remark('remark . --output')
    expect(read('a.md')).toBe('!card\na\n\nb\n!endcard\n')
  })
})

test('with `expand`, it checks parts and variables, and names the part that a line is in', () => {
  const {remark} = project({
    'docara.config.mjs': 'export default {reuse: true}',
    'a.md': '!include ./_parts/b.txt\n',
    '_parts/b.txt': 'a\n\n!var[absent]\n'
  })
  const {status, stderr} = remark('remark . --frail --use remark-docara-tags/auto=expand:true')
  expect(status).toBe(1)
  expect(stderr).toMatch(
    /a\.md\n3:1-3:13 +warning +In _parts\/b\.txt: Unknown variable `absent`.*included from a\.md:1/
  )
})
