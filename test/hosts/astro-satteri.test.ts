// The integration on Astro's own Sätteri processor, page by page. Whole builds are in astro.test.ts.

import {readFileSync, realpathSync} from 'node:fs'
import {createRequire} from 'node:module'
import {pathToFileURL} from 'node:url'
import docaraTags from 'remark-docara-tags/astro'
import {allTags} from 'remark-docara-tags/tags'
import {describe, expect, test} from 'vitest'
import {examples} from '../spec/examples'
import {fromRoot} from '../support/files'
import {htmlTree, render, specTags} from '../support/pipeline'

const fromAstro = createRequire(realpathSync(fromRoot('examples/astro/node_modules/astro/package.json')))
const {satteri} = await import(fromAstro.resolve('@astrojs/markdown-satteri'))
const shared = {syntaxHighlight: false, smartypants: false}

async function host({tags = specTags, integrated = true, ...options} = {}) {
  const processor = satteri(options)
  const printed = []
  if (integrated) {
    const integration = docaraTags({tags, processor: 'satteri'})
    integration.hooks['astro:config:setup']({
      config: {root: pathToFileURL(fromRoot()), integrations: [integration], markdown: {processor}},
      logger: {warn: (text) => printed.push(text), info: (text) => printed.push(text)},
      updateConfig() {},
      injectScript() {}
    })
  }
  const markdown = await processor.createRenderer(shared)
  const mdx = await processor.createMdxRenderer(shared, {srcDir: pathToFileURL('/src/')})
  let count = 0
  const warnings = () => printed.splice(0).map((text) => text.replace(/^.*?:(\d+):\d+: .* \[(.*)\]$/s, '$2@$1'))
  return {
    async md(source) {
      const {code} = await markdown.render(source, {fileURL: pathToFileURL(`/${count++}.md`)})
      return {html: code, warnings: warnings()}
    },
    async mdx(source) {
      const {code} = await mdx.process(source, `/${count++}.mdx`, {})
      return {code: code.replace(/\s+/g, ' '), warnings: warnings()}
    }
  }
}

/** Less what Sätteri and remark-rehype write differently on any page. */
const comparable = (html) =>
  htmlTree(
    html
      // The end of a group's name stands for the page's path.
      .replace(/(name="tabs-\d+)-\d+/g, '$1')
      .replace(
        /<img __ASTRO_IMAGE_="\{&quot;alt&quot;:&quot;(.*?)&quot;,&quot;src&quot;:&quot;(.*?)&quot;.*?"/g,
        '<img alt="$1" src="$2"'
      )
      .replace(/(?<=<h[1-6]) id="[^"]*"/g, '')
      .replace(/ style="text-align: (\w+)"/g, ' align="$1"')
  )
const plain = await host()

describe('a page renders as on unified', () => {
  test.each(examples)('$name', async ({markdown, html, warnings}) => {
    for (const source of [markdown, `\ufeff${markdown}\n`.replaceAll('\n', '\r\n')]) {
      const result = await plain.md(source)
      expect(comparable(result.html)).toEqual(comparable(html))
      expect(result.warnings).toEqual(warnings)
    }
  })

  test('every shipped tag', async () => {
    const source = readFileSync(fromRoot('test/hosts/all-tags.md'), 'utf8')
    const {html, warnings} = await (await host({tags: allTags})).md(source)
    expect(comparable(html)).toEqual(comparable(render(source, {tags: allTags}).html))
    expect(warnings).toEqual([])
  })

  test.each([
    '!note\n<div>a</div>\n!endnote\n*b*',
    '> !note\n> <div>\n> !endnote\n> b',
    '!note\n> a\n> !endnote\n> b',
    '> !verbatim',
    '> !verbatim\n> a',
    '- a\n- !note\n  b\n\n  c\n  !endnote\n- d',
    '!note\n\t!box\n\t- a\n\t\t- b\n\n\t```\n\t\tc\n\t```\n\t!endbox\n!endnote',
    '!note\n  !box\n  - a\n  \t- b\n\n  ```\n  \tc\n  ```\n  !endbox\n!endnote',
    'a[^1] [b]\n\n[^1]: c\n\n    !note\n    d\n    !endnote\n\n!box\n[b]: /b\n!endbox',
    '*a !label b* c !endlabel d*',
    '[a !label b](/c) !endlabel',
    '# !label[a]\n\n| a |\n| - |\n| !label[b \\| c] |',
    '!label https://example.com/a !endlabel https://example.com/!label[b]'
  ])('%j', async (source) => {
    expect(comparable((await plain.md(source)).html)).toEqual(comparable(render(source).html))
  })
})

describe('Sätteri’s features hold on a page with tags', async () => {
  const features = {
    math: true,
    attributes: true,
    directive: true,
    superscript: true,
    subscript: true,
    wikilinks: true,
    definitionList: true,
    smartPunctuation: {dashes: false},
    gfm: {footnotes: {label: 'Notes'}}
  }
  const directives = {
    name: 'd',
    containerDirective: (node, ctx) => void ctx.setProperty(node, 'data', {hName: 'aside'})
  }
  const options = {features, mdastPlugins: [directives]}
  const [full, without] = await Promise.all([host(options), host({...options, integrated: false})])
  const inline = '$a_b$ *a*{.b} x^2^ H~2~O [[Page|a]] "q" -- it\'s...'
  const blocks = `## Head {#own}\n\n${inline}\n\n$$\na\n$$\n\nTerm\n: def\n\n:::tip\nx\n:::\n\n\`\`\`js {.c}\nx\n\`\`\`\n\n- [x] a`

  test.each([
    ['beside a tag', `!box\n!endbox\n\n${blocks} b[^1]\n\n[^1]: n`, `<div></div>\n\n${blocks} b[^1]\n\n[^1]: n`],
    ['in a block', `!box\n${blocks}\n!endbox`, `<div>\n\n${blocks}\n\n</div>`],
    ['in an inline tag', `a !label ${inline} !endlabel`, `a <span class="label">${inline}</span>`],
    ['around a tag', ':::tip\n!box\na\n!endbox\n:::', ':::tip\n<div>\n\na\n\n</div>\n\n:::'],
    ['in a definition', 'T\n:   a\n\n    !box\n    b\n    !endbox', 'T\n:   a\n\n    <div><p>b</p></div>'],
    [
      'in math',
      '$$\n!box\n!endnote\n!verbatim\n$$\n\n$!label[a]$ !label[b]',
      '$$\n!box\n!endnote\n!verbatim\n$$\n\n$!label[a]$ <span class="label">b</span>'
    ],
    ['with a close line in math', '!box\n$$\n!endbox\n$$\n!endbox', '<div>\n\n$$\n!endbox\n$$\n\n</div>']
  ])('%s', async (_, source, equivalent) => {
    const {html, warnings} = await full.md(source)
    expect(htmlTree(html)).toEqual(htmlTree((await without.md(equivalent)).html))
    expect(warnings).toEqual([])
  })

  test('a tag that closes outside its directive is reported', async () => {
    expect((await full.md(':::tip\n!box\n:::\n!endbox')).warnings).toEqual(['unclosed-tag@2'])
  })
})

describe('MDX', () => {
  test('what is no JSX may stand in a marker or a raw body', async () => {
    const {code, warnings} = await plain.mdx('!verbatim\n<page> {a\n!endverbatim\n\na !label[<b>]{.c} {1 + 1}')
    expect(code).toMatch(/"<page> \{a".*class: "label c", children: "<b>".*1 \+ 1/)
    expect(warnings).toEqual([])
  })

  test('tags nest in JSX at any indentation, and JSX in tags', async () => {
    const {code} = await plain.mdx('<A>\n  <B>\n    !box\n    <C />\n    !endbox\n  </B>\n</A>')
    expect(code).toMatch(/_jsx\(A, .*_jsx\(B, .*div, \{ children: _jsx\(C, /)
  })

  test.each([
    'export const a = `\n!box\n`',
    'export const a = 1 &&\n!box ? 1 : 2',
    '{/*\n!box\n!endnote\n*/}',
    '{a && !label[0]}',
    '<A b="!label[c]" c={`\n!endbox\n`} />'
  ])('JavaScript stays as it is: %j', async (source) => {
    const [result, expected] = [await plain.mdx(source), await (await host({integrated: false})).mdx(source)]
    expect(result).toEqual(expected)
  })

  test.each([{}, {rawHtml: true}])('`htmlTag` names a component, with the features %j', async (features) => {
    const site = await host({tags: [{type: 'card', htmlTag: 'Card'}], features})
    const {code} = await site.mdx('!card .a b=c\nd\n!endcard\n\ne !card[*f*]')
    expect(code).toMatch(/_jsx\(Card, \{ class: "a", b: "c", children: _jsx\(.*"e ", _jsx\(Card, \{ children: "\*f\*"/)
  })

  test('a syntax error keeps its line', async () => {
    await expect(plain.mdx('!verbatim\na\nb\n!endverbatim\n!box\n{a b}\n!endbox')).rejects.toThrow(/^6:/)
  })
})

test('a near miss is reported on a page with no tag', async () => {
  expect((await plain.md('a\n\n!Note\nb\n!EndNote')).warnings).toEqual(['malformed-marker@3'])
})

test('a renderer’s comments, raw HTML and templates arrive', async () => {
  const text = {type: 'text', value: ' a \n b'}
  const template = {
    type: 'element',
    tagName: 'template',
    properties: {},
    children: [],
    content: {type: 'root', children: [text]}
  }
  const site = await host({
    tags: [{type: 'a', renderer: () => [{type: 'comment', value: 'c'}, {type: 'raw', value: '<hr>'}, template]}]
  })
  expect((await site.md('!a[]')).html).toBe('<!--c-->\n<hr>\n<template> a \n b</template>\n')
  expect((await site.mdx('!a[]')).code).toContain('"set:html": "<hr>"')
})
