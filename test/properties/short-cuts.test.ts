import fc from 'fast-check'
import {parse} from 'micromark'
import remarkCjkFriendly from 'remark-cjk-friendly'
import remarkFrontmatter from 'remark-frontmatter'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import {expect, test} from 'vitest'
import {knownConstructs} from '../../packages/micromark-extension-docara-tags/dist/known-constructs.js'
import {parser} from '../support/pipeline'
import {page, runs} from './pages'

/** A container that never starts. As it is not known, no short cut is taken beside it. */
function unknownContainer() {
  this.data('micromarkExtensions').push({document: {1: {tokenize: (_effects, _ok, nok) => nok}}})
}

function takesShortCuts(processor) {
  return knownConstructs(parse({extensions: processor.data('micromarkExtensions')})).all
}

// Most short cuts only start on a long page, or at the 256th `!` of a paragraph.
const extras = fc.constantFrom(
  '!box\n- a\n- [ ] b\n!endbox\n'.repeat(12),
  `!label ${'a! *b!* www.example.com/! '.repeat(90)}!endlabel`,
  '[^n]: A note\n    !box\n    [a]\n    !endbox\n\nSee[^n]',
  '$$\n!endbox\n$$\n\n$a!$ **強調。**です',
  '| a | b |\n| - | - |\n| !label c \\| d !endlabel | <me@example.com> |',
  '# Plain (words), "more"; a=b+c/d? {e} #f %g |h| > i - j. 😀\n\n- WWW.a.com\n- www.b.org\n- x@y.z\n- http://a.b',
  'Heading\n=\n\n![a *b*](</c d> "e &amp; f")\n\n[a]: /late "title"'
)
const longPageOf = (...parts) =>
  fc.array(fc.oneof(...parts), {minLength: 1, maxLength: 4}).map((some) => some.join('\n').replace(/(?!^)\ufeff/g, ''))
const longPage = longPageOf(page, page, page, extras)

const matter = fc.constantFrom(
  '---\na: "*b*"\n---',
  '---\n!box\n\n[a]: /b\n---',
  '+++\na = 1\n+++',
  '---\n---',
  '---\na'
)
const withMatter = (body) => fc.tuple(matter, body).map((parts) => parts.join('\n'))

const mdx = fc.constantFrom(
  '\nimport {A} from "a"\n\nexport const b = `\n\n[a]: /c`\n',
  '!box\na {b} c\n\n# {1 + 1}\n\n- d <E f={g} {...h}>*i*</E>\n\n| {j} |\n| - |\n| <K /> |\n!endbox',
  '\n<A>\n  !box\n  {/* b */}\n  [a] {c +\n  d}\n  !endbox\n</A>\n',
  '> !box\n> <A\n>   b="c"\n> />\n> {d}\n> !endbox',
  `!label ${'a! {!b}! <C d="!" />! '.repeat(90)}!endlabel`
)
const mdxFaults = fc.constantFrom('a {b c}', 'a\nb {c d}', 'a <b', '\nimport a\n', '!box\n# <a>\n!endbox')
// MDX refuses most pages with HTML in them.
const mdxPage = longPageOf(...[page, extras].map((part) => part.map((text) => text.replaceAll('<', ''))), mdx)

const frontMatter = [remarkFrontmatter, ['yaml', 'toml']]
const matterAnywhere = [remarkFrontmatter, {type: 'yaml', marker: '-', anywhere: true}]

function treeOrFault(processor, text) {
  try {
    return JSON.stringify(processor.parse(text))
  } catch (error) {
    // Only MDX refuses a page.
    if (!/mdx/.test(error.source)) throw error
    return JSON.stringify({fault: String(error)})
  }
}

test.each([
  ['GFM', [], longPage],
  ['GFM, math and CJK emphasis', [remarkMath, remarkCjkFriendly], longPage],
  ['front matter', [frontMatter], withMatter(longPage)],
  ['front matter anywhere', [matterAnywhere], longPageOf(page, extras, matter)],
  ['MDX', [remarkMdx], mdxPage],
  ['MDX, math and front matter', [remarkMdx, remarkMath, frontMatter], withMatter(mdxPage)],
  ['faulty MDX', [remarkMdx], longPageOf(page, mdx, mdxFaults)]
])('with %s, the result is the same with and without the short cuts', (_, plugins, pages) => {
  const quick = parser().use(plugins).freeze()
  const plain = parser().use(plugins).use(unknownContainer).freeze()
  expect([quick, plain].map(takesShortCuts)).toEqual([true, false])
  fc.assert(
    fc.property(pages, (text) => {
      const [first, second] = [quick, plain].map((processor) => treeOrFault(processor, text))
      if (first !== second) expect(JSON.parse(first)).toEqual(JSON.parse(second))
    }),
    {...runs, numRuns: Math.ceil(runs.numRuns / 4)}
  )
})

test('of two faults in MDX, the first is reported', () => {
  expect(() => parser().use(remarkMdx).parse('!box\na\nb {c d}\n\ne {f g}\n!endbox')).toThrow(
    expect.objectContaining({line: 3})
  )
})
