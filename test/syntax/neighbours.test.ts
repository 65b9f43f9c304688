import remarkDirective from 'remark-directive'
import remarkDocaraTags from 'remark-docara-tags'
import remarkFrontmatter from 'remark-frontmatter'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {specTags} from '../support/pipeline'

const ours = [remarkDocaraTags, {tags: specTags}]
const others = [remarkDirective, remarkMath, remarkFrontmatter]
const outline = ({type, name, children = []}) =>
  `${name ?? type}${
    children.length > 0 && type !== 'paragraph'
      ? `(${children.map(outline)})`
      : children
          .filter((child) => child.type !== 'text')
          .map((child) => `+${outline(child)}`)
          .join('')
  }`

describe.each([
  ['first', [ours, ...others]],
  ['last', [...others, ours]]
])('beside remark-directive, remark-math and remark-frontmatter, coming %s', (_, plugins) => {
  const processor = unified().use([remarkParse, ...plugins, remarkStringify])

  test.each([
    ['---\n!note\n---\n!box\n---\na\n\n---\n!endbox', 'yaml,box(thematicBreak,paragraph,thematicBreak)'],
    ['!box\n:::tip\n!box\n- a\n!endbox\n:::\n!endbox\nb', 'box(tip(box(list(listItem(paragraph))))),paragraph'],
    [':::tip\n!box\n::leaf\n!endbox\n!note\na\n:::\nb', 'tip(box(leaf),note(paragraph)),paragraph'],
    ['!box\n$$\n!endbox\n$$\n!endbox', 'box(math)'],
    ['a !label $!endlabel$ :b !endlabel !label[$c$ :d]{e:"$"}', 'paragraph+label(inlineMath,text,b)+label(text)']
  ])('%j', (page, expected) => {
    expect(outline(processor.parse(page))).toBe(`root(${expected})`)
    expect(outline(processor.parse(processor.processSync(page)))).toBe(`root(${expected})`)
  })

  test('a mistake in a directive is reported', () => {
    expect(processor.processSync(':::tip\n!endbox\n:::').messages).toMatchObject([{ruleId: 'stray-close', line: 2}])
  })
})
