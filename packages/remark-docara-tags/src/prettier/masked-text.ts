import {cutLine} from './margin.js'
import type {Body, Mask} from './mask.js'
import {type Page, spanOf} from './page.js'
import {blockStandIn} from './stand-ins.js'

/** The body as a page of its own, with stand-ins for its tags. `standIns` are those of `mask.inlines`. */
export function maskedText(page: Page, body: Body, mask: Mask, standIns: string[]): string {
  const edited = new Map<number, string>()
  const source = (line: number): string => edited.get(line) ?? page.lines[line] ?? ''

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
      const inner = run.margin(line)
      const prefix = cutLine(source(line), column, inner).slice(0, inner - column)
      const blank = run.apart ? [prefix.replace(/[^>]/g, ' ').trimEnd()] : []
      lines.push(...(/^[ >]*$/.test(prefix) ? blank : []), prefix + blockStandIn, ...blank)
      line = run.lastLine
    } else {
      // Without the margin, tabs would reach other tab stops.
      lines.push(
        cutLine(source(line), column, column % 4 === 0 ? column : Math.max(column, mask.structure.get(line) ?? 0))
      )
    }
  }
  return lines.join('\n')
}

/** The lines straight under a list or quote that ends in a tag, which Prettier's MDX parser would take into it. */
function linesAfterNestedTags(body: Body, {runs}: Mask): Set<number> {
  const nested = new Set(runs.filter(({margin}) => margin !== body.margin).map(({lastLine}) => lastLine + 1))
  return new Set(body.nodes.map((node) => spanOf(node).firstLine).filter((line) => nested.has(line)))
}

function escapeCharacter(character: string): string {
  return /[!-/:-@[-`{-~]/.test(character) ? `\\${character}` : `&#${character.codePointAt(0)};`
}
