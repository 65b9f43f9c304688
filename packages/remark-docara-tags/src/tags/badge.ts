import type {Element} from 'hast'
import {
  type ChildRenderer,
  defineTagWithPlain,
  element,
  kinds,
  renderTitle,
  schema,
  type Tag,
  type TagNode
} from 'remark-docara-tags/tag-kit'

/** `!badge[New]`, or with a kind: `!badge[Beta]{warning}`. */
export const badge: Tag = defineTagWithPlain({
  type: 'badge',
  description: 'A short label within a line: `!badge[New]{tip}`.',
  htmlTag: 'span',
  baseAttrs: {class: 'docara-badge'},
  titleAttr: 'text',
  kinds,
  attrsSchema: schema({kind: ['The colour.', kinds], text: 'Words before the content.'}, 'kind'),
  renderer: render,
  inlineRenderer: render
})

function render(node: TagNode, children: ChildRenderer): Element {
  const {kind = 'note', text, ...attrs} = node.attrs
  const content = children.renderNodes(node.children)
  return element('span', {...attrs, 'data-kind': kind}, text && [renderTitle(text), content.length > 0 && ' '], content)
}
