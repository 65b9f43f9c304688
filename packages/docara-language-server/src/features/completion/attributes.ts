import {AttrScanner} from 'docara-tag-registry/internal'
import type {EditedPage} from '../../page/page.js'
import {type PagePart, readParts} from '../../page/page-tag.js'
import {type Span, spanFrom} from '../../page/span.js'
import {type Attribute, attributesOf} from '../../spec/attributes.js'
import {describeAttribute} from '../../spec/describe.js'
import {type AttributePlace, attributePlaceAt, nextCharacter} from './attribute-place.js'
import type {Suggestion} from './suggestion.js'
import {suggestValues} from './values.js'

/** Attributes, flags and values, where the caret is in an open marker. */
export function suggestAttributes(page: EditedPage, offset: number, trigger: string | undefined): Suggestion[] {
  const place = attributePlaceAt(page, offset)
  if (!place) return []

  // What follows the caret is left out: in `kind= title=A` the parser would take it for the value.
  const typed = withoutOpenBrace(page.text.slice(place.start, offset)) + nextCharacter
  const before = readParts({...place.spec, titleAttr: undefined}, typed, place.start)
  const current = before.pop()
  if (!current || (place.endsAtWord && before.some(({token}) => token.kind === 'word'))) return []
  if (current.value) return suggestValues(page, place, current, offset)

  const touchesPrevious = before.at(-1)?.end === current.start
  if (current.token.kind !== 'word' || touchesPrevious) return []
  const isInTitle = before.some(({role}) => role === 'word')
  const isExpected = !trigger || (trigger === '{' && current.start === offset) || (trigger === ' ' && !place.endsAtWord)
  if (!isExpected || (trigger && isInTitle)) return []
  return suggestNames(page, place, before, {start: current.start, end: offset})
}

/** Until its `}` is typed, a `{` is part of a word. */
function withoutOpenBrace(typed: string): string {
  const scanner = new AttrScanner(typed)
  for (let token = scanner.next(0); token; token = scanner.next(token.end)) {
    const {start} = token
    if (typed[start] === '{' && !typed.includes('}', start)) return `${typed.slice(0, start)} ${typed.slice(start + 1)}`
  }
  return typed
}

function suggestNames(page: EditedPage, place: AttributePlace, before: PagePart[], typed: Span): Suggestion[] {
  const {spec, endsAtWord} = place
  const all = readParts({...spec, titleAttr: undefined}, page.slice(place), place.start)
  const edited = typed.start < typed.end ? all.find(({start}) => start === typed.start) : undefined
  const key = edited && 'key' in edited.token ? spanFrom(edited.start, edited.token.key.length) : undefined
  const span = key ?? {start: typed.start, end: Math.max(typed.end, edited?.end ?? 0)}

  const others = [...before, ...all.filter(({start}) => start >= span.end)]
  const hasTitle = !endsAtWord && others.some(({role}) => role === 'word')
  const isSet = ({name}: Attribute): boolean =>
    others.some((part) => part.key === name) || (hasTitle && name === spec.titleAttr)
  const free = [...attributesOf(spec).values()].filter((attribute) => !isSet(attribute))
  free.sort((a, b) => Number(b.isRequired) - Number(a.isRequired))

  const names = free.map((attribute): Suggestion => {
    const {name, isFlag, isRequired, values} = attribute
    const about = {label: name, documentation: describeAttribute(spec, attribute), ...span}
    if (isFlag && !key && !endsAtWord) return {...about, kind: 'flag', detail: 'flag', text: name, cursor: name.length}

    const isListed = values.size > 0
    const text = key ? name : isListed ? `${name}=` : `${name}=""`
    const cursor = key || isListed ? text.length : text.length - 1
    const detail = isRequired ? 'required' : undefined
    return {...about, kind: 'attribute', detail, text, cursor, reopen: isListed && !key}
  })

  const kind = key || endsAtWord || before.some(({role}) => role === 'word') ? undefined : free.find(isKind)
  const kinds = (kind ? (spec.kinds ?? []) : []).map((text): Suggestion => {
    const documentation = kind?.values.get(text)
    return {label: text, kind: 'value', detail: 'kind', documentation, ...span, text, cursor: text.length}
  })
  return [...kinds, ...names]
}

function isKind({name}: Attribute): boolean {
  return name === 'kind'
}
