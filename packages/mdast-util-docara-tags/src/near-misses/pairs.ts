import type {TagSpec} from 'docara-tag-registry'
import type {FoundTag} from '../from-markdown/findings.js'
import {editDistance, isSlipOf} from '../from-markdown/suggest.js'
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

/** A tag that a mark was meant to open. It is in doubt if the text may as well be meant as it is. */
export interface Meant {
  spec: TagSpec
  isInDoubt?: boolean
}

const aPath = /^:?\s+["']?(?:\.{0,2}\/\S|[\w/-]+\.\w+["']?(?:#\S+)?\s*$)/
/** As in `!bar[0]` or `!seen[i]`, which is code in prose. */
const anIndex = /^\[(?:\d+|[a-z])\]/

/** The tag that a mark was meant to open, though no close marker says so. */
export function plainlyMeant(mark: Mark, specs: () => TagSpec[]): Meant | undefined {
  const {spec, written, rest, before} = mark
  if (mark.isExact || mark.isClose) return undefined
  const isOdd = /[ !]/.test(written.slice(1))
  if (isCompact(mark)) {
    if (/[A-Za-z\d]$/.test(before.slice(-1)) || isOdd) return undefined
    const meant = spec ? {spec} : slipAmong(specs(), mark)
    return meant?.isInDoubt && anIndex.test(rest) ? undefined : meant
  }
  if (!startsLine(mark)) return undefined

  const hasPair = /\s[\w-]+=\S/.test(rest)
  const isUsedAs = ({closeRegex, kinds}: TagSpec): boolean =>
    closeRegex
      ? !isOdd && kinds?.includes(rest.trim().split(' ', 1)[0] ?? '') === true
      : hasPair || (!isOdd && aPath.test(rest))
  if (spec) return hasPair || written.includes('！') || isUsedAs(spec) ? {spec} : undefined
  const used = specs().find((one) => isUsedAs(one) && isSlipOf(mark.name, one.type))
  if (used) return {spec: used}
  const meant = isOdd || !/^(?:\s|$)/.test(rest) || !written.startsWith('!') ? undefined : slipAmong(specs(), mark)
  // `!notes` is a word of its own.
  return meant && !mark.name.startsWith(meant.spec.type) ? meant : undefined
}

/** Two letters swapped, or one wrong in a long name, give no other word. A short name, or one with an ending, may. */
function slipAmong(specs: TagSpec[], {name}: Mark): Meant | undefined {
  const word = name.toLowerCase()
  const near =
    word.length > 2 ? specs.filter(({type}) => type.length > 2 && editDistance(word, type.toLowerCase()) === 1) : []
  const letters = (text: string): string => [...text.toLowerCase()].sort().join('')
  const sure = near.find(
    ({type}) => letters(type) === letters(word) || (type.length > 5 && !word.startsWith(type) && !type.startsWith(word))
  )
  return sure ? {spec: sure} : near[0] && {spec: near[0], isInDoubt: true}
}

export function isCompact({rest}: Mark): boolean {
  return /^\[[^\]]{1,200}\](?![([])/.test(rest)
}
