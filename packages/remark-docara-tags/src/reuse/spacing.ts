// Which blocks would have a blank line above them, if the page were written out without the markers that have gone.
// That makes a list loose, and ends a table.
import type {RootContent} from 'mdast'
import {isTag, lastLine} from 'mdast-util-docara-tags/internal'
import type {AnyNode} from '../core/nodes.js'
import type {Origins} from './origins.js'

const quotesIn = (text: string): number => text.split('>').length - 1

export class Spacing {
  readonly #origins: Origins
  /** The blocks for which the line above them in their own file does not count. */
  readonly #decided = new Map<AnyNode, boolean>()
  /** Whether a blank line has come since the last block that stays. */
  #isPending = false

  constructor(origins: Origins) {
    this.#origins = origins
  }

  enter(node: AnyNode): void {
    if (this.#isPending) this.setApart(node)
    this.#isPending = false
  }

  /** The blank lines at the ends of a part are no part of it. */
  open(tag: AnyNode, [first]: AnyNode[]): void {
    this.#isPending = this.isApart(tag)
    if (first && !this.#shareFile(tag, first)) this.#decided.set(first, false)
  }

  close(tag: AnyNode, nodes: AnyNode[]): void {
    const last = nodes.at(-1)
    if (last && this.#shareFile(tag, last)) this.#isPending ||= this.#isBlank(last, lastLine(last as RootContent) + 1)
  }

  isApart(node: AnyNode): boolean {
    return this.#decided.get(node) ?? this.#isBlank(node, (node.position?.start.line ?? 0) - 1)
  }

  setApart(node: AnyNode): void {
    this.#decided.set(node, true)
  }

  #shareFile(one: AnyNode, other: AnyNode): boolean {
    return !other.position || this.#origins.at(one.position) === this.#origins.at(other.position)
  }

  /** A line with more `>` than stand before `node` belongs to a quote beside it. */
  #isBlank(node: AnyNode, line: number): boolean {
    if (!node.position) return false
    const {source, draft, shift} = this.#origins.at(node.position)
    const lines = this.#origins.linesOf(draft && isTag(node) ? draft.original : source)
    const {start} = node.position
    const margin = lines[start.line - shift.line - 1]?.slice(0, start.column - 1) ?? ''
    const text = lines[line - shift.line - 1] ?? 'none'
    return /^[\s>]*$/.test(text) && quotesIn(text) <= quotesIn(margin)
  }
}
