// Turns what a renderer returned into mdast, with the content in place of its stand-ins.
import type {Element, ElementContent} from 'hast'
import {type AnyNode, isMdx, whenConverted} from '../core/nodes.js'
import {elementNode, textNode, verbatimNode} from './nodes.js'
import {contentOf, mark, type Neighbours, type Refuse} from './stand-in.js'

const picksAmongHtml = 'takes apart rendered children with raw HTML among them'

export function fromHast(output: ElementContent[], refuse: Refuse): AnyNode[] {
  let placed = 0
  let isWhole = true
  let container: AnyNode[] | undefined

  const nodes = all(output)
  if (!isWhole) (container ?? refuse(picksAmongHtml)).push(requireRawHtml(refuse))
  return nodes

  function all(siblings: readonly ElementContent[]): AnyNode[] {
    return siblings.flatMap((node, index) => {
      const content = contentOf(node)
      if (!content) return one(node)

      placed++
      if (content.pair && !hasNeighbours(content.pair, siblings, index)) refuse('takes a line break apart')
      if (content.besideHtml && !hasNeighbours(content.besideHtml, siblings, index)) isWhole = false
      return content.nodes
    })
  }

  function one(node: ElementContent): AnyNode | AnyNode[] {
    if (mark in node) refuse('copies a rendered child')
    const {type, position} = node
    if (type === 'text' && !node.data) return textNode(node.value, position)

    const before = placed
    const children = 'children' in node ? all(node.children as ElementContent[]) : []
    if (type === 'element' && node.content) all(node.content.children as ElementContent[])

    if ((type as string) === 'root') return children
    if (type === 'element' && isDescribable(node, refuse)) {
      if (placed > before) container ??= children
      return elementNode(node.tagName, {...node.properties}, children, position)
    }
    if (placed === before) return verbatimNode(node)
    if (!isMdx(node)) refuse('puts rendered children in a `template`, or in a node with `data` or a function')

    // MDX passes its nodes through. Anywhere else this one would become a `div`.
    return {
      ...node,
      children,
      data: whenConverted(node.data, () => refuse('puts rendered children in JSX outside MDX'))
    }
  }
}

function hasNeighbours([before, after]: Neighbours, siblings: readonly ElementContent[], index: number): boolean {
  return (!before || before === siblings[index - 1]) && (!after || after === siblings[index + 1])
}

/** Whether `data.hName` and `data.hProperties` can say all of the element. */
function isDescribable({properties = {}, content, data = {}}: Element, refuse: Refuse): boolean {
  const values: unknown[] = Object.values(properties).flat()
  if (values.some((value) => contentOf(value))) refuse('puts a rendered child in an attribute')
  return !content && Object.keys(data).length === 0 && values.every((value) => typeof value !== 'function')
}

/** A node that renders as nothing, and fails if remark-rehype drops raw HTML: the renderer took that for a node. */
function requireRawHtml(refuse: Refuse): AnyNode {
  let isKept = false
  const probe = whenConverted({}, () => {
    isKept = true
    return undefined
  })
  const check = whenConverted({}, () => (isKept ? [] : refuse(picksAmongHtml)))
  return {type: 'root', children: [{type: 'html', value: '', data: probe}], data: check}
}
