import {lookUp, namesOf, readTarget, toText, variableNamesIn} from 'remark-docara-tags/internal-editor'
import type {EditedPage} from '../../page/page.js'
import {type Span, touches} from '../../page/span.js'
import {fileOf} from '../../reuse/expand.js'
import {pathFrom, textOf} from '../../reuse/files.js'
import {variablesOf} from '../../reuse/includers.js'
import {isReuse, nameInVar} from '../../reuse/markers.js'
import {attributePlaceAt} from './attribute-place.js'
import type {FileSuggestion} from './suggestion.js'

/** The names of variables, in `!var[…]` and after `!if`. Nothing where none is being typed. */
export function suggestVariables(page: EditedPage, offset: number): FileSuggestion[] | undefined {
  if (!page.home?.reuse) return undefined
  const values = suggestValues(page, offset) ?? suggestOfPart(page, offset)
  if (values) return values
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

/** The values that the config lists, after `name=` in `!if` or `!include`. */
function suggestValues(page: EditedPage, offset: number): FileSuggestion[] | undefined {
  const before = page.text.slice(page.lineAt(offset).start, offset)
  const [, name = '', typed = ''] =
    /!(?:if|elseif|include)\s(?:.*\s)?([^\s=]+)=["']?(?:[^\s,"']+,)*([^\s,"']*)$/.exec(before) ?? []
  const values = Object.entries(page.home?.reuse?.values ?? {}).find(([key]) => key === name)?.[1]
  const span = {start: offset - typed.length, end: offset + page.text.slice(offset).search(/[\s,"']|$/)}
  return values?.map(String).map((label) => ({label, kind: 'variable', ...span, text: label, cursor: label.length}))
}

/** After the path of an `!include`, the variables that its part names. */
function suggestOfPart(page: EditedPage, offset: number): FileSuggestion[] | undefined {
  const tag = page.tags.findLast(
    ({open, spec}) => isReuse(spec, 'include') && page.lineAt(open.start).start === page.lineAt(offset).start
  )
  const {home} = page
  const [, typed] =
    /^!include +(?:"[^"]*"\S*|[^\s"]+) +(?:[^\s=]+=(?:"[^"]*"|[^\s"]+) +)*([^\s=]*)$/.exec(
      page.text.slice(tag?.open.start ?? offset, offset)
    ) ?? []
  if (!tag || !home?.reuse || typed === undefined) return undefined
  const {path, attrs} = readTarget(tag.node.meta, {file: fileOf(page), variables: variablesOf(page), warn() {}})
  const used = variableNamesIn(textOf(pathFrom(home, path, home.reuse.root), home.reuse) ?? '')
  const names = [...used, 'shift', 'lines'].filter(
    (name) => /^[\p{L}_][\p{L}\d_.-]*$/u.test(name) && !/^(?:not|or)$/.test(name) && !(name in attrs)
  )
  const span = {start: offset - typed.length, end: offset}
  return [...new Set(names)].map((label) => ({
    label,
    kind: 'variable',
    ...span,
    text: `${label}=`,
    cursor: label.length + 1
  }))
}

function inCondition(page: EditedPage, offset: number): Span | undefined {
  const place = attributePlaceAt(page, offset)
  if (!place || !isReuse(place.spec, 'if', 'elseif')) return undefined
  const typed = page.text.slice(place.start, offset)
  // Within a line, a word without `=` starts the content.
  const done = place.endsAtWord ? '[^\\s=]+=' : '(?:[^\\s=]+=)?'
  const [, name] = new RegExp(`^\\s*(?:${done}(?:"[^"]*"|'[^']*'|[^\\s"'=]+)\\s+)*([^\\s="']*)$`).exec(typed) ?? []
  if (name === undefined) return undefined
  return {start: offset - name.length, end: offset + page.text.slice(offset).search(/[\s=]|$/)}
}
