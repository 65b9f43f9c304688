import type {Root} from 'mdast'
import type {VFileMessage} from 'vfile-message'
import {findingsByTree} from './from-markdown/findings.js'
import {withNearMisses} from './near-misses/index.js'

/**
 * The messages from parsing `tree`, in the order of the page. With `source`, the text that was parsed, they also name
 * the lines that were meant as markers and are none.
 */
export function docaraTagWarnings(tree: Root, source?: string): VFileMessage[] {
  const findings = findingsByTree.get(tree)
  if (!findings) return []
  // Offsets start after a byte-order mark.
  const warnings = source ? withNearMisses(tree, source.replace(/^\ufeff/, ''), findings) : findings.warnings
  return [...warnings].sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))
}
