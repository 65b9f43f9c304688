import type {CustomTagInlineNode} from 'docara-tag-registry'
import type {Nodes} from 'mdast'
import {ignoredAmong} from './ignored.js'
import {cutLine, indentAt, type Margin, marginIn} from './margin.js'
import {childrenOf, holdsTag, type Page, spanOf} from './page.js'
import {blockStandIn} from './stand-ins.js'

/** The page, or the body of a block tag: what Prettier formats in one go. */
export interface Body {
  nodes: Nodes[]
  margin: Margin
  firstLine: number
  lastLine: number
}

/** Siblings that share one stand-in: tags with no blank line between them, or what is to stay as written. */
export interface Run extends Body {
  keep: boolean
  /** Whether the stand-in needs blank lines around it. */
  apart: boolean
}

export interface Inline {
  node: CustomTagInlineNode
  keep: boolean
}

/** What Prettier must not see of a body, in the order of the page. */
export interface Mask {
  runs: Run[]
  inlines: Inline[]
  /** The lines of text that only their indentation keeps from being markers. */
  indented: number[]
  /** For each line, the column up to which white space is structure and not content. */
  structure: Map<number, number>
}

export function findMask(page: Page, body: Body): Mask {
  const mask: Mask = {runs: [], inlines: [], indented: [], structure: new Map()}
  visit(body.nodes, body.margin, [])
  return mask

  function visit(siblings: Nodes[], margin: Margin, ancestors: Nodes[]): void {
    const ignored = ignoredAmong(siblings, ancestors.length === 0)
    const isTight = ancestors.findLast((node) => node.type === 'listItem')?.spread === false
    const isPhrasing = ancestors.some(({type}) => type === 'paragraph' || type === 'heading' || type === 'tableCell')
    let run: Run | undefined

    for (const node of siblings) {
      const {firstLine, lastLine} = spanOf(node)
      // Prettier reads JSX up to a blank line, and one would loosen a tight list.
      const keep = ignored.has(node) || (isTight && node.type === 'mdxJsxFlowElement')
      const continuesRun = run?.keep === keep && (keep ? ignored.has(node) : firstLine === run.lastLine + 1)

      if (node.type === 'customTagInline') mask.inlines.push({node, keep})
      else if (!isPhrasing && (node.type === 'customTag' || (keep && holdsTag(node)))) {
        if (!run || !continuesRun) {
          run = {nodes: [], margin, firstLine, lastLine, keep, apart: page.isMdx && !isTight && !keep}
          mask.runs.push(run)
        }
        run.nodes.push(node)
        run.lastLine = lastTextLine(page, node, margin)
      } else {
        run = undefined
        const inner = marginIn(page, node, margin)
        if (!isPhrasing) noteStructure(node, inner)
        if (node.type === 'text') noteIndented(node, inner)
        visit(childrenOf(node), inner, [...ancestors, node])
      }
    }
  }

  function noteStructure(node: Nodes, margin: Margin): void {
    const {firstLine, lastLine} = spanOf(node)
    const indent = (line: number): number => indentAt(page.lines[line] ?? '', margin(line))
    const isLiteral = node.type === 'code' || node.type === 'html'
    const limit = isLiteral ? Math.min(indent(firstLine), 4) : Number.POSITIVE_INFINITY
    for (let line = firstLine; line <= lastLine; line++) {
      mask.structure.set(line, margin(line) + Math.min(indent(line), limit))
    }
  }

  function noteIndented(text: Nodes, margin: Margin): void {
    const {firstLine, lastLine, start} = spanOf(text)
    const startsLine = /\n[\t >]*$/.test(page.text.slice(Math.max(0, start - 80), start))
    for (let line = startsLine ? firstLine : firstLine + 1; line <= lastLine; line++) {
      const rest = cutLine(page.lines[line] ?? '', margin(line))
      if (indentAt(page.lines[line] ?? '', margin(line)) >= 4 && page.grammar.open(rest.trimStart())) {
        mask.indented.push(line)
      }
    }
  }
}

/** The range of an unclosed tag or of a list can reach into blank lines, and into the next line's prefix. */
export function lastTextLine(page: Page, node: Nodes, margin: Margin): number {
  const {firstLine, lastLine} = spanOf(node)
  const lastLineText = (page.lines[lastLine] ?? '').slice(0, (node.position?.end.column ?? 1) - 1)
  let line = lastLine
  while (
    line > firstLine &&
    !cutLine(line === lastLine ? lastLineText : (page.lines[line] ?? ''), margin(line)).trim()
  ) {
    line--
  }
  return line
}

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
