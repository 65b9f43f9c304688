import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {createHighlighter, createJavaScriptRegexEngine} from 'shiki'
import {describe, expect, test} from 'vitest'

const path = createRequire(import.meta.url).resolve('remark-docara-tags/grammar.json')
const grammar = JSON.parse(readFileSync(path, 'utf8'))
const highlighter = await createHighlighter({themes: ['github-light'], langs: ['markdown', 'mdx', 'js', grammar]})

const kinds = {
  'entity.name.tag': 'tag',
  'entity.other.attribute-name': 'key',
  'entity.other.attribute-name.class': 'class',
  'entity.other.attribute-name.id': 'id',
  'string.quoted': 'value',
  'string.unquoted': 'value',
  'string.unquoted.argument': 'arg'
}

describe.each(['markdown', 'mdx'])('in %s', (lang) => {
  const coloured = (code) =>
    highlighter
      .codeToTokensBase(code, {lang, theme: 'github-light', includeExplanation: 'scopeName'})
      .flatMap((line) => line.flatMap((token) => token.explanation ?? []))
      .flatMap(({content, scopes}) => {
        const kind = kinds[scopes.at(-1).scopeName.match(/^(.*)\.docara$/)?.[1]]
        return kind ? `${kind}:${content}` : []
      })
      .join(' ')

  test.each([
    [
      '!note .a.b #c d="e f" g:\'h\' i=j open\ntext\n!endnote',
      'tag:note class:.a class:.b id:#c key:d value:"e f" key:g value:\'h\' key:i value:j arg:open tag:endnote'
    ],
    ['text\n!заметка\n!endзаметка', 'tag:заметка tag:endзаметка'],
    ['- !note .a\n  !endnote\n\n> !box\n> !endbox', 'tag:note class:.a tag:endnote tag:box tag:endbox'],
    ['a !label .b c !endlabel d', 'tag:label class:.b tag:endlabel'],
    ['!label .b c !endlabel', 'tag:label class:.b tag:endlabel'],
    ['a !label[b [c]]{.d} e', 'tag:label value:[b [c]] class:.d'],
    ['请按!kbd[Enter]键', 'tag:kbd value:[Enter]'],
    ['!kbd Enter !endkbd를 누르세요', 'tag:kbd tag:endkbd'],
    ['!kbd回车!endkbd键\n\nキー!kbd .a エンター!endkbdを', 'tag:kbd tag:endkbd tag:kbd class:.a tag:endkbd'],
    ['กด!kbd[a]เลย', 'tag:kbd value:[a]'],
    ['!注意 .a\n!end注意\n\n你好!请看[这里]', 'tag:注意 class:.a tag:end注意'],
    ['!box {.a #b}\n\n!box {: c=d e="}"}', 'tag:box class:.a id:#b tag:box key:c value:d key:e value:"}"'],
    ['!note Use {braces} {.a}', 'tag:note arg:Use arg:{braces} class:.a'],
    [
      'a !label {.b c="d"} e !endlabel !label {f=1} !endlabel',
      'tag:label class:.b key:c value:"d" tag:endlabel tag:label tag:endlabel'
    ],
    ['!box a=1, b="2", .c, d=e,f', 'tag:box key:a value:1 key:b value:"2" class:.c key:d value:e,f'],
    ['```\n!note .a\n!endnote\n```\n\n~~~js\n!note\n~~~\n\n```md\n!note\n!endnote\n```\n\n!box', 'tag:box'],
    ['`!label[a]` b!label[c] \\!endnote ![d](e) !label[f](g) h !i j', '']
  ])('%j', (code, expected) => {
    expect(coloured(code)).toBe(expected)
  })
})

test('Shiki’s engine without WebAssembly gives the same colours', async () => {
  const engine = createJavaScriptRegexEngine()
  const other = await createHighlighter({engine, themes: ['github-light'], langs: ['markdown', grammar]})
  const code = '!note {.a b=c} D\n请按!kbd[e [f]]{.g}键 !label .h i !endlabel를\n!endnote'
  const options = {lang: 'markdown', theme: 'github-light'}
  expect(other.codeToHtml(code, options)).toBe(highlighter.codeToHtml(code, options))
})

test('the VS Code manifest names the grammar beside it', () => {
  const [entry] = JSON.parse(readFileSync(join(dirname(path), 'package.json'), 'utf8')).contributes.grammars
  expect({...entry, path: join(dirname(path), entry.path)}).toEqual({
    path,
    scopeName: grammar.scopeName,
    injectTo: grammar.injectTo
  })
})
