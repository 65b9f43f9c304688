// Takes lines or a region from a part. The other lines become blank, so that each keeps its number.
import type {ExpandPage} from 'docara-tag-registry'
import {isNamed, nodesIn} from '../../core/nodes.js'
import {withoutFrontMatter} from '../front-matter.js'
import type {PartOptions} from '../page-files.js'
import {pickLines} from './code-lines.js'

/** `text` with only the lines that are asked for, and the link definitions that they may need. */
export function stretchOf(
  text: string,
  region: string | undefined,
  ranges: string | undefined,
  page: ExpandPage
): string {
  const kept = new Set(pickLines(text, region, ranges, page.file))
  const lines = withoutFrontMatter(text).split('\n')
  const pick: PartOptions['pick'] = ({tree}) => {
    const isKept = (line = 0): boolean => kept.has(line - 1)
    for (const node of nodesIn(tree, (one) => isNamed(one, 'if'))) {
      if (node.type !== 'definition' && !isNamed(node, 'if')) continue
      const {start, end} = node.position ?? {}
      const own = Array.from(
        {length: (end?.line ?? 0) - (start?.line ?? 0) + 1},
        (_, index) => (start?.line ?? 0) + index
      )
      if (
        isNamed(node, 'if') &&
        own.some(isKept) &&
        !own.every((line) => isKept(line) || /#\s?(?:end)?region/.test(lines[line - 1] ?? ''))
      )
        throw new Error(
          `it takes a piece of the \`!if\` at line ${start?.line}, which would come without its condition`
        )
      if (node.type === 'definition' && start?.column === 1) for (const line of own) kept.add(line - 1)
    }
    return []
  }
  const options: PartOptions = {pick}
  if (/!if\s|\]:/.test(text)) page.parse(text, options)
  return lines.map((line, index) => (kept.has(index) ? line : '')).join('\n')
}
