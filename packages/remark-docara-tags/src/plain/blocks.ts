// Puts nodes in the shape that their place needs: blocks, or the content of one line.
import {type AnyNode, isInline} from '../core/nodes.js'

const holdsBlocks = /^(?:blockquote|listItem)$/
const isPhrasing = (node: AnyNode): boolean =>
  isInline(node) || /^(?:inlineMath|mdx(?:Jsx)?Text|textDirective)/.test(node.type)

/** `nodes` with a paragraph around each run of text among them, also within their quotes and lists. */
export function asBlocks(nodes: AnyNode[]): AnyNode[] {
  const blocks: AnyNode[] = []
  let line: AnyNode[] | undefined
  for (const node of nodes) {
    if (isPhrasing(node) || (line && node.type === 'html')) {
      if (!line) blocks.push({type: 'paragraph', children: []})
      line = blocks.at(-1)?.children
      line?.push(node)
    } else {
      line = undefined
      if (node.children && (holdsBlocks.test(node.type) || node.type === 'list'))
        node.children = asBlocks(node.children)
      blocks.push(node)
    }
  }
  return blocks
}

/** The content of `nodes` on one line, with a space where a block ended. */
export function asLine(nodes: AnyNode[]): AnyNode[] {
  return nodes.flatMap((node, index) => {
    if (isPhrasing(node) || node.type === 'html') return node
    const isApart = index > 0 ? [{type: 'text', value: ' '}] : []
    if (node.type === 'customTag')
      return [...isApart, {...node, type: 'customTagInline', children: asLine(node.children ?? [])}]
    if (node.type === 'code') return [...isApart, {type: 'inlineCode', value: String(node.value).replaceAll('\n', ' ')}]
    return node.type === 'footnoteDefinition' ? [] : [...isApart, ...asLine(node.children ?? [])]
  })
}
