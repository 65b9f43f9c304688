import type {TagRegistry, TagSpec} from 'docara-tag-registry'
import type {Root} from 'mdast'
import type {Position} from 'unist'
import type {VFileMessage} from 'vfile-message'
import type {TagNode} from '../nodes.js'

/** A block tag, with the range of its open marker. */
export interface FoundTag {
  node: TagNode
  spec: TagSpec
  place: Position
}

/** What parsing a page found beside its tree. */
export interface Findings {
  registry: TagRegistry
  warnings: VFileMessage[]
  blocks: FoundTag[]
  /** The offsets of markers that were read as such, or that a warning already explains. */
  settled: Set<number | undefined>
}

// Beside the tree, not in it: a page whose markers all stay text has the tree that it has without tags.
export const findingsByTree: WeakMap<Root, Findings> = new WeakMap()

export function noFindings(registry: TagRegistry): Findings {
  return {registry, warnings: [], blocks: [], settled: new Set()}
}
