import {describe, expect, test} from 'vitest'
import {quickFixes} from '../dist/features/fixes/quick-fixes.js'
import {foldingRanges} from '../dist/features/folding.js'
import {hover} from '../dist/features/hover.js'
import {linkedEditingRanges} from '../dist/features/linked-editing.js'
import {semanticTokens} from '../dist/features/semantic-tokens.js'
import {symbols} from '../dist/features/symbols.js'
import {tokenLegend} from '../dist/features/token-legend.js'
import {applyEdits, at, diagnostics, tags, textIn} from './pages'

describe('diagnostics', () => {
  const found = (text, options?) => {
    const {page} = at(text, options)
    return diagnostics(page).map(({code, severity, range}) => [code, severity, textIn(page, range)])
  }
  const fail = () => {
    throw new Error('Broken')
  }

  test.each([
    ['\uFEFF!box', [['unclosed-tag', 2, '!box']]],
    ['🙂\r\n\r\n> - !box .a\r\n', [['unclosed-tag', 2, '!box .a']]],
    ['\uFEFF🙂 !tab[🙂] 🙂', [['misplaced-tag', 2, '!tab[🙂]']]],
    ['!note Ports to keep open\n!endnote', [['ambiguous-title', 3, 'Ports to keep open']]],
    ['！box\na\n！endbox', [['malformed-marker', 2, '！box']]],
    ['!clip src=a\n  title=b', [['misplaced-attribute', 2, 'title=b']]],
    [':::', [['stray-close', 2, ':::']]],
    ['---\n!box\n---\n\n```\n!endbox\n```', []],
    ['', []]
  ])('of %j', (text, expected) => {
    expect(found(text)).toEqual(expected)
  })

  test('each tag that throws is an error, and the rest of the page is still checked', () => {
    const throwing = [
      {type: 'a', attrsFilter: fail, renderer: fail},
      {type: 'b', isContainer: false, attrsSchema: {'~standard': {validate: fail}}},
      {type: 'c', renderer: fail, inlineRenderer: fail}
    ]
    const text = '!a\n!b\n!endb\n!c\nbody\n!endc\n!enda\n\nx !a[y] !c[z]\n\n!box'
    expect(found(text, {tags: [...tags, ...throwing]}).sort()).toEqual([
      ['filter-error', 1, '!a'],
      ['filter-error', 1, '!a[y]'],
      ['renderer-error', 1, '!c'],
      ['renderer-error', 1, '!c[z]'],
      ['schema-error', 1, '!b'],
      ['unclosed-tag', 2, '!box'],
      ['unused-renderer', 3, '!a[y]']
    ])
  })

  test('nesting that is too deep is an error', () => {
    expect(found('!box\n!box .a', {maxDepth: 1})).toEqual([['max-depth', 1, '!box .a']])
    expect(found('a !box !kbd[b] !endbox', {maxDepth: 1})).toEqual([['max-depth', 1, '!kbd[b]']])
  })

  test('MDX that is half typed hides no message and makes none', () => {
    const text = '{/*\n!tabs\n*/}\n\n!box\n<Card title={\n!endbox\n\n!note'
    expect(found(text, {isMdx: true})).toEqual([['unclosed-tag', 2, '!note']])
  })
})

describe('quick fixes', () => {
  const mended = (marked) => {
    const {page, position} = at(marked)
    return quickFixes(page, 'uri', {start: position, end: position}).map(({edit}) => applyEdits(page, edit.changes.uri))
  }

  test.each([
    ['!box', '!box\n!endbox'],
    ['\uFEFF!box\r\n🙂\r\n\r\n', '\uFEFF!box\r\n🙂\r\n!endbox\r\n\r\n'],
    ['- !box\n  a\n\n- b', '- !box\n  a\n  !endbox\n\n- b'],
    ['> 1. !box\n>    a\n>\n> b', '> 1. !box\n>    a\n>    !endbox\n>\n> b'],
    ['!box\n> a\n> <b>', '!box\n> a\n> <b>\n!endbox'],
    ['!box\n‸!note\na\n!endbox', '!box\n!note\na\n!endnote\n!endbox'],
    ['!raw\n- a\n', '!raw\n- a\n!endraw\n'],
    [':::aside\na', ':::aside\na\n:::'],
    ['!tabs\n‸!tab A\na\n\n!tab B\n!endtab\n!endtabs', '!tabs\n!tab A\na\n!endtab\n\n!tab B\n!endtab\n!endtabs'],
    ['a\n‸!endbox\nb', 'a\nb'],
    ['- !endbox\n- b', '- \n- b'],
    ['\uFEFF> !ntoe tip 🙂\r\n> a\r\n> !endntoe', '\uFEFF> !note tip 🙂\r\n> a\r\n> !endnote'],
    ['!Note\na\n!endnote', '!note\na\n!endnote'],
    ['!note Ports to keep open\n!endnote', '!note "Ports to keep open"\n!endnote'],
    ['!note title="A b\n!endnote', '!note title="A b"\n!endnote'],
    ['!note size=smal\n!endnote', '!note size=small\n!endnote'],
    ['!box title=My long title .a\n!endbox', '!box title="My long title" .a\n!endbox'],
    ['!box onclick=a .b\n!endbox', '!box .b\n!endbox'],
    ['> ！box\r\n> a\r\n> ！endbox', '> !box\r\n> a\r\n> !endbox'],
    ['!box\na\n‸!end box', '!box\na\n!endbox'],
    ['!clip src=a\n  ‸title=b', '!clip src=a title=b'],
    ['<div>\n‸!box\na\n!endbox\n</div>', '<div>\n\n!box\na\n!endbox\n</div>']
  ])('%j becomes a page without a message', (marked, expected) => {
    expect(mended(marked)[0]).toBe(expected)
    expect(diagnostics(at(expected).page)).toEqual([])
  })

  test('a tag that runs on to the end of its page can also close after its first block', () => {
    expect(mended('!box\na\n\n# B')).toEqual(['!box\na\n\n# B\n!endbox', '!box\na\n!endbox\n\n# B'])
  })

  test('none is offered where it would not mend, or on another line', () => {
    expect(mended('!box\n```\na')).toEqual([])
    expect(mended('!box\n‸a')).toEqual([])
  })
})

describe('hover', () => {
  const shown = (marked) => {
    const {page, position} = at(marked)
    const result = hover(page, position)
    return result && [textIn(page, result.range), result.contents.value]
  }

  test.each([
    ['> !no‸te tip', '!note', 'A *note*.\n\n- `kind`: Values: `tip`, `warning`.\n- `size`: How big it is.'],
    ['!note\n!end‸note', '!endnote', 'A *note*.'],
    ['!t‸ab', '!tab', 'Belongs in `!tabs`.'],
    ['!note 🙂 si‸ze=small', 'size=small', 'How big it is.\n\nValues: `small`, `very large`. Default: `small`.'],
    ['!note ti‸p', 'tip', '**`kind`** of `!note`'],
    ['!note op‸en', 'open', 'A flag'],
    ['!note My ‸title', 'My title', 'Takes the free text'],
    ['a !kbd[b]{o‸s=mac}', 'os=mac', '`linux`'],
    [':::as‸ide side=left', ':::aside', '`side`']
  ])('in %j', (marked, range, text) => {
    expect(shown(marked)).toEqual([range, expect.stringContaining(text)])
  })

  test.each(['`!no‸te[a]`', '!note\nbo‸dy', '!oth‸er', '!note da‸ta-a=b'])('none in %j', (marked) => {
    expect(shown(marked)).toBeNull()
  })
})

describe('the outline', () => {
  const text = `---
!box
---
!tabs
!tab title="A 🙂" .b
a !kbd[x]
!endtab
!tab B
!endtab
!endtabs

- !note tip Open
  text

- !clip src=a

:::aside
\`\`\`
!box
\`\`\`
:::`.replaceAll('\n', '\r\n')
  const {page} = at(text)

  test('folds each body, and leaves the close line in sight', () => {
    expect(foldingRanges(page).map(({startLine, endLine}) => `${startLine}-${endLine}`)).toEqual([
      '3-8',
      '4-5',
      '11-12',
      '16-19'
    ])
  })

  test('nests block tags, named by their titles', () => {
    const brief = ({name, detail, range, children}) => [name, detail, range.end.line, ...children.map(brief)]
    expect(symbols(page).map(brief)).toEqual([
      ['!tabs', '', 9, ['!tab A 🙂', '.b', 6], ['!tab B', '', 8]],
      ['!note Open', 'tip', 12],
      ['!clip', 'src=a', 14],
      [':::aside', '', 20]
    ])
  })
})

describe('linked editing', () => {
  const renamed = (marked, options?) => {
    const {page, position} = at(marked, options)
    const edits = linkedEditingRanges(page, position)?.ranges.map((range) => ({range, newText: 'X'}))
    return edits && applyEdits(page, edits)
  }

  test.each([
    ['!box\n!b‸ox .a\n!endbox\n!endbox', '!box\n!X .a\n!endX\n!endbox'],
    ['\uFEFF- !box\r\n  !endbox‸', '\uFEFF- !X\r\n  !endX'],
    ['🙂 !‸kbd a !endkbd를', '🙂 !X a !endX를'],
    ['!no‸\n```\n!endno\n```\n!endno', '!X\n```\n!endno\n```\n!endX'],
    ['!my-\n!endmy-‸', '!X\n!endX'],
    ['!‸ .a\n```\n!end\n```\n!box\n!endbox\n!end\n!end', '!X .a\n```\n!end\n```\n!box\n!endbox\n!endX\n!end'],
    ['Hi!‸\n!end', undefined],
    ['!box .a‸\n!endbox', undefined],
    ['!bo‸x', undefined],
    ['```\n!bo‸x\n!endbox\n```', undefined],
    [':::asi‸de\n:::', undefined]
  ])('in %j', (marked, expected) => {
    expect(renamed(marked)).toBe(expected)
  })

  test('of custom markers that both hold the name', () => {
    const tags = [{type: 'tip', openRegex: /^@tip$/, closeRegex: /^@\/tip$/}]
    expect(renamed('@t‸ip\n@/tip', {tags})).toBe('@X\n@/X')
  })
})

describe('semantic tokens', () => {
  const coloured = (text) => {
    const {page} = at(text)
    const {data} = semanticTokens(page)
    const tokens = []
    for (let index = 0, line = 0, character = 0; index < data.length; index += 5) {
      const [down, right, length, type] = data.slice(index)
      line += down
      character = down ? right : character + right
      const range = {start: {line, character}, end: {line, character: character + length}}
      tokens.push(`${tokenLegend.tokenTypes[type]}(${textIn(page, range)})`)
    }
    return tokens.join(' ')
  }

  test.each([
    [
      '\uFEFF> !note tip 🙂 .env file size=small open\r\n> !endnote',
      'keyword(!note) enumMember(tip) string(🙂 .env file) property(size) enumMember(small) property(open) keyword(!endnote)'
    ],
    ['!note {.a, title = "B"}', 'keyword(!note) property(.a) property(title) string("B")'],
    ['!box .a !kbd[b]{.b} !endbox', 'keyword(!box) property(.a) keyword(!kbd) string(b) property(.b) keyword(!endbox)'],
    ['| a |\n| - |\n| !kbd[\\|]{a="\\|"} |', 'keyword(!kbd) string(\\|) property(a) enumMember("\\|")'],
    [':::aside side=left\n:::', 'keyword(:::aside) property(side) enumMember(left) keyword(:::)'],
    ['!other a=b\n!endother\n\n`!kbd[a]`\n\n!endbox', '']
  ])('of %j', (text, expected) => {
    expect(coloured(text)).toBe(expected)
  })
})
