import type {TagRegistry, TagSpec} from 'docara-tag-registry'
import type {LooseMarker} from 'micromark-extension-docara-tags'
import {createMessage, rangeFrom, withFix} from 'micromark-extension-docara-tags/internal'
import type {Position} from 'unist'
import type {VFileMessage} from 'vfile-message'
import {closeMarkerOf} from '../close-marker.js'
import {isSlipOf, nearestName} from './suggest.js'

/** The plugin's block tags that a list of one's own, or the main entry's default, leaves out. */
const shipped = /^(?:callout|details|figure|tabs?|steps|cards?|badge|kbd|title|example|links|folders|rtags)$/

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

export function unusedRenderer({type}: TagSpec, place: Position): VFileMessage {
  const advice = 'Put its markers on lines of their own, or give the tag an `inlineRenderer`'
  return createMessage(
    'unused-renderer',
    `Within a line, the \`renderer\` of \`!${type}\` is not used, so its text shows. ${advice}`,
    place
  )
}

export function looseWarning(
  {problem, name, text, start, close = start}: LooseMarker,
  registry: TagRegistry
): VFileMessage {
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

  const specs = registry.getSpecs()
  const word = name.toLowerCase()
  // `!note` is a kind of `!callout`.
  const owner = specs.find(({kinds, closeRegex}) => closeRegex && kinds?.includes(word))?.type
  const isNear = (type: string): boolean =>
    isSlipOf(name, type) || (type.length > 3 && (word.includes(type) || type.startsWith(word)))
  const nearest = owner ? `${owner} ${word}` : nearestName(name, specs.map(({type}) => type).filter(isNear))
  const how = name === 'if' ? ' with `reuse: true`' : shipped.test(name) ? ' with `...allTags`' : ''
  const other = owner ? 'write' : 'use the nearest registered name,'
  const advice = nearest
    ? `Register it${how}, or ${other} \`!${nearest}\``
    : `Register it${how || ' in your list of `tags`'}`
  const cause = nearest?.toLowerCase() === name.toLowerCase() ? ', as capitals count' : ''
  const reason = `\`!${name}\` is not a registered tag${cause}, so it stays text. ${advice}`
  const nameIn = (marker: Position['start'], skip: number): Position =>
    rangeFrom(rangeFrom(marker, skip).end, name.length)
  const message = createMessage(problem, reason, nameIn(start, 1))
  return nearest
    ? withFix(message, name, [nearest], [{place: nameIn(close, 4), text: owner ?? nearest}])
    : Object.assign(message, {actual: name})
}
