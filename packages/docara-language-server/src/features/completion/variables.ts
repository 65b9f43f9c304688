import {lookUp, namesOf, toText} from 'remark-docara-tags/internal-editor'
import type {EditedPage} from '../../page/page.js'
import {type Span, touches} from '../../page/span.js'
import {variablesOf} from '../../reuse/includers.js'
import {isReuse, nameInVar} from '../../reuse/markers.js'
import {attributePlaceAt} from './attribute-place.js'
import type {FileSuggestion} from './suggestion.js'

/** The names of variables, in `!var[…]` and after `!if`. Nothing where none is being typed. */
export function suggestVariables(page: EditedPage, offset: number): FileSuggestion[] | undefined {
  if (!page.home?.reuse) return undefined
  const inVar = nameInVar(page, offset)
  const span = touches(inVar, offset) ? inVar : inCondition(page, offset)
  if (!span) return undefined

  const variables = variablesOf(page)
  const close = span === inVar && page.text[span.end] !== ']' ? ']' : ''
  // Without its `]`, what follows the caret is the author's text.
  const replaced = close ? {start: span.start, end: offset} : span
  return namesOf(variables).map((label) => {
    const text = label + close
    return {label, kind: 'variable', detail: toText(lookUp(variables, label)), ...replaced, text, cursor: text.length}
  })
}

function inCondition(page: EditedPage, offset: number): Span | undefined {
  const place = attributePlaceAt(page, offset)
  if (!place || !isReuse(place.spec, 'if')) return undefined
  const typed = page.text.slice(place.start, offset)
  // Within a line, a word without `=` starts the content.
  const done = place.endsAtWord ? '[^\\s=]+=' : '(?:[^\\s=]+=)?'
  const [, name] = new RegExp(`^\\s*(?:${done}(?:"[^"]*"|'[^']*'|[^\\s"'=]+)\\s+)*([^\\s="']*)$`).exec(typed) ?? []
  if (name === undefined) return undefined
  return {start: offset - name.length, end: offset + page.text.slice(offset).search(/[\s=]|$/)}
}
