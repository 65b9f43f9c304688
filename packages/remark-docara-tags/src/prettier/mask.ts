import type {CustomTagInlineNode} from 'docara-tag-registry'
import type {Nodes, RootContent} from 'mdast'
import {lastLine as endLineOf} from 'mdast-util-docara-tags/internal'
import {goesOnPastMarkers, isReuse} from '../reuse/as-written.js'
import {ignoredAmong} from './ignored.js'
import {cutLine, indentIn, lineIn, type Margin, marginIn} from './margin.js'
import {childrenOf, holdsTag, type SourcePage, spanOf} from './source-page.js'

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
  /** Whether a block stands straight above or below, and has to stay there. */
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

const phrasingParents = new Set(['paragraph', 'heading', 'tableCell'])

export function findMask(page: SourcePage, body: Body): Mask {
  const mask: Mask = {runs: [], inlines: [], indented: [], structure: new Map()}
  visitBlocks(body.nodes, body.margin, false)
  return mask

  function visitBlocks(siblings: Nodes[], margin: Margin, inTightItem: boolean): void {
    const ignored = ignoredAmong(siblings, siblings === body.nodes)
    let run: Run | undefined

    for (const [index, node] of siblings.entries()) {
      const isIgnored = ignored.has(node)
      // Prettier reads JSX up to a blank line, and one would loosen a tight list.
      const isFragileJsx = node.type === 'mdxJsxFlowElement' && (inTightItem || hidesTag(page, node, margin))
      // What a condition holds becomes part of the item, where a blank line would loosen the list.
      const keep = isIgnored || isFragileJsx || (inTightItem && isReuse(node) && hasTouchingBlocks(node))
      const needsStandIn = node.type === 'customTag' || (keep && holdsTag(node))
      if (!needsStandIn) {
        run = undefined
        visitInside(node, marginIn(page, node, margin), inTightItem)
        continue
      }

      const {firstLine, lastLine} = spanOf(node)
      const joinsRun = keep ? isIgnored : run?.lastLine === firstLine - 1
      if (run?.keep !== keep || !joinsRun) {
        const apart = page.isMdx && !inTightItem && !isIgnored
        const touches = {above: clings(siblings[index - 1], firstLine - 1, node), below: false}
        run = {nodes: [], margin, firstLine, lastLine, keep, apart, touches}
        mask.runs.push(run)
      }
      run.nodes.push(node)
      run.lastLine = lastTextLine(page, node, margin)
      run.touches.below = clings(siblings[index + 1], run.lastLine + 1, node)
    }
  }

  function visitInside(block: Nodes, margin: Margin, inTightItem: boolean): void {
    noteStructure(block, margin)
    if (phrasingParents.has(block.type)) {
      for (const inline of inlinesIn(block)) mask.inlines.push(inline)
      for (const text of textsIn(block)) noteIndented(text, margin)
    } else {
      const isTight = block.type === 'listItem' ? block.spread === false : inTightItem
      visitBlocks(childrenOf(block), margin, isTight)
    }
  }

  function noteStructure(node: Nodes, margin: Margin): void {
    const {firstLine, lastLine} = spanOf(node)
    const isLiteral = node.type === 'code' || node.type === 'html'
    const limit = isLiteral ? Math.min(indentIn(page, firstLine, margin), 4) : Number.POSITIVE_INFINITY
    for (let line = firstLine; line <= lastLine; line++) {
      mask.structure.set(line, margin(line) + Math.min(indentIn(page, line, margin), limit))
    }
  }

  function noteIndented(text: Nodes, margin: Margin): void {
    const {firstLine, lastLine, start} = spanOf(text)
    const startsLine = /\n[\t >]*$/.test(page.text.slice(Math.max(0, start - 80), start))
    for (let line = startsLine ? firstLine : firstLine + 1; line <= lastLine; line++) {
      const isIndented = indentIn(page, line, margin) >= 4
      if (isIndented && page.grammar.open(lineIn(page, line, margin).trimStart())) mask.indented.push(line)
    }
  }
}

/** The outermost inline tags in `parent`. */
export function inlinesIn(parent: Nodes): Inline[] {
  const ignored = ignoredAmong(childrenOf(parent), false)
  return childrenOf(parent).flatMap((node) =>
    node.type === 'customTagInline' ? {node, keep: ignored.has(node)} : inlinesIn(node)
  )
}

/** The text nodes outside inline tags. */
function textsIn(node: Nodes): Nodes[] {
  if (node.type === 'customTagInline') return []
  return node.type === 'text' ? [node] : childrenOf(node).flatMap(textsIn)
}

/** A paragraph may be a line of attributes. A list or a table may go on past a marker of reuse, unless a blank line comes. */
function clings(node: Nodes | undefined, line: number, tag: Nodes): boolean {
  if (!node || !(node.type === 'paragraph' || (isReuse(tag) && goesOnPastMarkers(node)))) return false
  return spanOf(node).firstLine <= line && line < endLineOf(node as RootContent)
}

function hasTouchingBlocks(tag: Nodes): boolean {
  const blocks = childrenOf(tag) as RootContent[]
  return blocks.slice(1).some((node, before) => spanOf(node).firstLine === endLineOf(blocks[before] as RootContent))
}

/** Whether a JSX element holds a tag where Prettier sees no Markdown: indented, or in text straight under JSX. */
function hidesTag(page: SourcePage, element: Nodes, margin: Margin): boolean {
  return childrenOf(element).some((child) => {
    if (child.type === 'mdxJsxFlowElement') return hidesTag(page, child, margin)
    const {firstLine} = spanOf(child)
    const isIndented = indentIn(page, firstLine, margin) > 0
    const isTextUnderJsx = child.type === 'paragraph' && lineIn(page, firstLine - 1, margin).trim() !== ''
    return (isIndented || isTextUnderJsx) && holdsTag(child)
  })
}

/** The range of an unclosed tag or of a list can reach into blank lines, and into the next line's prefix. */
export function lastTextLine(page: SourcePage, node: Nodes, margin: Margin): number {
  const {firstLine, lastLine} = spanOf(node)
  const lastLineText = (page.lines[lastLine] ?? '').slice(0, (node.position?.end.column ?? 1) - 1)
  if (cutLine(lastLineText, margin(lastLine)).trim()) return lastLine
  let line = Math.max(firstLine, lastLine - 1)
  while (line > firstLine && lineIn(page, line, margin).trim() === '') line--
  return line
}
