import type {SemanticTokens} from 'vscode-languageserver-types'
import type {EditedPage} from '../page/page.js'
import {headOf, innerOf, type PagePart, type PageTag, partsOf} from '../page/page-tag.js'
import {type Span, spanFrom} from '../page/span.js'
import {tokenLegend, tokenTypes} from './token-legend.js'

type Token = [span: Span | undefined, type: keyof typeof tokenTypes]

/** Colours for the markers of registered tags. */
export function semanticTokens(page: EditedPage): SemanticTokens {
  const tokens = page.tags
    .flatMap(tokensOf)
    .flatMap(([span, type]) => (span && span.end > span.start ? {...span, type} : []))
    .sort((a, b) => a.start - b.start)

  let previous = {line: 0, character: 0}
  const data = tokens.flatMap(({start, end, type}) => {
    const {line, character} = page.positionAt(start)
    const distance = [line - previous.line, line === previous.line ? character - previous.character : character]
    previous = {line, character}
    return [...distance, end - start, tokenLegend.tokenTypes.indexOf(tokenTypes[type]), 0]
  })
  return {data}
}

function tokensOf(tag: PageTag): Token[] {
  const parts = partsOf(tag).flatMap((part) => tokensOfPart(part, tag.spec.titleAttr))
  return [[headOf(tag), 'marker'], [innerOf(tag), 'title'], ...parts, [tag.close, 'marker']]
}

function tokensOfPart(part: PagePart, titleAttr: string | undefined): Token[] {
  const {role, token, key, value} = part
  if ('key' in token) {
    return [
      [spanFrom(part.start, token.key.length), 'attribute'],
      [value, key === titleAttr ? 'title' : 'value']
    ]
  }
  return [[part, role === 'kind' ? 'value' : role === 'flag' || role === 'shorthand' ? 'attribute' : 'title']]
}
