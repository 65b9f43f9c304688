import type {Nodes} from 'mdast'
import {isTag} from 'mdast-util-docara-tags/internal'
import {childrenOf, type SourcePage, spanOf} from './source-page.js'

/** What formatting must not change about a tag. */
interface Entry {
  line: number
  facts: string
}

const containers = /^(?:customTag|listItem|blockquote|footnoteDefinition|tableCell|heading)/

/** The line in `before` of the first tag that `after` does not have in the same way, or of where it has one more. */
export function firstChangedTag(before: SourcePage, after: SourcePage): number | undefined {
  const [old, current] = [outline(before.tree, ''), outline(after.tree, '')]
  const firstAdded = current[old.length]
  const changed = old.find(({facts}, index) => facts !== current[index]?.facts) ?? firstAdded
  return changed && Math.min(changed.line, before.lines.length)
}

function outline(node: Nodes, place: string): Entry[] {
  const inner = containers.test(node.type) ? `${place} ${node.type}` : place
  const entries = childrenOf(node).flatMap((child) => outline(child, inner))
  if (!isTag(node)) return entries

  const {attrStr, raw, innerRaw} = node.meta
  const facts = JSON.stringify([inner, node.name, attrStr, raw?.trimEnd(), innerRaw, lettersOf(node)])
  return [{line: spanOf(node).firstLine + 1, facts}, ...entries]
}

// Prettier may change white space, punctuation and code, but no letter moves into a tag or out of it.
function lettersOf(node: Nodes): string {
  return node.type === 'text' ? node.value.replace(/\P{L}/gu, '') : childrenOf(node).map(lettersOf).join('')
}
