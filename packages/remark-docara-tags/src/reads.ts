// What a page was made from, besides its own text. Whatever reads a file says so here, and each host tells its cache.
import type {VFile} from 'vfile'

const readsByPage = new WeakMap<VFile, Set<string>>()

/** The absolute paths of the files that a page read or looked for in vain. Add to it. */
export function readsOf(page: VFile): Set<string> {
  const reads = readsByPage.get(page) ?? new Set()
  readsByPage.set(page, reads)
  return reads
}
