import fc from 'fast-check'
import remarkCjkFriendly from 'remark-cjk-friendly'
import remarkMath from 'remark-math'
import {expect, test, vi} from 'vitest'
import {parser} from '../support/pipeline'
import {page, runs} from './pages'

if (process.env.FUZZ_RUNS) vi.setConfig({testTimeout: 3_600_000})

/** A container that never starts. As it is not known, no short cut is taken beside it. */
function unknownContainer() {
  this.data('micromarkExtensions').push({document: {1: {tokenize: (_effects, _ok, nok) => nok}}})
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
const longPage = fc
  .array(fc.oneof(page, page, page, extras), {minLength: 1, maxLength: 4})
  .map((parts) => parts.join('\n').replace(/(?!^)\ufeff/g, ''))

test.each([
  ['GFM', []],
  ['GFM, math and CJK emphasis', [remarkMath, remarkCjkFriendly]]
])('with %s, the tree is the same with and without the short cuts', (_, plugins) => {
  const quick = parser().use(plugins).freeze()
  const plain = parser().use(plugins).use(unknownContainer).freeze()
  fc.assert(
    fc.property(longPage, (text) => {
      const [first, second] = [quick, plain].map((processor) => JSON.stringify(processor.parse(text)))
      if (first !== second) expect(JSON.parse(first)).toEqual(JSON.parse(second))
    }),
    {...runs, numRuns: Math.ceil(runs.numRuns / 4)}
  )
})
