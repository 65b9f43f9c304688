// Pages as they are while somebody types: pieces of markers among all kinds of Markdown.
import fc from 'fast-check'
import remarkDocaraTags from 'remark-docara-tags'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {providers} from '../dist/server/providers.js'
import {applyEdits, at, diagnostics, tags} from './pages'

const pieces =
  `!box !endbox !note !endnote !ntoe !endntoe !tabs !endtabs !tab !endtab !raw !endraw !clip !kbd[ !kbd !endkbd
  :::aside ::: ! !end ] { } size= size=small title=" " open tip .a , word 🙂 键 \` \`\`\` --- <b> <A | * \\`.split(
    /\s+/
  )
const prefixes = ['', '', '', '> ', '- ', '  ', '\t', '1. > ']
const line = fc
  .tuple(
    fc.constantFrom(...prefixes),
    fc.array(fc.constantFrom(...pieces), {maxLength: 3}),
    fc.constantFrom(' ', ' ', '')
  )
  .map(([prefix, words, space]) => prefix + words.join(space))
const anyText = fc
  .tuple(fc.constantFrom('', '\uFEFF'), fc.array(line, {minLength: 1, maxLength: 6}), fc.constantFrom('\n', '\r\n'))
  .map(([mark, lines, ending]) => mark + lines.join(ending))

const runs = Number(process.env.FUZZ_RUNS ?? 60)
const seed = Number(process.env.FUZZ_SEED ?? (process.env.FUZZ_RUNS ? Date.now() : 1))
const check = (property) => fc.assert(property, {numRuns: runs, seed})
const everywhere = {start: {line: 0, character: 0}, end: {line: 99, character: 0}}

test('the diagnostics are the plugin’s messages', () => {
  const processor = unified().use(remarkParse).use(remarkFrontmatter).use(remarkGfm).use(remarkDocaraTags, {tags})
  check(
    fc.property(anyText, (text) => {
      const file = new VFile(text)
      processor.runSync(processor.parse(file), file)
      const found = diagnostics(at(text).page).map(({code, message}) => [code, message])
      expect(found).toEqual(file.messages.map(({ruleId, reason}) => [ruleId, reason]))
    })
  )
})

test('no feature fails, colours do not overlap, and a suggestion’s range holds the caret', () => {
  check(
    fc.property(anyText, fc.nat(), fc.boolean(), (text, place, isMdx) => {
      const {page} = at(text, {isMdx})
      const position = page.positionAt(text.length - (place % (text.replace('\uFEFF', '').length + 1)))
      providers.hover(page, position)
      providers.foldingRanges(page)
      providers.symbols(page, 'uri', true)

      const {data} = providers.semanticTokens(page)
      for (let index = 5; index < data.length; index += 5) {
        if (data[index] === 0) expect(data[index + 1]).toBeGreaterThanOrEqual(data[index - 3])
      }
      const names = providers.linkedEditingRanges(page, position)?.ranges ?? []
      const [open, close] = names.map(({start, end}) => text.slice(page.offsetAt(start), page.offsetAt(end)))
      expect(open).toBe(close)

      for (const {textEdit} of providers.completionItems(page, position, undefined, {})) {
        const {start, end} = textEdit.range
        expect([start.line, end.line]).toEqual([position.line, position.line])
        expect(start.character <= position.character && position.character <= end.character).toBe(true)
      }
    })
  )
})

test('adding a close line closes one more tag', () => {
  const closed = (page) => page.tags.filter((tag) => tag.close).length
  check(
    fc.property(anyText, (text) => {
      const {page} = at(text)
      for (const {title, edit} of providers.quickFixes(page, 'uri', everywhere)) {
        const mended = at(applyEdits(page, edit.changes.uri)).page
        if (/^Add (?:!end|:::)/.test(title)) expect(closed(mended)).toBeGreaterThan(closed(page))
      }
    })
  )
})
