import {AttrScanner, type AttrToken} from './attr-scanner.js'

/** Attributes by name. `class` is one string. */
export type Attrs = Record<string, string>

/** All that an attribute string holds. */
export interface AttrReading {
  attrs: Attrs
  args: string[]
  malformed: Extract<AttrToken, {kind: 'malformed'}> | undefined
}

export function readAttrs(text: string): AttrReading {
  const scanner = new AttrScanner(text)
  const entries: Array<[string, string]> = []
  const args: string[] = []
  let malformed: AttrReading['malformed']

  for (let token = scanner.next(0); token; token = scanner.next(token.end)) {
    if (token.kind === 'pair') entries.push([token.key, token.value])
    else if (token.kind === 'word') args.push(token.value)
    else if (token.kind === 'malformed') malformed = token
    else for (const part of token.parts) entries.push([part[0] === '.' ? 'class' : 'id', part.slice(1)])
  }

  return {attrs: fromEntries(entries), args, malformed}
}

/** The attributes in the text after `!type`. Tokens that are no attributes are left out. */
export function parseAttrs(text: string | null | undefined): Attrs {
  return readAttrs(text ?? '').attrs
}

/** Merges left to right: classes join, in order and once each; for any other key the last one wins. */
export function mergeAttrs(...sets: Array<Readonly<Partial<Attrs>> | null | undefined>): Attrs {
  return fromEntries(sets.flatMap((set) => Object.entries(set ?? {})))
}

/** Appends the white-space separated `classes` to a node's, keeping their order and dropping repeats. */
export function addClass({attrs}: {attrs: object}, classes: string): void {
  const merged = classList(`${'class' in attrs ? (attrs.class ?? '') : ''} ${classes}`)
  if (merged.length > 0) Object.assign(attrs, {class: merged.join(' ')})
}

export function classList(value: string | undefined): string[] {
  return [...new Set(value?.match(/\S+/g))]
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Describes a wrong value in an error message. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'a list'
  if (value instanceof Promise) return 'a promise'
  return isRecord(value) && !(value instanceof RegExp) ? 'an object' : String(value)
}

// A map, since assigning to an object would swallow the key `__proto__`.
function fromEntries(entries: Array<[string, string | undefined]>): Attrs {
  const attrs = new Map<string, string>()
  for (const [key, value] of entries) {
    if (value !== undefined) attrs.set(key, key === 'class' ? `${attrs.get(key) ?? ''} ${value}` : value)
  }

  const classes = classList(attrs.get('class'))
  if (classes.length > 0) attrs.set('class', classes.join(' '))
  else attrs.delete('class')
  return Object.fromEntries(attrs)
}
