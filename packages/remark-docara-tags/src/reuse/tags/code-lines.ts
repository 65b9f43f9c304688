// Chooses the lines of a file that a snippet shows.
import {nearestName} from 'mdast-util-docara-tags/internal'

interface RegionComment {
  isEnd: boolean
  name: string
}

export interface Region {
  name: string
  /** The indexes of its two comments. */
  start: number
  end: number | undefined
}

// Only the signs that start a comment may stand before the word, and no code after it.
const regionComment =
  /^[\s/*<!#;%'{(:-]*?(?:(?:rem|REM)\s+)?#( ?|pragma )(end)?region(?:\s+([\p{L}\d_][^{,;="'`]*?))?\s*(?:-->|\*\/\s*\}?|\*\)|#?>|-\})?\s*$/u

/** `#region` may also be a selector, and `# region` the start of a sentence. Each counts in a file that has its `endregion`. */
function commentReader(text: string): (line: string) => RegionComment | undefined {
  return (line) => {
    const [whole, spacing, end, name = ''] =
      (line.length < 300 && line.includes('region') && regionComment.exec(line)) || []
    return whole && text.includes(`#${spacing}endregion`) ? {isEnd: end !== undefined, name} : undefined
  }
}

export function regionsIn(lines: string[]): Region[] {
  const readComment = commentReader(lines.join('\n'))
  const regions: Region[] = []
  for (const [index, line] of lines.entries()) {
    const comment = readComment(line)
    if (comment && !comment.isEnd) regions.push({name: comment.name, start: index, end: undefined})
    if (!comment?.isEnd) continue
    const open = regions.filter(({end}) => end === undefined)
    const closed = open.findLast(({name}) => name === comment.name) ?? open.at(-1)
    if (closed) closed.end = index
  }
  return regions
}

/** The lines of each region with that name. */
export function pickRegion(lines: string[], name: string): string[] {
  const regions = regionsIn(lines)
  const named = regions.filter((region) => region.name.normalize() === name.normalize())
  if (named.length === 0) {
    const nearest = nearestName(
      name,
      regions.map((region) => region.name)
    )
    const advice = nearest
      ? `The nearest is \`#${nearest}\``
      : `Mark it with comments that hold \`#region ${name}\` and \`#endregion\``
    throw new Error(`the file has no region \`#${name}\`. ${advice}`)
  }
  return named.flatMap(({start, end}) => {
    if (end === undefined) throw new Error(`the region \`#${name}\`, from line ${start + 1} on, has no \`#endregion\``)
    return lines.slice(start + 1, end)
  })
}

/** `ranges` are such as `3-9`, `3-` and `3,7-9`. */
export function pickLines(lines: string[], ranges: string): string[] {
  return ranges.split(',').flatMap((range) => {
    const [, from, dash, to] = /^\s*(\d+)\s*([-–])?\s*(\d+)?\s*$/.exec(range) ?? []
    const [first, last] = [Number(from), Number(to ?? (dash ? Math.max(lines.length, Number(from)) : from))]
    if (!(first <= last) || (to && !dash))
      throw new Error(`\`lines\` takes ranges such as \`3-9\`, \`3-\` or \`3,7-9\`, not \`${ranges}\``)
    if (first < 1) throw new Error('there is no line 0. The nearest is 1')
    if (last > lines.length) throw new Error(`there is no line ${last}. The nearest is ${lines.length}, the last one`)
    return lines.slice(first - 1, last)
  })
}

/** `text` is the whole file. */
export function withoutRegionComments(lines: string[], text: string): string[] {
  const readComment = commentReader(text)
  return lines.filter((line) => !readComment(line))
}

/** The lines as one text, without the indentation that they share, or blank lines at either end. */
export function dedent(lines: string[]): string {
  const filled = lines.filter((line) => line.trim())
  let indent = /^[\t ]*/.exec(filled[0] ?? '')?.[0] ?? ''
  for (const line of filled) while (!line.startsWith(indent)) indent = indent.slice(0, -1)
  const kept = lines.slice(lines.indexOf(filled[0] ?? ''), lines.findLastIndex((line) => line.trim()) + 1)
  return kept.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : '')).join('\n')
}
