import type {TagSpec} from 'docara-tag-registry'
import {literalPrefix} from 'docara-tag-registry/internal'

/** A line that closes the tag, if one can be told from its `closeRegex`. */
export function closeMarkerOf({type, closeRegex}: TagSpec): string | undefined {
  const usual = `!end${type}`
  if (!closeRegex || closeRegex.test(usual)) return usual
  const prefix = literalPrefix(closeRegex)
  return prefix && closeRegex.test(prefix) ? prefix : undefined
}
