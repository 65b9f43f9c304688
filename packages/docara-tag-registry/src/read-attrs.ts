import {AttrScanner, type AttrToken} from './attr-scanner.js'
import {readAttrTokens, type TokenGroup} from './attr-tokens.js'
import {type Attrs, fromEntries} from './attrs.js'
import {kindNamedBy} from './kind.js'
import {findTitle} from './title.js'

/** The fields of a tag that give its bare words a meaning. */
export interface WordFields {
  readonly titleAttr?: string | undefined
  readonly flags?: readonly string[] | undefined
  readonly kinds?: readonly string[] | undefined
}

type ReadingFields = WordFields & {readonly baseAttrs?: Readonly<Attrs>}

/** A stretch of an attribute string, and what it is read as. */
export interface AttrPart {
  role: AttrToken['kind'] | 'flag' | 'kind' | 'title'
  start: number
  end: number
  /** A title is one word. */
  token: AttrToken
}

/** All that an attribute string holds. */
interface AttrReading {
  attrs: Attrs
  /** The tokens that are no attributes, whatever they are read as. */
  args: string[]
  parts: AttrPart[]
}

/** The attributes in the text after `!type`. Tokens that are no attributes are left out. */
export function parseAttrs(text: string | null | undefined): Attrs {
  return readAttrs(text ?? '').attrs
}

// A shipped tag's filter asks for the reading that the parser has just made, unless another tag has borrowed it.
let latest: {question: string; reading: AttrReading} | undefined

export function readAttrs(text: string, fields: ReadingFields = {}): AttrReading {
  const question = JSON.stringify([text, fields.titleAttr, fields.flags ?? [], fields.kinds, fields.baseAttrs?.kind])
  if (latest?.question !== question) latest = {question, reading: readAfresh(text, fields)}
  const {attrs, args, parts} = latest.reading
  // Copies, as the caller may change them.
  return {attrs: {...attrs}, args: [...args], parts}
}

function readAfresh(text: string, fields: ReadingFields): AttrReading {
  const {titleAttr, flags = [], kinds} = fields
  const groups = [...readAttrTokens(new AttrScanner(text), 0, (word) => flags.includes(word))].filter(
    // The comma of `kind="tip", Hello`.
    ({start, end}, index, all) =>
      !(text.slice(start, end) === ',' && all[index - 1]?.end === start && all[index - 1]?.tokens[0]?.kind === 'pair')
  )
  const args: string[] = []
  for (const token of tokensOf(groups)) if (token.kind === 'word') args.push(token.value)

  const parts = toParts(text, groups, fields)
  const withKind =
    kinds &&
    !fields.baseAttrs?.kind &&
    !parts.some((part) => setsKind(part, kinds)) &&
    splitOffKind(text, groups, fields, kinds)
  const chosen = withKind || parts

  const entries: Array<[string, string]> = []
  let title: string | undefined
  for (const part of chosen) {
    const {role, token} = part
    if (token.kind === 'shorthand') {
      // The comma of `.a,.b`.
      const names = token.parts.map((name, index) => (token.parts[index + 1] ? name.replace(/,$/, '') : name))
      for (const name of names) entries.push([name[0] === '.' ? 'class' : 'id', name.slice(1)])
    } else if (token.kind === 'malformed') continue
    else if (role === 'title') title = token.value
    else if (role === 'flag') entries.push([token.value, ''])
    else if (role === 'kind' || (kinds && namesKind(token, kinds))) entries.push(['kind', token.value.toLowerCase()])
    else if (token.kind === 'pair') entries.push([token.key, token.value])
  }

  if (titleAttr && title !== undefined) {
    const written = entries.findLast(([key]) => key === titleAttr)?.[1]
    entries.push([titleAttr, written ? `${written} ${title}` : title])
  }
  return {attrs: fromEntries(entries), args, parts: chosen}
}

// Every marker passes here, and `flatMap` takes several times as long.
function tokensOf(groups: TokenGroup[]): AttrToken[] {
  const all: AttrToken[] = []
  for (const {tokens} of groups) for (const token of tokens) all.push(token)
  return all
}

function toParts(text: string, groups: TokenGroup[], {titleAttr, flags = []}: WordFields): AttrPart[] {
  const plain = (some: TokenGroup[]): AttrPart[] =>
    tokensOf(some).map((token) => {
      const isFlag = token.kind === 'word' && !token.quoted && flags.includes(token.value)
      return toPart(isFlag ? 'flag' : token.kind, token)
    })
  const [first = 0, last = -1] = (titleAttr && findTitle(text, groups, flags)) || []
  const [start, end] = [groups[first]?.start, groups[last]?.end]
  if (start === undefined || end === undefined) return plain(groups)

  const only = groups[first]?.tokens[0]
  const isOneWord = only?.kind === 'word' && only.start === start && only.end === end
  const title: AttrToken = isOneWord ? only : {kind: 'word', start, end, value: text.slice(start, end), quoted: false}
  return [...plain(groups.slice(0, first)), toPart('title', title), ...plain(groups.slice(last + 1))]
}

/** The parts if the first loose word names a kind. The title is then looked for after it. */
function splitOffKind(
  text: string,
  groups: TokenGroup[],
  fields: WordFields,
  kinds: readonly string[]
): AttrPart[] | undefined {
  const isLoose = (token: AttrToken): boolean => token.kind === 'word' && !fields.flags?.includes(token.value)
  const word = tokensOf(groups).find(isLoose)
  if (word?.kind !== 'word' || !kinds.includes(word.value.toLowerCase())) return undefined

  const others = groups.map((group) => ({...group, tokens: group.tokens.filter((token) => token !== word)}))
  const parts = toParts(text, others, fields)
  const title = parts.find(({role}) => role === 'title')?.token
  const [rest, isQuoted] = title?.kind === 'word' ? [title.value, title.quoted] : ['', false]
  // A quoted `"Warning"` is a title.
  if (word.quoted ? !kinds.includes(word.value) : !kindNamedBy(word.value, rest, isQuoted, kinds)) return undefined
  return [...parts, toPart('kind', word)].sort((a, b) => a.start - b.start)
}

// `type` is what other syntaxes call it.
function namesKind(token: AttrToken, kinds: readonly string[]): boolean {
  return token.kind === 'pair' && /^(?:kind|type)$/.test(token.key) && kinds.includes(token.value.toLowerCase())
}

function setsKind({token}: AttrPart, kinds: readonly string[]): boolean {
  return token.kind === 'pair' && (token.key === 'kind' || namesKind(token, kinds))
}

function toPart(role: AttrPart['role'], token: AttrToken): AttrPart {
  return {role, start: token.start, end: token.end, token}
}
