import {escapeRegex} from 'docara-tag-registry/internal'
import type {Facts} from 'remark-docara-tags/internal-editor'
import type {VFileMessage} from 'vfile-message'
import type {EditedPage} from '../../page/page.js'
import {spanFrom} from '../../page/span.js'
import {pathFrom} from '../../reuse/files.js'
import type {Fix} from './fix.js'

/** For a variable, a value, a path, a section or a region that reuse does not know. */
export function useNearest(page: EditedPage, message: VFileMessage & Facts): Fix[] {
  const [written, nearest] = message.misspelt ?? (message.cause as Facts | undefined)?.misspelt ?? []
  if (written === undefined || nearest === undefined) return []
  const span = page.spanOf(message.place)
  const index = page
    .slice(span)
    .search(new RegExp(`${written.startsWith('#') ? '' : '(?<![\\w!])'}${escapeRegex(written)}(?!\\w)`))
  if (index === -1) return []
  // A path stays relative if only its file's name is wrong.
  const folder = written.replace(/[^/]*$/, '')
  const name = nearest.replace(/.*\//, '')
  const text = nearest.startsWith('/') && isInFolder(page, folder, nearest) ? folder + name : nearest
  return [{title: `Change to ${text}`, edits: [{...spanFrom(span.start + index, written.length), text}]}]
}

function isInFolder({home}: EditedPage, folder: string, path: string): boolean {
  const root = home?.reuse?.root ?? ''
  return home !== undefined && pathFrom(home, `${folder}x`, root) === pathFrom(home, path.replace(/[^/]*$/, 'x'), root)
}
