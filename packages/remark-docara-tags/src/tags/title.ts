import type {Element} from 'hast'
import {
  type ChildRenderer,
  defineTag,
  element,
  renderTitle,
  schema,
  type Tag,
  type TagNode
} from 'remark-docara-tags/tag-kit'

/** `!title See [the guide](/guide) !endtitle`, first in a tag that has a title. That tag puts it in place. */
export const title: Tag = defineTag({
  type: 'title',
  description: 'A title in Markdown, first in a callout, details, figure, tab or card.',
  parent: ['callout', 'details', 'figure', 'tab', 'card'],
  baseAttrs: {class: 'docara-title'},
  titleAttr: 'text',
  attrsSchema: schema({text: 'Words before the content.'}),
  renderer: (node, children) => render('div', node, children),
  inlineRenderer: (node, children) => render('span', node, children)
})

function render(name: string, node: TagNode, children: ChildRenderer): Element {
  const {text, ...attrs} = node.attrs
  const content = children.renderNodes(node.children)
  return element(name, attrs, text && [renderTitle(text), content.length > 0 && ' '], content)
}
