import {join} from 'node:path'
import fc from 'fast-check'
import {check, format, formatWithCursor} from 'prettier'
import plugin from 'remark-docara-tags/prettier'
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest'
import {TestSite} from '../../packages/docara-site-builder/test/site'
import {runs} from '../properties/pages'
import {examples} from '../spec/examples'
import {tempFolder, writeFiles} from '../support/files'
import {options, pageWithoutTags, pageWithTags} from './pages'
import {formatted, meaning, withoutPlugin} from './support'

// A page that the plugin leaves as it is would pass most checks below.
let warn
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => {
  const {calls} = warn.mock
  warn.mockRestore()
  expect(calls).toEqual([])
})

async function expectStable(page, options = {}) {
  const result = await formatted(page, options)
  expect(meaning(result, options)).toBe(meaning(page, options))
  expect(await formatted(result, options)).toBe(result)
  return result
}

const always = (printWidth) => ({proseWrap: 'always', printWidth})
const never = {proseWrap: 'never'}

describe.each(['md', 'mdx'])('in .%s', (extension) => {
  const comment = (text) => (extension === 'md' ? `<!-- ${text} -->` : `{/* ${text} */}`)
  const same = (name, page, options = {}) => [name, page, page, options]

  test.each([
    ['a body', '!note  a="*b*"\n* *c*\n#  d\n!endnote', '!note  a="*b*"\n- _c_\n\n# d\n!endnote', {}],
    ['blocks beside a tag', '* a\n!box\nb\n!endbox\n# c', '- a\n\n!box\nb\n!endbox\n\n# c', {}],
    ['a table', '!box\n|a|\n|-|\n|b|\n!endbox', '!box\n| a   |\n| --- |\n| b   |\n!endbox', {}],
    [
      'blank lines inside markers',
      '!box\n\n\na\n!endbox\n\n\n!box\n\n\n!endbox',
      '!box\n\na\n!endbox\n\n!box\n\n!endbox',
      {}
    ],
    [
      'indented tags',
      '!box\n    !note\n    * a\n      * b\n    !endnote\n!endbox',
      '!box\n!note\n- a\n  - b\n!endnote\n!endbox',
      {}
    ],
    ['a close line in a quote', '!box\n> a\n> !endbox', '!box\n> a\n!endbox', {}],
    ['text under a quote that ends in a tag', '> !video src=a\nb', '> !video src=a\n\nb', {}],
    ['an unclosed tag', '- !box\n  *a*\n- b', '- !box\n  _a_\n- b', {}],
    ['custom markers', '@@aside  .a\nb\nc\n@@end', '@@aside  .a\nb c\n@@end', never],
    ['code', '!box\n```js\nif(a){b}\n```\n!endbox', '!box\n```js\nif (a) {\n\tb;\n}\n```\n!endbox', {useTabs: true}],
    ['a rule first in a body', '!box\n***\na:   b\n\n***\n!endbox', '!box\n---\n\na: b\n\n---\n!endbox', {}],
    [
      'front matter',
      '---\na:   b\n---\n!box\n[c]\n!endbox\n\n[c]: /d',
      '---\na: b\n---\n\n!box\n[c]\n!endbox\n\n[c]: /d',
      {}
    ],
    [
      'the width of a nested body',
      '> - !box\n>   aa bb cc dd\n>   !endbox',
      '> - !box\n>   aa bb\n>   cc dd\n>   !endbox',
      always(11)
    ],
    ['a footnote', 'a[^b]\n\n[^b]: !box\n    * c\n    !endbox', 'a[^b]\n\n[^b]: !box\n    - c\n    !endbox', {}],
    ['tabs in a list', '- a\n\t!box\n\t* b\n\t\t* c\n\t!endbox', '- a\n  !box\n  - b\n    - c\n  !endbox', {}],
    ['an inline tag', 'a !label b="*c*"  *d*  e !endlabel f', 'a\n!label b="*c*" _d_ e !endlabel\nf', always(5)],
    [
      'inline tags in each other',
      '!note *a* !label[*b*] !label *c* !endlabel !endnote',
      '!note _a_ !label[*b*] !label _c_ !endlabel !endnote',
      {}
    ],
    ['the width of an inline tag', 'a !label[語語] b c', 'a !label[語語] b\nc', always(16)],
    ['a cell', '|a|\n|-|\n|!label[*b*\\|c]|', '| a              |\n| -------------- |\n| !label[*b*\\|c] |', {}],
    ['a compact tag, never alone', '!label[a] b c !label[d]', '!label[a] b\nc !label[d]', always(1)],
    [
      'text like a marker',
      'a b !video c d !endbox e @@end\n\n!label[f]',
      'a\nb !video\nc\nd !endbox\ne @@end\n\n!label[f]',
      always(1)
    ],
    ['text like a marker, with no tag on the page', 'a b !video c', 'a\nb !video\nc', always(1)],
    [
      'escapes',
      '\\!note\na \\!label[b] &#33;box\n\n!label[c]',
      '\\!note\na\n\\!label[b]\n&#33;box\n\n!label[c]',
      always(1)
    ],
    ['fenced Markdown', '```md\n!box\n* a\n!endbox\n```', '```md\n!box\n- a\n!endbox\n```', never],
    same('tags with no blank line between', '!box\n!note\na\n!endnote\n!video src=a\n!label[b]\n!endbox', always(80)),
    same('paragraphs straight beside a tag', '> a\n> !box\n> b\n> !endbox\n> c', never),
    [
      'a title',
      '!note\n!label a *b* !endlabel\nc\nd\n!endnote',
      '!note\n!label a _b_ !endlabel\nc d\n!endnote',
      always(80)
    ],
    ['an inline tag on its own line', 'a\nb\n!label c !endlabel\nd\ne', 'a b\n!label c !endlabel\nd e', never],
    ['an inline tag that shares its line', 'a\n!label b !endlabel c\nd', 'a !label b !endlabel c d', never],
    same('a raw body', '!folders\n- a_b (*)\n    -- *c*  \n\n\n\t```\n!endfolders', always(5)),
    same('a raw body in a quote', '> 1. !verbatim\n>    \t* a\n>\n>     <b {\n>    !endverbatim'),
    same('a raw inline tag', 'a !verbatim *b*  _c_ !endverbatim'),
    same('a tight list', '- a\n  !box\n  b\n\n  c\n  !endbox\n- d'),
    same('markers that a line ending keeps apart', 'a !label b\nc !endlabel\n\n!label[d]', never),
    same('a stray close line', '!label[a]\n\nb\n!endbox\nc', never),
    same('math beside a tag', '!box\n$$\na\n$$\n\n!video src=b\n!endbox'),
    same('markers in math', '$$\n!box\n* a\n$$\n\n!label[b]'),
    same('an ignored tag', `${comment('prettier-ignore')}\n!box\n  !note\n  * a\n  !endnote\n!endbox`),
    same('an ignored list with a tag', `${comment('prettier-ignore')}\n*   !box\n    *a*\n    !endbox`),
    same('an ignored block in a tag', `> !box\n> ${comment('prettier-ignore')}\n> *  a\n> *  b\n> !endbox`),
    [
      'an ignored range',
      `${comment('prettier-ignore-start')}\n!box\n* a\n!endbox\n\n\n*b*\n\n${comment('prettier-ignore-end')}\n\n!box\n* c\n!endbox`,
      `${comment('prettier-ignore-start')}\n!box\n* a\n!endbox\n\n\n*b*\n\n${comment('prettier-ignore-end')}\n\n!box\n- c\n!endbox`,
      {}
    ],
    [
      'the tag after an ignored one',
      `${comment('prettier-ignore')}\n!box\n* a\n!endbox\n!box\n* b\n!endbox`,
      `${comment('prettier-ignore')}\n!box\n* a\n!endbox\n\n!box\n- b\n!endbox`,
      {}
    ]
  ])('%s', async (name, page, expected, options) => {
    const all = {extension, ...options}
    expect(await formatted(`${page}\n`, all)).toBe(`${expected}\n`)
    expect(await formatted(`${expected}\n`, all)).toBe(`${expected}\n`)
    // Prettier formats code, too.
    if (!/code|fenced/.test(name)) expect(meaning(expected, all)).toBe(meaning(page, all))
  })
})

test('text that only its indentation keeps from being a marker is escaped', async () => {
  expect(await expectStable('a\n    !box\n    !label[b]\n')).toBe('a\n\\!box\n\\!label[b]\n')
})

test.each([
  [
    'imports and JSX',
    'import {A}   from "a"\n\n!box\n<A   b = "c" />\n!endbox',
    'import { A } from "a";\n\n!box\n<A b="c" />\n!endbox'
  ],
  [
    'a tag indented in JSX',
    '* a\n\n  <A>\n    <B>\n      !box\n      * b\n      !endbox\n    </B>\n  </A>',
    '- a\n\n  <A>\n    <B>\n      !box\n      * b\n      !endbox\n    </B>\n  </A>'
  ],
  ['an inline tag in JSX text', '<A>\nb\n!label[c]  d\n</A>\n\n*e*', '<A>\nb\n!label[c]  d\n</A>\n\n_e_'],
  ['a tag in JSX', '<A>\n!box\n* b\n!endbox\n</A>', '<A>\n\n!box\n- b\n!endbox\n\n</A>'],
  ['a tag under JSX', '<A />\n!video src=b', '<A />\n\n!video src=b'],
  [
    'JSX in a tight list',
    '- <A>\n    !box\n    * b\n    !endbox\n  </A>\n- c',
    '- <A>\n    !box\n    * b\n    !endbox\n  </A>\n- c'
  ],
  ['braces in a marker', '!label[a]{.b  c="d"}\n\n*e* !label[{f}]{.g}', '!label[a]{.b  c="d"}\n\n_e_ !label[{f}]{.g}'],
  [
    'what only Docusaurus takes',
    '# a {#b}\n\n<!-- c -->\n!box\n* d\n!endbox',
    '# a {#b}\n\n<!-- c -->\n\n!box\n- d\n!endbox'
  ]
])('MDX: %s', async (_, page, expected) => {
  expect(await formatted(page, {extension: 'mdx'})).toBe(`${expected}\n`)
  expect(await formatted(expected, {extension: 'mdx'})).toBe(`${expected}\n`)
})

describe('in a template of JavaScript', () => {
  const script = (markdown) =>
    `function f() {\n  return markdown\`\n${markdown.replace(/^(?=.)/gm, '    ')}\n  \`;\n}\n`

  test.each([
    ['lines keep their indentation', '!box\n* a\n\n  *b*\n!endbox', '!box\n- a\n\n  _b_\n!endbox'],
    ['a raw body keeps its spaces', '!verbatim\n  a  \n\nb\n!endverbatim', '!verbatim\n  a  \n\nb\n!endverbatim'],
    ['a fence needs no escapes', '!box\n~~~\n\\`a\\`\n~~~\n!endbox', '!box\n~~~\n\\`a\\`\n~~~\n!endbox']
  ])('%s', async (_, markdown, expected) => {
    for (const text of [markdown, expected]) {
      expect(await formatted(script(text), {extension: 'js'})).toBe(script(expected))
    }
  })

  test('a page that is left as it is gains no lines', async () => {
    const page = script('!box\n*a* \ufdd0\n!endbox')
    expect(await formatted(page, {extension: 'js'})).toBe(page)
    expect(warn).toHaveBeenCalledOnce()
    warn.mockClear()
  })
})

describe('the site builder’s alerts and attributes', () => {
  const page =
    '> [!NOTE]\n> Some\n> words\n\nMore words\n{.wide #a title="b c"}\n\n- d\n  {.e}\n\n| f |\n| - |\n\n{.g}\n'
  const withinLines = '![a](/b.png){.c .d} and\n[e](https://example.com){.f .g}\n'

  test('give the same site after formatting', async () => {
    const pages = {plain: page, tagged: `${page}\n!kbd[a]\n`, nested: `!callout\n${page}!endcallout\n`}
    const cases = Object.entries(pages).flatMap(([name, text]) => [
      [`${name}-preserve`, `${text}\n${withinLines}`, {printWidth: 1}],
      [`${name}-narrow`, text, always(1)],
      [`${name}-wide`, text, always(80)],
      [`${name}-never`, text, never]
    ])
    const site = new TestSite()
    for (const [name, text, options] of cases) {
      const result = await formatted(text, {filepath: site.file('a.md'), ...options})
      site.write({[`en/${name}.md`]: text, [`en/${name}-formatted.md`]: result})
    }
    await site.run(['build'])
    const html = (name) =>
      site
        .article(`en/${name}/`)
        .replace(/^<h1>.*?<\/h1>/, '')
        .replace(/\s+/g, ' ')
    for (const [name] of cases) {
      expect(html(name)).toMatch(/data-kind="note".*class="wide".*<li class="e".*<table class="g"/)
      expect(html(`${name}-formatted`), name).toBe(html(name))
    }
  })
})

test('line endings and a byte-order mark follow Prettier’s options', async () => {
  const page = '\ufeff!verbatim\r\na\r\n!endverbatim\r\n\r\n* b\r\n'
  expect(await formatted(page, {endOfLine: 'auto'})).toBe(page.replace('*', '-'))
  expect(await formatted(page)).toBe(page.replace('*', '-').replaceAll('\r', ''))
})

test('pragmas, `check` and the cursor work', async () => {
  const page = '!box\n*  a\n!endbox\n'
  const marked = '<!-- @format -->\n\n!box\n- a\n!endbox\n'
  expect(await formatted(page, {requirePragma: true})).toBe(page)
  expect(await formatted(page, {insertPragma: true})).toBe(marked)
  expect(await formatted(marked.replace('- a', '* a'), {requirePragma: true, insertPragma: true})).toBe(marked)

  const options = {parser: 'markdown', plugins: [plugin]}
  expect(await check('!callout\n- a\n!endcallout\n', options)).toBe(true)
  const result = await formatWithCursor('!callout\n*   abc\n!endcallout\n', {...options, cursorOffset: 14})
  expect(result.formatted.slice(result.cursorOffset)).toBe('bc\n!endcallout\n')
})

test.each([
  [
    'a tag that Prettier’s own parser would lose',
    'a\n    ```\n\n!box\n*b*\n!endbox\n',
    /page\.md:4: .*would change a tag/
  ],
  ['a noncharacter', '!box\n*a* \ufdd0\n!endbox\n', /page\.md:2: .*U\+FDD0/]
])('%s leaves the page as it is, with a warning', async (_, page, message) => {
  expect(await formatted(page)).toBe(page)
  expect(warn.mock.calls).toEqual([[expect.stringMatching(message)]])
  warn.mockClear()
})

describe('the tags', () => {
  const page = '!mine\na\n!endmine\n\n!callout\nb\n!endcallout\n'
  const formatIn = (folder, text = page) => format(text, {filepath: join(folder, 'a.md'), plugins: [plugin], ...never})

  test('are those of the nearest config, and all shipped ones without', async () => {
    const folder = tempFolder({'site/docara.config.ts': 'export default {tags: [{type: "mine" as string}]}'})
    expect(await formatIn(join(folder, 'site/docs'))).toBe('!mine\na\n!endmine\n\n!callout b !endcallout\n')
    expect(await formatIn(folder)).toBe('!mine a !endmine\n\n!callout\nb\n!endcallout\n')
  })

  test('follow a change of the config', async () => {
    const folder = tempFolder({'docara.config.mjs': 'export default {tags: []}'})
    expect(await formatIn(folder)).not.toBe(page)
    writeFiles(folder, {'docara.config.mjs': 'export default {tags: [{type: "mine"}, {type: "callout"}]}'})
    expect(await formatIn(folder)).toBe(page)
  })

  test('need no valid attributes', async () => {
    const folder = tempFolder({'docara.config.mjs': 'export default {tags: [{type: "a", attrsFilter() { throw 1 }}]}'})
    expect(await formatIn(folder, '!a\n*b*\n!enda\n')).toBe('!a\n_b_\n!enda\n')
  })

  test('are not guessed when the config is broken', async () => {
    const folder = tempFolder({'docara.config.mjs': '\nthrow new Error("broken")'})
    await expect(formatIn(folder)).rejects.toThrow(/docara\.config\.mjs:2: .*broken/)
  })

  test('may not nest without end', async () => {
    await expect(formatIn(tempFolder(), '!callout\n'.repeat(101))).rejects.toThrow(/more than 100 tags deep.*\(101:1\)/)
  })
})

describe('the HTML stays, and a second pass changes nothing', () => {
  const wraps = [{}, always(20), never].map((wrap) => ({...wrap, embeddedLanguageFormatting: 'off'}))
  const someRuns = {...runs, numRuns: Math.ceil(runs.numRuns / 10)}

  test.each(wraps)('on the examples of the spec, with %j', async (options) => {
    for (const {markdown} of examples) await expectStable(markdown, options)
  })

  test('on generated pages', async () => {
    const holds = async (page, options) => void (await expectStable(page, options))
    await fc.assert(fc.asyncProperty(pageWithTags, options, holds), someRuns)
  }, 3_600_000)

  test('and a page without tags is Prettier’s alone', async () => {
    const holds = async (page, options) => {
      expect(await formatted(page, options)).toBe(await withoutPlugin(page, options))
    }
    await fc.assert(fc.asyncProperty(pageWithoutTags, options, holds), someRuns)
  }, 3_600_000)
})

test('a marker that ends in a symbol beyond U+FFFF is read as one that ends in any other', async () => {
  const folder = tempFolder({'docara.config.mjs': "export default {tags: [{type: 'a★'}, {type: 'a📌'}]}"})
  for (const type of ['a★', 'a📌']) {
    const page = `b !${type} c !end${type}*(d)*\n`
    expect(await formatted(page, {filepath: join(folder, 'page.md')})).toBe(page.replaceAll('*', '_'))
  }
})
