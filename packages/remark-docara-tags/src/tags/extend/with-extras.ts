import {defineTag, type Tag, type TagSpec} from 'docara-tag-registry'
import type {Extras} from '../kit/extras.js'

/** `spec`, whose renderers get what `extend` makes of their second argument. `key` stands for that in a host's cache. */
export function withExtras(spec: TagSpec, key: string, extend: (given: Extras) => Extras): Tag {
  const hooks = (['renderer', 'inlineRenderer'] as const).flatMap((name) => {
    const hook = spec[name] as Tag['renderer']
    if (!hook) return []
    const wrapped: Tag['renderer'] = (node, children, page) => hook(node, extend(children), page)
    return [[name, Object.assign(wrapped, hook, {toString: (): string => `${hook}${key}`})]]
  })
  return hooks.length > 0 ? defineTag({...spec, ...Object.fromEntries(hooks)} as Tag) : (spec as Tag)
}
