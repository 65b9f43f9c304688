import {InputError} from '../problems.js'

export type Scalar = string | number | boolean | null

/** Stands for a PHP expression whose value only running it would give. */
export const code = Symbol('code')

/** One item of a PHP array or a YAML collection. Items of a list have no key. */
export interface Entry {
  key?: string
  /** The key that PHP gives an item without one. */
  index?: number
  value: Value
  /** A YAML number as it is spelled. Where text is wanted, `1.10` and `01` are not 1.1 and 1. */
  spelling?: string
  /** What kind of code the value is: a closure, or the `require` of this path. */
  code?: {isClosure: boolean; requires?: string}
  line: number
}

/** Data from a PHP or YAML file. Unlike an object, a list of entries keeps numeric keys in their written order. */
export type Value = Scalar | Entry[] | typeof code

/** Plain objects and arrays, without the values that are code. */
export function toPlain(value: Value): unknown {
  if (!Array.isArray(value)) return value === code ? undefined : value
  const known = value.filter((entry) => entry.value !== code)
  if (value.every((entry) => entry.key === undefined)) return known.map((entry) => toPlain(entry.value))
  return Object.fromEntries(known.map((entry, index) => [entry.key ?? entry.index ?? index, toPlain(entry.value)]))
}

/** The entries of a file that must hold keys with values. */
export function keyedEntries(value: Value, file: string, line = 1): Entry[] {
  if (value === null) return []
  if (Array.isArray(value) && (value.length === 0 || value.some((entry) => entry.key !== undefined))) return value
  throw new InputError({file, line}, 'Expected keys with values here.')
}

const truth = new Map([
  ...['true', '1', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', '0', 'no', 'off', ''].map((word) => [word, false] as const)
])

/** A flag as PHP, YAML and `.env` files spell it; `undefined` when it is none. */
export function toBoolean(value: unknown): boolean | undefined {
  return typeof value === 'object' ? undefined : truth.get(String(value).trim().toLowerCase())
}

/** A string or number as text; `undefined` for anything else. */
export function toText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

export function toNumber(value: unknown): number | undefined {
  const number = Number(toText(value)?.trim() || Number.NaN)
  return Number.isNaN(number) ? undefined : number
}
