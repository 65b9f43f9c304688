import {fromMarkdown} from 'mdast-util-from-markdown'
import remarkDocaraTags from 'remark-docara-tags'
import {allTags} from 'remark-docara-tags/tags'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {createGuard} from '../dist/markdown/guards.js'
import {fromLargeMarkdown} from '../dist/markdown/large-page.js'
import {parsePage} from '../dist/markdown/parse.js'

const {micromarkExtensions: extensions, fromMarkdownExtensions: mdastExtensions} = unified()
  .use(remarkGfm)
  .use(remarkMath)
  .use(remarkDocaraTags, {tags: allTags})
  .freeze()
  .data()

const prefixes = ['', '', '', '', '- ', '1. ', '> ', '>', '  ', '   ', '\t', '-', '- - ', '> - ', '[^n]: ']
const lines = [
  '',
  '',
  '',
  'text',
  '*a_b* [r] [^n] `c`',
  '[r]: /url',
  '===',
  '---',
  '```',
  '$$',
  '<div>',
  '# h',
  '| a |',
  '| - |',
  '[x] a',
  'a ``` b $$ c',
  '!example',
  '!endexample',
  '!folders',
  '!endfolders',
  '!kbd[a]'
]

/** The same pages on every run. */
function* randomPages(count: number) {
  let state = 1
  const pick = <Item>(items: Item[]) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return items[(state >>> 8) % items.length]
  }
  for (let page = 0; page < count; page++) {
    const choices = page % 2 ? lines : lines.filter((line) => !line.startsWith('!'))
    yield Array.from({length: 30}, () => pick(prefixes) + pick(choices)).join('\n') + pick(['', '\n'])
  }
}

test('the way for large pages gives the same tree, positions included', () => {
  for (const text of randomPages(Number(process.env.FUZZ_RUNS ?? 150))) {
    const options = {extensions: [...extensions, createGuard(text)], mdastExtensions}
    const expected = JSON.stringify(fromMarkdown(text, {extensions, mdastExtensions}))
    expect(JSON.stringify(fromLargeMarkdown(text, options, 0)), text).toBe(expected)
  }
})

test('a table is found wherever remark-gfm finds one', () => {
  const processor = unified().use(parsePage, 2_000_000).use(remarkDocaraTags, {tags: allTags}).use(remarkMath)
  const rows = ['| a |\n| - |\n| b |', 'a | b\n-|-', 'a\n:-\nb\n2. c', '> a\n> |-\nb']
  let tables = 0
  for (const [index, page] of [...randomPages(Number(process.env.FUZZ_RUNS ?? 150))].entries()) {
    let count = index
    const parts = page.replace(/\n/g, () =>
      ++count % 4 ? '\n' : count % 3 ? '\n\n' : `\n\n${rows[count % 5] ?? ''}\n`
    )
    const text = index % 3 ? parts : `\ufeff${rows[index % 4]}\n\n${parts}`.replace(/\n/g, index % 2 ? '\n' : '\r\n')
    const expected = JSON.stringify(fromMarkdown(text, {extensions, mdastExtensions}))
    expect(JSON.stringify(processor.parse(text)), JSON.stringify(text)).toBe(expected)
    tables += expected.split('"type":"table"').length - 1
  }
  expect(tables).toBeGreaterThan(100)
})

test.each(['- a\n\ntext\n\n', '> a\n\n', 'a\n=\n', '- a\n'])(
  'it keeps few events at hand while it reads %j',
  (piece) => {
    // micromark copies what it has at hand, so this is what makes the time linear.
    let most = 0
    const tokenize = function (_effects, _ok, nok) {
      most = Math.max(most, this.events.length)
      return nok
    }
    const processor = unified()
      .use(parsePage, 2_000_000)
      .data('micromarkExtensions', [{document: {null: [{tokenize}]}}])
    expect(processor.parse(piece.repeat(500))).toEqual(fromMarkdown(piece.repeat(500)))
    expect(most).toBeGreaterThan(0)
    expect(most).toBeLessThan(30)
  }
)
