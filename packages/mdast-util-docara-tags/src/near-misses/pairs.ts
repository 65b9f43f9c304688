import type {TagSpec} from 'docara-tag-registry'
import type {FoundTag} from '../from-markdown/findings.js'
import {isSlipOf} from '../from-markdown/suggest.js'
import {type Mark, startsLine} from './marks.js'

/** What waits for a close marker: a tag that found none, or a mark that opened none. */
export type Opening = FoundTag | Mark

/** Whether the mark `close` was meant to end `opening`, and as which tag. `isStray` if it is a close line that ends nothing. */
export function meantTag(opening: Opening, close: Mark, isStray: boolean): TagSpec | undefined {
  const isLast = close.rest.trim() === ''
  const spec = opening.spec ?? close.spec
  if (!spec?.closeRegex) return undefined
  // `!endtab` for `!endtabs` is a slip too.
  const maySlip = (mark: Mark): boolean => !mark.spec || (isStray && 'node' in opening)
  const names = (mark: Mark): boolean => mark.spec === spec || (maySlip(mark) && isSlipOf(mark.name, spec.type))
  if (close.name ? !names(close) : !isLast && !('start' in opening && opening.start.line === close.start.line)) {
    return undefined
  }

  if ('node' in opening) {
    const isInside = close.start.offset < (opening.node.position?.end.offset ?? 0)
    return isInside && !(isStray && close.spec === spec) && (isLast || startsLine(close)) ? spec : undefined
  }
  const isAlone = isLast && startsLine(close) && startsLine(opening)
  return names(opening) && (opening.start.line === close.start.line || isAlone || isStray) ? spec : undefined
}

/** The tag that a mark was plainly meant to open, though no close marker says so. */
export function plainlyMeant(mark: Mark, specs: () => TagSpec[]): TagSpec | undefined {
  const {spec, written, rest, before} = mark
  if (mark.isExact) return undefined
  if (isCompact(mark)) return /[A-Za-z\d]$/.test(before.slice(-1)) || /[ !]/.test(written.slice(1)) ? undefined : spec
  if (!startsLine(mark)) return undefined

  const hasPair = /\s[\w-]+=\S/.test(rest)
  if (spec) return hasPair || written.includes('！') ? spec : undefined
  return hasPair ? specs().find(({type, closeRegex}) => !closeRegex && isSlipOf(mark.name, type)) : undefined
}

export function isCompact({rest}: Mark): boolean {
  return /^\[[^\]]{1,200}\](?![([])/.test(rest)
}
