// What `@foreach` goes through.
import type {Variables} from './compile.js'

export type Turn = [key: unknown, value: unknown, loop: Variables]

/** A turn for each item of a list, an object or a map, with Blade's `loop`. */
export function turnsOf(items: unknown, parent: Variables | undefined): Turn[] {
  const isList = !(items instanceof Map) && Symbol.iterator in Object(items)
  const entries: [unknown, unknown][] = isList
    ? [...[...(items as Iterable<unknown>)].entries()]
    : [...(items instanceof Map ? items : Object.entries(items ?? {}))]
  const count = entries.length
  const depth = Number(parent?.depth ?? 0) + 1
  return entries.map(([key, value], index) => {
    const iteration = index + 1
    const [first, last, even] = [index === 0, iteration === count, iteration % 2 === 0]
    // One literal, as on Node 20 a spread with more keys after it would add a tenth to a site's build.
    const loop = {index, iteration, remaining: count - iteration, first, last, even, odd: !even, count, depth, parent}
    return [key, value, loop]
  })
}

/** Why a loop may not do what its author meant. `written` is the expression that gave `items`. */
export function doubtAbout(items: unknown, written: string): string | undefined {
  if (typeof items === 'string' && items.length > 1) {
    return `${written} is the text "${items}", so this loop goes through its letters. Write a list as [a, b].`
  }
  if (items !== undefined) return undefined
  // A page may well lack a key of front matter, and PHP's `$name` has a warning of its own.
  const advice = /^(?:page\.)?collections(?:\.\w+|\[[^\]]+\])$/.test(written)
    ? 'Check the name against "collections" in the config.'
    : /^\w+$/.test(written) && `A collection is collections.${written}. If it may be missing, write ${written} ?? [].`
  return advice ? `Nothing sets ${written}, so this loop is empty. ${advice}` : undefined
}
