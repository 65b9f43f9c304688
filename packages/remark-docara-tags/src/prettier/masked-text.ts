import {cutLine} from './margin.js'
import type {Body, Mask, Run} from './mask.js'
import {type SourcePage, spanOf} from './source-page.js'
import {blockStandIn} from './stand-ins.js'

/** The body as a page of its own, with stand-ins for its tags. `standIns` are those of `mask.inlines`. */
export function maskedText(page: SourcePage, body: Body, mask: Mask, standIns: string[]): string {
  const edited = new Map<number, string>()
  const source = (line: number): string => edited.get(line) ?? page.lines[line] ?? ''

  // From the end, so that the columns of the others stay true.
  for (const [index, {node}] of [...mask.inlines.entries()].reverse()) {
    const {firstLine, start, end} = spanOf(node)
    const column = (node.position?.start.column ?? 1) - 1
    const text = source(firstLine)
    edited.set(firstLine, text.slice(0, column) + standIns[index] + text.slice(column + end - start))
  }
  for (const line of mask.indented) edited.set(line, source(line).replace(/[^\t >]/u, escapeCharacter))

  const runs = new Map(mask.runs.map((run) => [run.firstLine, run]))
  const afterNestedTags = page.isMdx ? linesAfterNestedTags(body, mask) : new Set()
  const lines: string[] = []
  for (let line = body.firstLine; line <= body.lastLine; line++) {
    const column = body.margin(line)
    const run = runs.get(line)
    if (afterNestedTags.has(line)) lines.push('')
    if (run) {
      lines.push(...standInLines(run, source(line), column))
      line = run.lastLine
    } else {
      // Without the margin, tabs would reach other tab stops, so those that indent become spaces.
      const keepsTabStops = column % 4 === 0
      const indentEnd = Math.max(column, mask.structure.get(line) ?? 0)
      lines.push(cutLine(source(line), column, keepsTabStops ? column : indentEnd))
    }
  }
  return lines.join('\n')
}

/** The stand-in for `run`, behind the quote markers and bullets that its first line has from `column` on. */
function standInLines(run: Run, firstLine: string, column: number): string[] {
  const runColumn = run.margin(run.firstLine)
  const prefix = cutLine(firstLine, column, runColumn).slice(0, runColumn - column)
  const standIn = prefix + blockStandIn
  if (!run.apart) return [standIn]

  const blank = prefix.replace(/[^>]/g, ' ').trimEnd()
  const startsItem = /[^ >]/.test(prefix)
  return startsItem ? [standIn, blank] : [blank, standIn, blank]
}

/** The lines straight under a list or quote that ends in a tag, which Prettier's MDX parser would take into it. */
function linesAfterNestedTags(body: Body, {runs}: Mask): Set<number> {
  const nested = new Set(runs.filter(({margin}) => margin !== body.margin).map(({lastLine}) => lastLine + 1))
  return new Set(body.nodes.map((node) => spanOf(node).firstLine).filter((line) => nested.has(line)))
}

function escapeCharacter(character: string): string {
  const isAsciiPunctuation = /[!-/:-@[-`{-~]/.test(character)
  return isAsciiPunctuation ? `\\${character}` : `&#${character.codePointAt(0)};`
}
