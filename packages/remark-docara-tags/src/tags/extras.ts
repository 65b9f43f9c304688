// What `withTitles`, `withKinds` and `withIcons` add travels in a renderer's second argument, so it also reaches a
// renderer that is spread, borrowed or wrapped.
import type {Element} from 'hast'
import {type ChildRenderer, defineTag, type Page, type Tag, type TagSpec} from '../index.js'

export interface Extras extends ChildRenderer {
  titles?: Partial<Record<string, string>>
  /** The icon of a name; nothing, after a warning, if there is none. */
  findIcon?(name: string, page: Page | undefined): Element | undefined
}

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
