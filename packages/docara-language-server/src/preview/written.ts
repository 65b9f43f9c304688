// Tells the author's own Markdown from what a tag has made or changed, so that markdown-it can be given the former.
import type {Node} from 'mdast'

export interface PreviewNode extends Node {
  children?: PreviewNode[]
  written?: Written
}

/** A node as the parser gave it. It is plain data, so a copy of the node has it too. */
interface Written {
  /** Without the margin of the lists and quotes around it. */
  text: string
  isInline: boolean
  /** Its place among its siblings. */
  index: number
  fields: string
}

/** Neighbours that are still as they were written. */
export interface Stretch extends Node {
  type: 'stretch'
  text: string
  isInline: boolean
}

// VS Code knows no footnotes, and a definition must stay in the tree to serve the whole page.
const ownTypes = /^(?:customTag|customTagInline|definition|footnoteDefinition|footnoteReference|toml|yaml)$/
const needsParent = /^(?:listItem|tableCell|tableRow)$/
const holdsInline = /^(?:heading|paragraph|tableCell)$/

/** Call it on a tree that nothing has changed yet. */
export function noteWritten(parent: PreviewNode, source: string, quotes = 0, isInline = false): void {
  // A tag's plain text is not Markdown.
  if (Object(parent).meta?.innerRaw !== undefined) return
  for (const [index, node] of (parent.children ?? []).entries()) {
    noteWritten(node, source, quotes + Number(node.type === 'blockquote'), isInline || holdsInline.test(node.type))
    if (!node.position || ownTypes.test(node.type)) continue
    const {start, end} = node.position
    const lead = source.slice((start.offset ?? 0) - start.column + 1, start.offset)
    const indent = isInline ? '*' : `{0,${lead.length - lead.lastIndexOf('>') - 1}}`
    const margin = new RegExp(`\\n(?:[ \\t]*>){0,${quotes}}[ \\t]${indent}`, 'g')
    const text = source.slice(start.offset, end.offset).replace(margin, '\n')
    node.written = {text, isInline, index, fields: fieldsOf(node)}
  }
}

/** A copy of the tree in which each run of unchanged nodes is one stretch. */
export function withStretches(parent: PreviewNode): PreviewNode {
  if (!parent.children) return parent
  const children: PreviewNode[] = []
  let open: {stretch: Stretch; last: PreviewNode} | undefined
  for (const node of parent.children) {
    const {written, position} = node
    if (!written || !position || !standsAlone(node, parent) || !isAsWritten(node)) {
      children.push(withStretches(node))
      open = undefined
    } else if (open && follows(open.last, node)) {
      const lineBreaks = written.isInline ? 0 : position.start.line - (open.last.position?.end.line ?? 0)
      open.stretch.text += '\n'.repeat(lineBreaks) + written.text
      open.last = node
    } else {
      open = {stretch: {type: 'stretch', text: written.text, isInline: written.isInline, position}, last: node}
      children.push(open.stretch)
    }
  }
  return {...parent, children}
}

function standsAlone(node: PreviewNode, parent: PreviewNode): boolean {
  // By itself, it would get the `<p>` that a tight list leaves out.
  const isTight = node.type === 'paragraph' && parent.type === 'listItem' && !node.written?.text.startsWith('$$')
  return !isTight && !needsParent.test(node.type)
}

function isAsWritten(node: PreviewNode): boolean {
  const isInPlace = (child: PreviewNode, index: number): boolean => child.written?.index === index && isAsWritten(child)
  return node.written?.fields === fieldsOf(node) && (node.children ?? []).every(isInPlace)
}

function follows(last: PreviewNode, node: PreviewNode): boolean {
  const gap = (node.position?.start.line ?? 0) - (last.position?.end.line ?? 0)
  return gap >= 0 && node.written?.index === (last.written?.index ?? 0) + 1
}

function fieldsOf({children, position, written, ...fields}: PreviewNode): string {
  return JSON.stringify([fields, children?.length])
}
