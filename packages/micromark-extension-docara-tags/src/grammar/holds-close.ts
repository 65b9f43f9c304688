import type {TagSpec} from 'docara-tag-registry'
import {AttrScanner, codeSpans} from 'docara-tag-registry/internal'
import type {Names} from './names.js'

/** Whether an open line also holds its close marker, outside quotes, code spans and escapes, and so is an inline tag. */
export function holdsClose(text: string, spec: TagSpec, names: Names): boolean {
  if (!spec.closeRegex || text[0] !== '!' || !text.includes(`!end${spec.type}`, 1)) return false

  const scanner = new AttrScanner(text)
  const spanEnds = codeSpans(text)
  let token = scanner.next(0)
  let hiddenUntil = 1

  for (const {0: mark, index} of text.matchAll(/\\.|`+|!end/g)) {
    if (index < hiddenUntil) continue
    while (token && token.end <= index) token = scanner.next(Math.max(token.end, hiddenUntil))
    if (token && token.start <= index && 'quoted' in token && token.quoted) continue

    if (mark === '!end' && names.at(text, index + 4) === spec) return true
    hiddenUntil = spanEnds.get(index) ?? hiddenUntil
  }
  return false
}
