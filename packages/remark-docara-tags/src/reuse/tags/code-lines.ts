// Chooses the lines of a file that a snippet shows.
import {nearestName} from 'mdast-util-docara-tags/internal'
import {overLimit} from '../limits.js'
import {markerLines, regionsIn} from './regions.js'

/** The lines from the index `start` up to, and without, `end`. */
type Range = [start: number, end: number]

/** The most lines that `lines` may name, with those that it repeats, unless the file itself has more. */
const maxPickedLines = 100_000

/** The lines of `text` that a snippet shows: those of a region, of them some ranges, and no region's comments. */
export function pickCode(text: string, region: string | undefined, ranges: string | undefined): string[] {
  const lines = text.replace(/\n$/, '').split('\n')
  let indexes = [...lines.keys()]
  if (region !== undefined) indexes = pick(indexes, rangesOfRegion(lines, region))
  if (ranges !== undefined) indexes = pick(indexes, readRanges(ranges, indexes.length))
  const markers = markerLines(lines)
  return indexes.filter((index) => !markers.has(index)).map((index) => lines[index] ?? '')
}

function pick(indexes: number[], ranges: Range[]): number[] {
  const count = ranges.reduce((sum, [start, end]) => sum + end - start, 0)
  const limit = Math.max(maxPickedLines, indexes.length)
  if (count > limit) throw overLimit('it repeats lines until it has', limit, 'lines')
  return ranges.flatMap(([start, end]) => indexes.slice(start, end))
}

/** One for each region with that name. */
function rangesOfRegion(lines: string[], name: string): Range[] {
  const regions = regionsIn(lines)
  const named = regions.filter((region) => region.name.normalize() === name.normalize())
  if (named.length === 0) {
    const nearest = nearestName(name, [...new Set(regions.map((region) => region.name))])
    const advice = nearest
      ? `The nearest is \`#${nearest}\``
      : `Mark it with comments that hold \`#region ${name}\` and \`#endregion\``
    throw new Error(`the file has no region \`#${name}\`. ${advice}`)
  }
  return named.map(({start, end}) => {
    if (end === undefined)
      throw new Error(
        `the region \`#${name}\` is not closed: its text, from line ${start + 1} on, has no \`#endregion\``
      )
    return [start + 1, end]
  })
}

/** `ranges` are such as `3-9`, `3-` and `3,7-9`, among `count` lines. */
function readRanges(ranges: string, count: number): Range[] {
  return ranges.split(',').map((range) => {
    const [, from, dash, to] = /^\s*(\d+)\s*([-–])?\s*(\d+)?\s*$/.exec(range) ?? []
    const [first, last] = [Number(from), Number(to ?? (dash ? Math.max(count, Number(from)) : from))]
    if (!(first <= last) || (to && !dash))
      throw new Error(`\`lines\` takes ranges such as \`3-9\`, \`3-\` or \`3,7-9\`, not \`${ranges}\``)
    if (first < 1) throw new Error('there is no line 0. The nearest is 1')
    if (last > count) throw new Error(`there is no line ${last}. The nearest is ${count}, the last one`)
    return [first - 1, last]
  })
}

/** The lines as one text, without the indentation that they share, or blank lines at either end. */
export function dedent(lines: string[]): string {
  const filled = lines.filter((line) => line.trim())
  let indent = /^[\t ]*/.exec(filled[0] ?? '')?.[0] ?? ''
  for (const line of filled) while (!line.startsWith(indent)) indent = indent.slice(0, -1)
  const kept = lines.slice(lines.indexOf(filled[0] ?? ''), lines.findLastIndex((line) => line.trim()) + 1)
  return kept.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : '')).join('\n')
}
