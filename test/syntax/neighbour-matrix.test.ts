// Each plugin's syntax gives the nodes that it gives alone: before, in and after tags, whichever plugin comes first.
import remarkGridTables from '@adobe/remark-gridtables'
import remarkAbbr from '@richardtowers/remark-abbr'
import remarkCjkFriendly from 'remark-cjk-friendly'
import remarkDefinitionList from 'remark-definition-list'
import remarkDirective from 'remark-directive'
import remarkDocaraTags from 'remark-docara-tags'
import remarkExtendedTable from 'remark-extended-table'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import {remarkHighlightMark} from 'remark-highlight-mark'
import remarkMath from 'remark-math'
import remarkMdc from 'remark-mdc'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkWikiLink from 'remark-wiki-link'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {specTags} from '../support/pipeline'

const neighbours = [
  ['definition lists', [remarkDefinitionList], 'Term\n: def\n\nOther\nName\n\n: one\n\n  more\n: two', 'defList'],
  ['GFM', [remarkGfm], '| a |\n| - |\n| ~~b~~ |\n\n- [x] www.example.com [^n]\n\n[^n]: c\n    d', 'footnoteReference'],
  ['math', [remarkMath], '$$\nn!\n\n!endbox\n$$\n\n$k!$', 'inlineMath'],
  ['MDX', [remarkMdx], '<Card a={1}>\n  *b* {!c}\n</Card>\n\n{d}\n\ne <F />', 'mdxJsxFlowElement'],
  ['directives', [remarkDirective], ':::tip[A]{.b}\n- c\n::leaf\n:::\n\nd :e[f]', 'containerDirective'],
  ['MDC', [remarkMdc], '::card{a="b"}\nc\n#slot\nd\n::\n\ne :f[g] [h]{.i}', 'containerComponent'],
  ['wiki links', [remarkWikiLink], 'See [[A page]] and [[b:c]]!', 'wikiLink'],
  ['CJK emphasis', [remarkCjkFriendly], '**強調。**です', 'strong'],
  ['marks', [remarkHighlightMark], 'a ==b *c*== d', 'highlight'],
  ['grid tables', [remarkGridTables], '+---+-----+\n| a | - b |\n+---+-----+', 'gridTable'],
  ['spanning cells', [remarkGfm, remarkExtendedTable], '| a | b |\n| - | - |\n| > | c |\n| ^ | ^ |', 'colspan'],
  ['front matter', [remarkFrontmatter], '---\na: 1\n---', 'yaml']
]

const bodies = {short: 'a', long: Array.from({length: 15}, (_, index) => `- item ${index}\n\ntext\n`).join('\n')}
const plain = (nodes) =>
  JSON.parse(JSON.stringify(nodes, (key, value) => (/^(?:position|estree)$/.test(key) ? undefined : value)))

describe.each(neighbours)('%s', (name, plugins, sample, trace) => {
  const alone = unified().use(remarkParse).use(plugins).freeze()
  const expected = plain(alone.parse(sample).children)
  const ours = [remarkDocaraTags, {tags: specTags}]

  test('the sample uses the plugin', () => {
    expect(JSON.stringify(expected)).toContain(`"${trace}"`)
    expect(plain(unified().use(remarkParse).parse(sample).children)).not.toEqual(expected)
  })

  test.each([
    ['first', [ours, ...plugins]],
    ['last', [...plugins, ours]]
  ])('with tags coming %s', (_, list) => {
    const both = unified().use(remarkParse).use(list).freeze()
    const blocks = (page) => plain(both.parse(page).children)

    for (const body of Object.values(bodies)) {
      const tag = `!box\n${body}\n!endbox`
      const [box] = blocks(tag)
      expect(box.children).toEqual(plain(alone.parse(body).children))
      expect(blocks(`${sample}\n\n${tag}`)).toEqual([...expected, box])
      // Front matter only stands at the top.
      if (name === 'front matter') continue

      expect(blocks(`${tag}\n\n${sample}`)).toEqual([box, ...expected])
      expect(blocks(`${tag}\n${sample}\n\n${tag}`)).toEqual([box, ...expected, box])
      expect(blocks(`!box\n${sample}\n!endbox\n${tag}`)).toEqual([{...box, children: expected}, box])
      expect(blocks(`!box\n${tag}\n\n${sample}\n\n!endbox`)).toEqual([{...box, children: [box, ...expected]}])
      expect(blocks(`!box\n!box\n${sample}\n${tag}\n!endbox\n!endbox`)[0].children[0].children).toEqual([
        ...expected,
        box
      ])
      const unknown = `!foo\n${body}\n!endfoo\n\n${sample}`
      expect(blocks(unknown)).toEqual(plain(alone.parse(unknown).children))
    }
  })
})

// That plugin reads definitions at the top level only, so its sample cannot stand in a tag whole.
test('an abbreviation that is defined after a tag applies in it', () => {
  const tree = unified()
    .use([remarkParse, remarkAbbr, [remarkDocaraTags, {tags: specTags}]])
    .parse('!box\nHTML\n!endbox\n*[HTML]: Markup')
  expect(tree.children[0].children[0].children).toMatchObject([{type: 'abbr', value: 'Markup'}])
})
