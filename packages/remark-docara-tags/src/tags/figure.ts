import {
  defineTagWithPlain,
  element,
  partsOf,
  renderInline,
  schema,
  type Tag,
  withWords
} from 'remark-docara-tags/tag-kit'

/** `!figure caption="A map"`, or `!figure A map`, around an image, a table or code. */
export const figure: Tag = defineTagWithPlain({
  type: 'figure',
  description: 'An image, table or code with a caption.',
  htmlTag: 'figure',
  baseAttrs: {class: 'docara-figure'},
  titleAttr: 'caption',
  attrsFilter: (attrs, meta) => withWords(figure, attrs, meta),
  attrsSchema: schema({caption: 'The caption.'}),
  renderer(node, children) {
    const {caption, ...attrs} = node.attrs
    const {title, body} = partsOf(node, children, caption)
    return element('figure', attrs, children.renderNodes(body), title('figcaption'))
  },
  inlineRenderer: (node, children) => renderInline(node, children, 'caption')
})
