import type {TagRegistry, TagSpec} from 'docara-tag-registry'
import type {Root} from 'mdast'
import type {LooseMarker} from 'micromark-extension-docara-tags'
import {createMessage, rangeFrom} from 'micromark-extension-docara-tags/internal'
import type {Position} from 'unist'
import type {VFileMessage} from 'vfile-message'
import {closeMarkerOf} from '../close-marker.js'
import {nearestName} from './suggest.js'

// Beside the tree, not in it: a page whose markers all stay text has the tree that it has without tags.
const warningsByTree = new WeakMap<Root, VFileMessage[]>()

/** The warnings from parsing `tree`, in the order of the page. */
export function docaraTagWarnings(tree: Root): VFileMessage[] {
  return [...(warningsByTree.get(tree) ?? [])]
}

export function keepWarnings(tree: Root, warnings: VFileMessage[]): void {
  warnings.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))
  warningsByTree.set(tree, warnings)
}

export function unclosedWarning(spec: TagSpec, place: Position, inListOrQuote: boolean): VFileMessage {
  const close = closeMarkerOf(spec)
  const line = close ? `\`${close}\`` : `a line that matches \`${spec.closeRegex}\``
  const where = inListOrQuote ? ', within the same list item or quote' : ''
  return createMessage('unclosed-tag', `\`!${spec.type}\` is not closed. Add ${line} after its body${where}`, place)
}

export function misplacedWarning(spec: TagSpec, place: Position): VFileMessage {
  const parents = spec.parent?.map((type) => `\`!${type}\``).join(' or ')
  return createMessage('misplaced-tag', `\`!${spec.type}\` belongs directly inside ${parents}. Move it there`, place)
}

export function looseWarning({problem, name, text, start}: LooseMarker, registry: TagRegistry): VFileMessage {
  const place = rangeFrom(start, text.length)
  if (problem === 'nested-same') {
    const reason = `\`!${name}\` cannot open inside another \`!${name}\`, so it stays text. Close the outer one first`
    return createMessage(problem, reason, place)
  }

  if (problem === 'stray-close') {
    const advice = registry.get(name)?.closeRegex
      ? `Open \`!${name}\` before it, in the same list item or quote, or remove it`
      : `\`!${name}\` is a single-line tag: remove it`
    return createMessage(problem, `\`${text}\` closes nothing, so it stays text. ${advice}`, place)
  }

  const nearest = nearestName(
    name,
    registry.getSpecs().map((spec) => spec.type)
  )
  const advice = nearest ? `Register it, or use the nearest registered name, \`!${nearest}\`` : 'Register it'
  const message = createMessage(problem, `\`!${name}\` is not a registered tag, so it stays text. ${advice}`, place)
  message.actual = name
  message.expected = nearest ? [nearest] : undefined
  return message
}
