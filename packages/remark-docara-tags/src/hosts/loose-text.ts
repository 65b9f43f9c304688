// A block tag may render to bare text, which Markdown itself never does. Nuxt's compiler drops that at a page's top level.
import type {Root} from 'hast'

/** Puts each text at the top of `tree` in a `span`. */
export function wrapLooseText(tree: {type: string}): void {
  const root = tree as Root
  if (root.type !== 'root') return
  root.children = root.children.map((node) =>
    node.type === 'text' && node.value.trim()
      ? {type: 'element', tagName: 'span', properties: {}, children: [node]}
      : node
  )
}
