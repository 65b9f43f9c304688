// Points out the markers of reuse on a site that has not turned it on, where they stay text.
import {lineAt} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {EXIT, visit} from 'unist-util-visit'
import type {VFile} from 'vfile'

const marker =
  /(?<=^[ \t>]*)!(?:(?:include|snippet)(?= +\S*[./]\w)|if(?= +\w+(?:=|$)))|(?<!\\)!(?:var|include)(?=\[[\w./-]+\])/gm

/** One message serves a page, since one setting mends them all. */
export function reportReuseOff(tree: Root, source: string, file: VFile): void {
  if (!/!(?:include|snippet|var|if)\b/.test(source)) return
  visit(tree, 'text', ({position}) => {
    if (!position) return
    // From the start of the line, to see what stands before a marker.
    const {line, column, offset = 0} = position.start
    const written = source.slice(offset - column + 1, position.end.offset)
    marker.lastIndex = column - 1
    const match = marker.exec(written)
    if (!match) return
    const place = {line: line + lineAt(written, match.index) - 1, column: 1}
    file.info(`"${match[0]}" is shown as text, because reuse is off. Write reuse: true in docara.config.ts.`, place)
    return EXIT
  })
}
