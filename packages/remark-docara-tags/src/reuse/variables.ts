// Looks variables up, and puts their values in text. It needs no more than the `page` that every tag gets.
import type {Page} from 'docara-tag-registry'
import {isBuiltIn, isRecord} from 'docara-tag-registry/internal'
import {isSlipOf, nearestName} from 'mdast-util-docara-tags/internal'
import type {Facts} from '../core/messages.js'
import {pageStateOf} from '../core/page-state.js'

type Variables = Page['variables']
/** With a `file`, the values count against that page's limit. */
interface Scope extends Pick<Page, 'variables'>, Partial<Pick<Page, 'file'>> {
  warn(reason: string, facts?: Facts): void
}

const marker = /(\\?)!var\[([^[\]]*)\]/g

const hasOwn = (holder: unknown, key: string): holder is Variables =>
  typeof holder === 'object' && holder !== null && Object.prototype.propertyIsEnumerable.call(holder, key)

/** `over` laid over `under`, at any depth, so that `a.b` and `a.c` may come from two places. */
export function layered(under: Variables, over: Variables): Variables {
  if (under === over) return over
  const merged = Object.entries(over).map(([key, value]) => {
    const below = hasOwn(under, key) ? under[key] : undefined
    return [key, isGroup(below) && isGroup(value) ? layered(below, value) : value]
  })
  return {...under, ...Object.fromEntries(merged)}
}

function isGroup(value: unknown): value is Variables {
  return isRecord(value) && !isBuiltIn(value, Date)
}

/** The value of `a.b`, or `undefined`. A key may hold dots itself, as an attribute's does. */
export function lookUp(variables: unknown, name: string): unknown {
  if (hasOwn(variables, name)) return variables[name]
  const [first = '', ...rest] = name.split('.')
  return rest.length > 0 && hasOwn(variables, first) ? lookUp(variables[first], rest.join('.')) : undefined
}

/** Each name that has a value, to a depth that no circle of objects can pass. */
export function namesOf(variables: Variables, depth = 4): string[] {
  return Object.entries(variables).flatMap(([name, value]) =>
    isGroup(value) && depth > 0 ? namesOf(value, depth - 1).map((inner) => `${name}.${inner}`) : name
  )
}

/** As `lookUp`, with a warning if there is no such variable. `outcome` says what follows from that. */
export function requireValue(name: string, {variables, warn}: Scope, outcome: string): unknown {
  const value = lookUp(variables, name)
  if (value !== undefined) return value
  const alike = namesOf(variables).filter(
    (known) => isSlipOf(name, known) || known.includes(name) || name.includes(known)
  )
  const nearest = nearestName(name, alike)
  const advice = `Set it in the front matter or in \`variables\`${nearest ? `, or use the nearest name, \`${nearest}\`` : ''}`
  warn(`Unknown variable \`${name}\`, so ${outcome}. ${advice}`, {
    unknownVariable: name,
    misspelt: nearest ? [name, nearest] : undefined,
    isSlip: name.length > 3 && isSlipOf(name, nearest ?? '')
  })
  return undefined
}

/** Nothing for what has no text, such as an object. */
export function toText(value: unknown): string | undefined {
  if (isBuiltIn(value, Date)) return value.toJSON()?.replace('T00:00:00.000Z', '')
  if (Array.isArray(value)) return value.some((item) => isGroup(item)) ? undefined : value.map(toText).join(', ')
  return value === null || /^(?:undefined|object|function|symbol)$/.test(typeof value) ? undefined : String(value)
}

/** The text of a variable; nothing, after a warning, if it has none. */
export function textOfVariable(name: string, scope: Scope): string | undefined {
  const value = requireValue(name.trim(), scope, 'it stays as written')
  const text = toText(value)
  if (value !== undefined && text === undefined) {
    scope.warn(`The variable \`${name}\` holds no text, so it stays as written. Give it a string or a number`)
  }
  if (scope.file) pageStateOf(scope.file).reader?.charge(text?.length ?? 0)
  return text
}

/** `text` with each `!var[name]` filled in, and `\!var[name]` as `!var[name]`. A value is not searched again. */
export function fillIn(text: string, scope: Scope, encode: (value: string) => string = String): string {
  return text.replace(marker, (whole, backslash: string, name: string) => {
    const value = backslash ? undefined : textOfVariable(name, scope)
    return value === undefined ? whole.slice(backslash.length) : encode(value)
  })
}
