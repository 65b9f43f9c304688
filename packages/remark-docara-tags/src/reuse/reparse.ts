// Parses one block of a page again, with what its own file could not tell the parser.
import type {Point} from 'unist'
import type {Expansion} from '../core/expansion-types.js'
import type {AnyNode} from '../core/nodes.js'
import {type Notes, noteWritten} from '../plain/written.js'
import {labelsNamedIn} from './labels.js'
import type {Origins} from './origins.js'
import {parseOnce, placedCopy} from './parts.js'

export interface Reparser extends Pick<Expansion, 'parse' | 'settings'> {
  origins: Origins
  /** Where the page is to be plain Markdown. */
  written: Notes | undefined
}

interface Line {
  text: string
  start: Required<Point>
}

/** A table takes rows of any width. */
const tableHead = ['|a|\n', '|-|\n']

/**
 * What the text of `block` gives where just `labels` are defined; with `asRows`, as the body of a table. The definitions
 * are written under it, as that is the one way to tell every host's parser.
 */
export function reparse(
  block: AnyNode,
  {labels, asRows}: {labels: ReadonlySet<string>; asRows: boolean},
  {origins, parse, settings, written: notes}: Reparser
): AnyNode | undefined {
  const head = asRows ? tableHead : []
  const lines = linesOf(block, origins)
  const written = lines.map(({text}) => text).join('')
  const text = origins.at(block.position).draft?.restore(written) ?? written
  const defined = new Set(labelsNamedIn(text).filter((label) => labels.has(label)))
  const definitions = Array.from(defined, (label) => `\n\n[${label}]: x`)

  const [first, ...rest] = parseOnce([...head, text, ...definitions].join(''), parse, true).tree.children
  if (!first || rest.length !== definitions.length) return undefined
  const fresh = placedCopy(first, settings.tags, ({line, column}) => {
    const {start} = (lines[line - 1 - head.length] ?? lines[0]) as Line
    return {line: start.line, column: start.column + column - 1, offset: (start.offset ?? 0) + column - 1}
  })
  const {source, shift} = origins.at(block.position)
  if (notes && !asRows) noteWritten(notes, fresh, source, shift.offset)
  return fresh
}

/** The block's lines with their endings, and without the margin of the lists and quotes around it. */
function linesOf(block: AnyNode, origins: Origins): Line[] {
  const {line = 1, column = 1, offset = 0} = block.position?.start ?? {}
  const margin = new RegExp(`^[\\t >]{0,${column - 1}}`)
  let next = offset
  return origins
    .sourceOf(block)
    .split(/(?<=\n|\r(?!\n))/)
    .map((whole, index) => {
      const text = index === 0 ? whole : whole.replace(margin, '')
      const cut = whole.length - text.length
      const start = {line: line + index, column: index === 0 ? column : cut + 1, offset: next + cut}
      next += whole.length
      return {text, start}
    })
}
