import {defineTag, type Tag, type TagSpec} from 'docara-tag-registry'
import type {Extras} from '../kit/extras.js'

type Hook = (node: unknown, given: Extras, ...rest: unknown[]) => unknown

/** `spec`, whose renderers and `plain` get what `extend` makes of their second argument. `key` stands for that in a host's cache. */
export function withExtras(spec: TagSpec, key: string, extend: (given: Extras) => Extras): Tag {
  const hooks = (['renderer', 'inlineRenderer', 'plain'] as const).flatMap((name) => {
    const hook = spec[name] as Hook | undefined
    if (!hook) return []
    const wrapped: Hook = (node, given, ...rest) => hook(node, extend(given), ...rest)
    return [[name, Object.assign(wrapped, hook, {toString: (): string => `${hook}${key}`})]]
  })
  return hooks.length > 0 ? defineTag({...spec, ...Object.fromEntries(hooks)} as Tag) : (spec as Tag)
}
