// Turns what /render makes for remark-rehype into nodes that Sätteri renders the same.
import type {ElementContent} from 'hast'
import type {VFile} from 'vfile'
import type {AnyNode} from '../../../core/nodes.js'
import {elementNode, textNode} from '../../../render/nodes.js'
import {isComponent} from '../../components.js'
import {jsxOf, warnOfComponent} from '../components.js'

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

/** Changes `tree` in place. */
export function adaptNodes(tree: AnyNode, file: VFile, isMdx: boolean): void {
  adaptChildren(tree, undefined, true)

  function adaptChildren(parent: AnyNode, place: AnyNode['position'], areBlocks: boolean): void {
    if (parent.children)
      parent.children = parent.children.flatMap((node) => adapt(node, node.position ?? place, areBlocks))
  }

  function adapt(node: AnyNode, place: AnyNode['position'], isBlock: boolean): AnyNode | AnyNode[] {
    // A copy, without the getters by which /render watches remark-rehype.
    const {hName = '', hProperties = {}, hChildren} = {...node.data}
    const {type} = node
    const given = (): AnyNode[] | undefined => hChildren?.flatMap((child) => fromHast(child, isMdx))
    // Sätteri takes no inner root, and makes a `div` of an unknown node with no value.
    if (type === 'root') return given() ?? []
    if (type === 'docaraText' && !node.value) return []
    adaptChildren(node, place, isBlock && !/^(?:heading|paragraph|tableCell)$/.test(type))
    if (type !== 'docaraElement' || !isComponent(hName)) return node
    // As an element, it would lose its capital to the feature `rawHtml`.
    if (isMdx) return {...jsxOf(hName, hProperties, isBlock), children: given() ?? node.children ?? []}
    warnOfComponent(file, hName, place)
    return node
  }
}
