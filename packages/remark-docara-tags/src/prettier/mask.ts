import type {CustomTagInlineNode} from 'docara-tag-registry'
import type {Nodes} from 'mdast'
import {ignoredAmong} from './ignored.js'
import {cutLine, indentAt, type Margin, marginIn} from './margin.js'
import {childrenOf, holdsTag, type Page, spanOf} from './page.js'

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
  /** Whether a paragraph stands straight above or below. It stays there, as it may be a line of attributes. */
  touches: {above: boolean; below: boolean}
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

    for (const [index, node] of siblings.entries()) {
      const {firstLine, lastLine} = spanOf(node)
      // Prettier reads JSX up to a blank line, and one would loosen a tight list.
      const keep = ignored.has(node) || (node.type === 'mdxJsxFlowElement' && (isTight || hidesTag(page, node, margin)))
      const continuesRun = run?.keep === keep && (keep ? ignored.has(node) : firstLine === run.lastLine + 1)

      if (node.type === 'customTagInline') mask.inlines.push({node, keep})
      else if (!isPhrasing && (node.type === 'customTag' || (keep && holdsTag(node)))) {
        if (!run || !continuesRun) {
          const apart = page.isMdx && !isTight && !ignored.has(node)
          const touches = {above: isParagraphOn(siblings[index - 1], firstLine - 1), below: false}
          run = {nodes: [], margin, firstLine, lastLine, keep, apart, touches}
          mask.runs.push(run)
        }
        run.nodes.push(node)
        run.lastLine = lastTextLine(page, node, margin)
        run.touches.below = isParagraphOn(siblings[index + 1], run.lastLine + 1)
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

function isParagraphOn(node: Nodes | undefined, line: number): boolean {
  return node?.type === 'paragraph' && spanOf(node).firstLine <= line && line <= spanOf(node).lastLine
}

/** Whether a JSX element holds a tag where Prettier sees no Markdown: indented, or in text straight under JSX. */
function hidesTag(page: Page, element: Nodes, margin: Margin): boolean {
  return childrenOf(element).some((child) => {
    if (child.type === 'mdxJsxFlowElement') return hidesTag(page, child, margin)
    const {firstLine} = spanOf(child)
    const isIndented = indentAt(page.lines[firstLine] ?? '', margin(firstLine)) > 0
    const isUnderText = cutLine(page.lines[firstLine - 1] ?? '', margin(firstLine - 1)).trim() !== ''
    return holdsTag(child) && (isIndented || (child.type === 'paragraph' && isUnderText))
  })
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
