// Tells of an attribute of `!include` that is no variable of its part. It goes by the parts' text, so that a use in
// another edition counts.
import {isSlipOf, nearestName} from 'mdast-util-docara-tags/internal'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import type {VFile} from 'vfile'
import {addMessage} from '../core/messages.js'
import {variableNamesIn} from '../core/variable-names.js'
import type {Origin, Origins} from './origins.js'

/** What other tools call `shift`. */
const meansShift = /^(?:heading|level)s?[-_]?(?:offset|shift)$|^(?:offset|level)$/i

interface Uses {
  names: Set<string>
  /** How many includes the texts have, less those that were read. Another may use any name. */
  unread: number
}

export function reportUnusedAttributes(origins: Origins, file: VFile): void {
  const given = origins.all.filter(({attributes = {}}) => Object.keys(attributes).length > 0)
  if (given.length === 0) return
  const uses = new Map<Origin, Uses>(given.map((origin) => [origin, {names: new Set(), unread: 1}]))
  const bySource = new Map<string, Uses>()
  for (const origin of origins.all) {
    const source = origin.draft?.original ?? origin.source
    const own = bySource.get(source) ?? usesIn(source)
    bySource.set(source, own)
    for (let outer = origin; outer.from; outer = origins.at(outer.from)) {
      const all = uses.get(outer)
      if (!all) continue
      for (const name of own.names) all.names.add(name)
      all.unread += own.unread - Number(origin.attributes !== undefined)
    }
  }

  for (const [{attributes = {}, from}, {names, unread}] of uses) {
    const isUsed = (key: string): boolean => names.has(key) || [...names].some((name) => name.startsWith(`${key}.`))
    for (const key of Object.keys(attributes).filter((one) => !isUsed(one))) {
      const alike = ['shift', ...names].filter(
        (name) => !(name in attributes) && name.length > 3 && isSlipOf(key, name)
      )
      const meant = meansShift.test(key) ? 'shift' : nearestName(key, alike)
      if (!meant && unread > 0) continue
      const reason = `Neither the part nor its parts use \`${key}\`. ${meant ? `Write \`${meant}\`` : 'Remove it, unless a tag’s own code reads it'}`
      // `level` and `offset` may be read by a tag.
      const isSure = meant !== undefined && !/^(?:offset|level)$/.test(key) && unread <= 0
      addMessage(
        file,
        Object.assign(createMessage('unused-attribute', reason, from), {
          fatal: isSure ? false : undefined,
          misspelt: meant && [key, meant]
        })
      )
    }
  }
}

function usesIn(source: string): Uses {
  return {names: variableNamesIn(source), unread: source.match(/!include[\s[]/g)?.length ?? 0}
}
