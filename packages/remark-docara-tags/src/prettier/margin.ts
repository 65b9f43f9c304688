import type {Nodes} from 'mdast'
import {type SourcePage, spanOf} from './source-page.js'

/** For each line, the column at which a container's content starts. A tab counts up to its tab stop. */
export type Margin = (line: number) => number

export const pageMargin: Margin = () => 0

/** The margin within `node`, which stands at the margin `outer`. */
export function marginIn(page: SourcePage, node: Nodes, outer: Margin): Margin {
  const {firstLine} = spanOf(node)
  const length = (pattern: RegExp, line: number): number =>
    pattern.exec(expandTabs(page.lines[line] ?? '').slice(outer(line)))?.[0].length ?? 0

  // A later line that is indented less, as a lazy one, loses only what it has.
  const hanging = (first: number, later: number = first): Margin =>
    remember((line) => outer(line) + (line === firstLine ? first : Math.min(later, indentIn(page, line, outer))))

  switch (node.type) {
    case 'blockquote':
      return remember((line) => outer(line) + length(/^ *> ?/, line))
    case 'listItem': {
      // Five spaces after the bullet start code, which MDX does not have.
      const bullet = page.isMdx ? /^ *(?:[-+*]|\d+[.)]) +(?=\S)/ : /^ *(?:[-+*]|\d+[.)]) {1,4}(?=\S)/
      return hanging(length(bullet, firstLine) || length(/^ *\S+/, firstLine) + 1)
    }
    case 'footnoteDefinition':
      return hanging(length(/^.*?\]: */, firstLine), 4)
    case 'customTag':
      return hanging(indentIn(page, firstLine, outer))
    default:
      return outer
  }
}

/** A line of the page, from the margin on. */
export function lineIn(page: SourcePage, line: number, margin: Margin): string {
  return cutLine(page.lines[line] ?? '', margin(line))
}

/** How many columns of white space a line has after the margin. */
export function indentIn(page: SourcePage, line: number, margin: Margin): number {
  return expandTabs(page.lines[line] ?? '')
    .slice(margin(line))
    .search(/[^ ]|$/)
}

/** `line` from `column` on. A tab that starts before the column `spacesUntil` becomes spaces. */
export function cutLine(line: string, column: number, spacesUntil: number = column): string {
  let head = ''
  let index = 0
  for (; index < line.length && head.length < spacesUntil; index++) {
    head += line[index] === '\t' ? tabAt(head.length) : line[index]
  }
  return head.slice(column) + line.slice(index)
}

function expandTabs(line: string): string {
  return line.includes('\t') ? cutLine(line, 0, Number.POSITIVE_INFINITY) : line
}

function tabAt(column: number): string {
  return ' '.repeat(4 - (column % 4))
}

// A margin asks the one around it twice, which would double the work at each depth.
function remember(margin: Margin): Margin {
  const columns = new Map<number, number>()
  return (line) => {
    const column = columns.get(line) ?? margin(line)
    columns.set(line, column)
    return column
  }
}
