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

/** Whether JSON keeps `value` as it is. */
export function isJson(value: unknown): boolean {
  if (typeof value !== 'object') return /^(?:string|boolean|undefined)$/.test(typeof value) || Number.isFinite(value)
  if (value === null) return true
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
  return isPlain && Object.values(value).every(isJson)
}
