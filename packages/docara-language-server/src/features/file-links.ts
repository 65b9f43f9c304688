// The markers that name a file, in all pages under the root: a part's references, and what a renamed file changes.
import {dirname, join, relative, sep} from 'node:path'
import {splitFragment, splitMarker} from 'remark-docara-tags/internal-editor'
import {isInside, realPath} from 'remark-docara-tags/internal-files'
import type {Range} from 'vscode-languageserver-types'
import {EditedPage} from '../page/page.js'
import {spanFrom} from '../page/span.js'
import {pathFrom, textOf} from '../reuse/files.js'
import {pagesUnder} from '../reuse/includers.js'
import {isReuse} from '../reuse/markers.js'

export interface PlaceInFile {
  path: string
  range: Range
}

interface FileLink extends PlaceInFile {
  written: string
  target: string
  /** Whether it may hold spaces as it stands. */
  isQuoted: boolean
}

export function references(page: EditedPage): PlaceInFile[] {
  const own = realPath(page.home?.path ?? '')
  return linksUnderRoot(page)
    .filter(({target}) => realPath(target) === own)
    .map(({path, range}) => ({path, range}))
}

/** The edits that keep each marker leading to its file. `moves` are of files or folders, and have yet to happen. */
export function renameEdits(page: EditedPage, moves: [from: string, to: string][]): (PlaceInFile & {text: string})[] {
  const root = realPath(page.home?.reuse?.root ?? '')
  function moved(path: string): string {
    const [from, to] = moves.map((move) => move.map(realPath)).find(([old = '']) => isInside(old, path)) ?? []
    return from && to ? join(to, relative(from, path)) : path
  }
  return linksUnderRoot(page).flatMap(({path, range, written, target, isQuoted}) => {
    const folder = written.startsWith('/') ? root : dirname(moved(path))
    if (join(folder, written) === moved(target)) return []
    const way = relative(folder, moved(target)).replaceAll(sep, '/')
    const text = (written.startsWith('/') ? '/' : written.startsWith('.') && !way.startsWith('../') ? './' : '') + way
    return {path, range, text: /\s/.test(text) && !isQuoted ? `"${text}"` : text}
  })
}

/** A path with a variable in it may name any file, and is left out. */
function linksUnderRoot({home, settings, dialect}: EditedPage): FileLink[] {
  if (!home?.reuse) return []
  const root = realPath(home.reuse.root)
  return pagesUnder(root).flatMap((path) => {
    const text = textOf(path, home.reuse) ?? ''
    const page = new EditedPage(text, settings, dialect)
    return (/!(?:include|snippet)/.test(text) ? page.tags : []).flatMap(({spec, node, open}) => {
      const [written] = isReuse(spec, 'include', 'snippet') ? splitFragment(splitMarker(node.meta)[0]) : []
      if (!written || written.includes('!var[')) return []
      const start = text.indexOf(written, open.start + spec.type.length + 1)
      const target = pathFrom({...home, path}, written, root)
      return {
        path,
        range: page.rangeOf(spanFrom(start, written.length)),
        written,
        target,
        isQuoted: /["'“[]/.test(text.charAt(start - 1))
      }
    })
  })
}
