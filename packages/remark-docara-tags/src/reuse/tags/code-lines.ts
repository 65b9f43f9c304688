// Chooses the lines of a file that a snippet shows.
import {nearestName} from 'mdast-util-docara-tags/internal'
import type {VFile} from 'vfile'
import {misspelling} from '../../core/messages.js'
import {overLimit} from '../limits.js'
import {foreignCommentsIn, markerLines, type Region, regionsIn} from './regions.js'

/** The lines from the index `start` up to, and without, `end`. */
type Range = [start: number, end: number]

/** The most lines that `lines` may name, with those that it repeats, unless the file itself has more. */
const maxPickedLines = 100_000

/** A file's text, as snippets see it. */
interface Code {
  lines: string[]
  regions: Map<string, Region[]>
  /** The indexes of the comments that mark regions. */
  markers: Set<number>
}

/** A page may show hundreds of regions of one file. */
const codeByPage = new WeakMap<VFile, Map<string, Code>>()

/** The lines of `text` that a snippet shows: those of a region, of them some ranges, and no region's comments. */
export function pickCode(text: string, region: string | undefined, ranges: string | undefined, page: VFile): string[] {
  const {lines} = codeOf(text, page)
  return pickLines(text, region, ranges, page).map((index) => lines[index] ?? '')
}

/** As `pickCode`, but gives their indexes. */
export function pickLines(text: string, region: string | undefined, ranges: string | undefined, page: VFile): number[] {
  const {lines, regions, markers} = codeOf(text, page)
  const inRegion = region === undefined ? undefined : indexesIn(rangesOfRegion(regions, region), lines.length)
  const count = inRegion?.length ?? lines.length
  const chosen = indexesIn(ranges === undefined ? [[0, count]] : readRanges(ranges, count), count)
  const isForeign = regions.get(region?.normalize() ?? '')?.[0]?.isForeign
  const foreign = new Set(isForeign ? foreignCommentsIn(lines).map(({index}) => index) : [])
  return chosen.map((index) => inRegion?.[index] ?? index).filter((index) => !markers.has(index) && !foreign.has(index))
}

export function hasRegion(text: string, name: string, page: VFile): boolean {
  return codeOf(text, page).regions.has(name.normalize())
}

function codeOf(text: string, page: VFile): Code {
  const known = codeByPage.get(page) ?? new Map<string, Code>()
  const code = known.get(text) ?? readCode(text)
  codeByPage.set(page, known.set(text, code))
  return code
}

function readCode(text: string): Code {
  const lines = text.replace(/\n$/, '').split('\n')
  const regions = new Map<string, Region[]>()
  for (const region of regionsIn(lines)) {
    const name = region.name.normalize()
    if (!regions.get(name)?.push(region)) regions.set(name, [region])
  }
  return {lines, regions, markers: markerLines(lines)}
}

/** `available` is how many lines there are to choose from. */
function indexesIn(ranges: Range[], available: number): number[] {
  const count = ranges.reduce((sum, [start, end]) => sum + end - start, 0)
  const limit = Math.max(maxPickedLines, available)
  if (count > limit) throw overLimit('it repeats lines until it has', limit, 'lines')
  return ranges.flatMap(([start, end]) => Array.from({length: end - start}, (_, index) => start + index))
}

/** One for each region with that name. */
function rangesOfRegion(regions: Code['regions'], name: string): Range[] {
  const named = regions.get(name.normalize())
  if (!named) {
    const nearest = nearestName(name, [...regions.keys()])
    const advice = nearest
      ? `The nearest is \`#${nearest}\``
      : `Mark it with comments that hold \`#region ${name}\` and \`#endregion\``
    throw misspelling(`the file has no region \`#${name}\`. ${advice}`, `#${name}`, nearest && `#${nearest}`)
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
