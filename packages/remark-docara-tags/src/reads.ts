// What a page was made from, besides its own text. Whatever reads a file says so here, and each host tells its cache.
import type {VFile} from 'vfile'

/** By absolute path, each file that was read or looked for in vain, with its bytes where the reader has them. */
export type Reads = Map<string, Uint8Array | undefined>

const readsByPage = new WeakMap<VFile, Reads>()

/** Add to it. */
export function readsOf(page: VFile): Reads {
  const reads = readsByPage.get(page) ?? new Map()
  readsByPage.set(page, reads)
  return reads
}
