import {freezeWhole} from './merge-guard.js'
import {type TagSpec, toSpec} from './spec.js'
import type {AnyTag} from './tag.js'
import {show} from './values.js'

/** Specs by type. */
export interface TagRegistry {
  get(type: string): TagSpec | undefined
  /** All specs, in the order of registration. */
  getSpecs(): TagSpec[]
}

/** A list of tags, or a registry made from one. */
export type Tags = readonly AnyTag[] | TagRegistry

/** Makes a registry. Of two tags with one type, the first wins. */
export function createRegistry(tags: Tags): TagRegistry {
  if (isRegistry(tags)) return tags
  if (!Array.isArray(tags)) throw new TypeError(`Invalid \`tags\`: expected a list or a registry, got ${show(tags)}`)

  const byType = new Map<string, TagSpec>()
  for (const tag of tags) {
    const spec = toSpec(tag)
    if (!byType.has(spec.type)) byType.set(spec.type, spec)
  }
  return freezeWhole({get: (type: string) => byType.get(type), getSpecs: () => [...byType.values()]})
}

function isRegistry(tags: Tags): tags is TagRegistry {
  const {get, getSpecs}: Partial<TagRegistry> = Object(tags)
  return typeof get === 'function' && typeof getSpecs === 'function'
}
