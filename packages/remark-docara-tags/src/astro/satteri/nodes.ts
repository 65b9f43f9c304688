// Turns what /render makes for remark-rehype into nodes that Sätteri renders the same.
import type {ElementContent} from 'hast'
import {type AnyNode, elementNode, textNode} from '../../render/nodes.js'

type Hast = ElementContent | {type: 'raw'; value: string}

function fromHast(node: Hast, isMdx: boolean): AnyNode[] {
  const all = (nodes: Hast[]): AnyNode[] => nodes.flatMap((child) => fromHast(child, isMdx))
  if (node.type === 'text') return node.value ? [textNode(node.value)] : []
  if (node.type === 'comment') return isMdx ? [] : [{type: 'html', value: `<!--${node.value}-->`}]
  if (node.type === 'element') {
    const children = (node.content?.children ?? node.children) as Hast[]
    return [elementNode(node.tagName, node.properties, all(children), undefined)]
  }
  if (node.type === 'raw') {
    const attributes = [{type: 'mdxJsxAttribute', name: 'set:html', value: node.value}]
    const fragment = {type: 'mdxJsxTextElement', name: 'Fragment', attributes, children: []}
    return [isMdx ? fragment : {type: 'html', value: node.value}]
  }
  const jsx = node as AnyNode
  return [jsx.children ? {...jsx, children: all(jsx.children as Hast[])} : jsx]
}

/** Changes `parent` in place, and shows `visit` each element of a tag, with the place of that tag. */
export function adaptNodes(
  parent: AnyNode,
  isMdx: boolean,
  visit: (name: string | undefined, place: AnyNode['position']) => void,
  place: AnyNode['position'] = undefined
): void {
  if (!parent.children) return
  parent.children = parent.children.flatMap((node) => {
    // Sätteri takes no inner root, and makes a `div` of an unknown node with no value.
    if (node.type === 'root') {
      return node.children?.length ? [] : (node.data?.hChildren ?? []).flatMap((child) => fromHast(child, isMdx))
    }
    if (node.type === 'docaraText' && !node.value) return []
    if (node.type === 'docaraElement') visit(node.data?.hName, node.position ?? place)
    adaptNodes(node, isMdx, visit, node.position ?? place)
    return node
  })
}
