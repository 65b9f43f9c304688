// Notes how each node was written, so that what nothing changes can be cut from the source and is not escaped anew.
import {isTag, textChildren} from 'mdast-util-docara-tags/internal'
import type {Parser} from 'unified'
import type {Written} from '../core/expansion-types.js'
import type {AnyNode} from '../core/nodes.js'
import {pageStateOf} from '../core/page-state.js'

export type Notes = Map<object, Written>

const holdsPhrasing = /^(?:paragraph|heading|tableCell)$/

export function notingWritten(parse: Parser): Parser {
  return (document, file) => {
    const tree = parse(document, file)
    const state = pageStateOf(file)
    // Of a part, the copy that goes into the page is noted.
    if (state.isStored === undefined) state.written = noteWritten(new Map(), tree, document.replace(/^\uFEFF/, ''))
    return tree
  }
}

/** Adds `tree` to `notes`. Its offsets lie `shift` past those of `source`. */
export function noteWritten(notes: Notes, tree: AnyNode, source: string, shift = 0): Notes {
  note(tree, undefined, 0, undefined)
  return notes

  function note(node: AnyNode, parent: AnyNode | undefined, index: number, outerStart: number | undefined): void {
    // A copy gives a node that had no place the very position of its parent.
    const position = node.position === parent?.position ? undefined : node.position
    const [start, end] = [position?.start.offset, position?.end.offset].map((at) =>
      at === undefined ? at : at - shift
    )
    const blockStart = outerStart ?? start ?? 0
    notes.set(node, {fields: fieldsOf(node), source, start, end, blockStart, parent, index})
    // The text of a compact or raw tag is no Markdown.
    if (!node.children || (isTag(node) && textChildren(node))) return
    const innerStart = holdsPhrasing.test(node.type) ? blockStart : outerStart
    for (const [at, child] of node.children.entries()) note(child, node, at, innerStart)
  }
}

function fieldsOf(node: AnyNode): AnyNode {
  const fields: AnyNode & Record<string, unknown> = {...node}
  for (const key in isTag(node) ? {} : fields)
    fields[key] = key === 'children' ? node.children?.slice() : comparable(node, key)
  return fields
}

/** A list, such as the attributes of JSX, may be changed in place. Neither `data` nor a position is written. */
function comparable(node: object, key: string): unknown {
  const value: unknown = key === 'data' || key === 'position' ? undefined : Reflect.get(node, key)
  return typeof value === 'object' && value
    ? JSON.stringify(value, (name, field) => (name === 'data' ? 0 : field))
    : value
}

/** Gives a test of whether a node and all in it are as they were parsed, `but` for one field. It holds while the tree stays as it is. */
export function createUnchangedTest(notes: Notes): (node: AnyNode, but?: string) => boolean {
  const known = new Map<AnyNode, boolean>()
  return isUnchanged

  function isUnchanged(node: AnyNode, but?: string): boolean {
    const fields = notes.get(node)?.fields
    if (!fields) return false
    for (const key in node)
      if (key !== 'children' && key !== but && comparable(node, key) !== Reflect.get(fields, key)) return false
    const {children} = node
    if (!children) return true
    const isSame =
      known.get(node) ??
      (children.length === fields.children?.length &&
        children.every((child, index) => child === fields.children?.[index] && isUnchanged(child)))
    known.set(node, isSame)
    return isSame
  }
}

/** A node's text, without the margin of the lists and quotes around it. */
export function textOf({source, start, end, blockStart}: Written): string | undefined {
  if (start === undefined || end === undefined) return undefined
  const text = source.slice(start, end).replace(/\r\n?/g, '\n')
  if (!text.includes('\n')) return text
  let lineStart = blockStart
  while (lineStart > 0 && !'\r\n'.includes(source.charAt(lineStart - 1))) lineStart--
  if (lineStart === blockStart) return text
  const margin = Array.from(source.slice(lineStart, blockStart), (sign) =>
    sign === '>' ? '(?: {0,3}>)?' : sign === '\t' ? '(?:\t| {1,4})?' : ' ?'
  )
  return text.replace(new RegExp(`\n${margin.join('')}`, 'g'), '\n')
}
