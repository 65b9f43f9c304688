import type {TagRegistry} from 'docara-tag-registry'
import {lineGrammar} from 'micromark-extension-docara-tags/internal'
import {noFindings} from './from-markdown/findings.js'
import {findMarks} from './near-misses/marks.js'
import {plainlyMeant} from './near-misses/pairs.js'

/** False for a page that has neither a tag nor a message, so that a host with a parser of its own need not call ours. */
export function mayHoldMarkers(source: string, registry: TagRegistry): boolean {
  const {customOpens, customCloses, names} = lineGrammar(registry)
  if ([...customOpens, ...customCloses].some(({prefix}) => source.includes(prefix))) return true
  for (const {index} of source.matchAll(/!/g)) {
    if (names.at(source, index + 1) || source.startsWith('end', index + 1)) return true
  }
  const marks = findMarks(source.replace(/^\ufeff/, ''), noFindings(registry))
  return marks.some((mark) => mark.spec ?? plainlyMeant(mark, () => registry.getSpecs()))
}
