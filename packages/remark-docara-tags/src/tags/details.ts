import {
  defaultTitle,
  defineTagWithPlain,
  element,
  partsOf,
  renderInline,
  schema,
  type Tag,
  trueOrFalse,
  withWords
} from 'remark-docara-tags/tag-kit'

/** `!details summary="More" open`, or `!details More`. */
export const details: Tag = defineTagWithPlain({
  type: 'details',
  description: 'Content that folds under its title.',
  htmlTag: 'details',
  baseAttrs: {class: 'docara-details'},
  titleAttr: 'summary',
  flags: ['open'],
  attrsFilter(given, meta) {
    const attrs = withWords(details, given, meta)
    return {...attrs, open: (attrs.open ?? 'false') === 'false' ? undefined : ''}
  },
  attrsSchema: schema({summary: 'The title.', open: ['Whether it starts unfolded.', trueOrFalse]}),
  renderer(node, children) {
    const {summary, title: tooltip, ...attrs} = node.attrs
    const {title, body} = partsOf(node, children, summary || tooltip || undefined, defaultTitle(children, 'details'))
    return element(
      'details',
      {...attrs, title: summary ? tooltip : undefined},
      title('summary'),
      children.renderNodes(body)
    )
  },
  inlineRenderer: (node, children) => renderInline(node, children, node.attrs.summary ? 'summary' : 'title')
})
