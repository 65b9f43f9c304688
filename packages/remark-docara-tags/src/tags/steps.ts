import type {RootContent} from 'mdast'
import {defineTagWithPlain, element, informOfUnused, schema, type Tag, wordless} from 'remark-docara-tags/tag-kit'

const isNumbered = (node: RootContent): boolean => node.type === 'list' && node.ordered === true
const depthOf = (node: RootContent): number => (node.type === 'heading' ? node.depth : 7)

/** `!steps` around an ordered list, or around headings. Both give a list, and the stylesheet draws the numbers. */
export const steps: Tag = defineTagWithPlain({
  type: 'steps',
  description: 'An ordered list, or headings, as a numbered guide.',
  baseAttrs: {class: 'docara-steps'},
  attrsSchema: schema({start: 'The number of the first step.'}),
  renderer: wordless((node, children, page) => {
    const {start: written, ...attrs} = node.attrs
    const start = /^\d+$/.test(`${written}`) ? Number(written) : undefined
    if (written && start === undefined) page?.warn(`\`start\` must be a whole number, not \`${written}\``)
    const nodes: RootContent[] = node.children
    const top = nodes.reduce((depth, child) => Math.min(depth, depthOf(child)), 6)
    const starts = nodes.flatMap((child, index) => (depthOf(child) === top ? index : []))
    const list = nodes.find(isNumbered)

    // One heading above a list is its caption.
    if (starts.length > (list ? 1 : 0)) {
      const lead = children.renderNodes(nodes.slice(0, starts[0]))
      const items = starts.map((from, index) =>
        element('li', {}, children.renderNodes(nodes.slice(from, starts[index + 1])))
      )
      return element(attrs.tag ?? 'div', attrs, lead, element('ol', {start}, items))
    }
    if (!list) informOfUnused(page, node, nodes, 'a numbered list or headings')
    const content = start === undefined ? nodes : nodes.map((child) => (child === list ? {...child, start} : child))
    return element(attrs.tag ?? 'div', attrs, children.renderNodes(content))
  })
})
