export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function isListOfTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string')
}

// A value may come from another realm, as under Jest, where `instanceof` and a comparison of prototypes say no.

/** Whether `value` can be awaited. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function'
}

/** Whether `value` is a `Date`, an `Error`, a `RegExp` or a `URL`, whichever `kind` is. */
export function isBuiltIn<Kind>(value: unknown, kind: abstract new (...args: never[]) => Kind): value is Kind {
  return value instanceof kind || Object.prototype.toString.call(value) === `[object ${kind.name}]`
}

/** Whether `value` was written as an object literal. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  const prototype = typeof value === 'object' && value !== null && Object.getPrototypeOf(value)
  return Boolean(prototype) && Object.getPrototypeOf(prototype) === null
}

/** Describes a wrong value in an error message. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'a list'
  if (isThenable(value)) return 'a promise'
  return isRecord(value) && !isBuiltIn(value, RegExp) ? 'an object' : String(value)
}

/** Whether JSON keeps `value` as it is. */
export function isJson(value: unknown): boolean {
  if (typeof value !== 'object') return /^(?:string|boolean|undefined)$/.test(typeof value) || Number.isFinite(value)
  if (value === null) return true
  const isPlain = Array.isArray(value) || isPlainObject(value)
  return isPlain && Object.values(value).every(isJson)
}
