import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {createHighlighter} from 'shiki'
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
    ['```\n!note .a\n!endnote\n```\n\n~~~js\n!note\n~~~\n\n```md\n!note\n!endnote\n```\n\n!box', 'tag:box'],
    ['`!label[a]` b!label[c] \\!endnote ![d](e) !label[f](g) h !i j', '']
  ])('%j', (code, expected) => {
    expect(coloured(code)).toBe(expected)
  })
})

test('the VS Code manifest names the grammar beside it', () => {
  const [entry] = JSON.parse(readFileSync(join(dirname(path), 'package.json'), 'utf8')).contributes.grammars
  expect({...entry, path: join(dirname(path), entry.path)}).toEqual({
    path,
    scopeName: grammar.scopeName,
    injectTo: grammar.injectTo
  })
})
