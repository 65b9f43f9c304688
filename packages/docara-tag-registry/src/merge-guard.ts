// When a plugin is used twice, unified merges its options in place: lists by index, and plain objects field by field.
// One tag would get another's fields. What is no plain object is replaced whole instead.
// The merge of two object literals that no processor has seen cannot be noticed.
import {isJson, isPlainObject} from './values.js'

class Whole {}

const firstTypes = new WeakMap<object, string>()

function mergeError(): TypeError {
  return new TypeError(
    'The plugin is used twice, and unified merges its lists of `tags` by index. Use it once, or pass `createRegistry(tags)`'
  )
}

export function freezeWhole<Value extends object>(value: Value): Readonly<Value> {
  return Object.freeze(Object.setPrototypeOf(value, Whole.prototype))
}

/** Whether `value` was written as an object literal, and not made by a class. */
export function isLiteral(value: object): boolean {
  return value instanceof Whole || isPlainObject(value)
}

export function rememberType(tag: {type: string}): void {
  if (!firstTypes.has(tag)) firstTypes.set(tag, tag.type)
}

/** A tag that is all JSON stays plain, as Turbopack takes no other options; `assertUnmerged` watches over it. */
export function guardTag<Definition extends {type: string}>(tag: Definition): Definition {
  if (!isPlainObject(tag)) return tag
  rememberType(tag)
  if (!isJson(tag)) Reflect.setPrototypeOf(tag, Whole.prototype)
  return tag
}

/** Throws if a tag that was seen before has since taken on another's type. */
export function assertUnmerged(tags: unknown): void {
  if (Array.isArray(tags) && tags.some((tag) => (firstTypes.get(tag) ?? tag?.type) !== tag?.type)) throw mergeError()
}

/** A frozen list that says what to do when another is merged into it. */
export function tagList<Definition extends {type: string}>(tags: readonly Definition[]): readonly Definition[] {
  const list: Definition[] = []
  tags.forEach((tag, index) => {
    const set = (other: Definition): void => {
      if (other !== tag) throw mergeError()
    }
    Object.defineProperty(list, index, {enumerable: true, get: () => tag, set})
    guardTag(tag)
  })
  return Object.freeze(list)
}
