import {
  defaultTitle,
  defineTagWithPlain,
  element,
  iconAttribute,
  iconOf,
  kinds,
  partsOf,
  renderInline,
  schema,
  type Tag,
  trueOrFalse,
  withWords
} from 'remark-docara-tags/tag-kit'

/** `!callout kind=warning title="Back up first"`, or `!callout warning Back up first`. */
export const callout: Tag = defineTagWithPlain({
  type: 'callout',
  description: 'A note, tip or warning that stands out: `!callout tip A title`.',
  baseAttrs: {class: 'docara-callout'},
  titleAttr: 'title',
  kinds,
  attrsFilter: (attrs, meta) => ({kind: 'note', ...withWords(callout, attrs, meta)}),
  attrsSchema: schema(
    {
      kind: ['The colour and icon.', kinds],
      title: 'The title.',
      icon: iconAttribute,
      collapsible: ['Whether it folds. `open` starts unfolded.', [...trueOrFalse, 'open']]
    },
    'kind',
    'collapsible'
  ),
  renderer(node, children, page) {
    const {kind = 'note', title: text, collapsible = 'false', icon: _, ...attrs} = node.attrs
    const folds = `${collapsible}` !== 'false'
    // `title=""` leaves the title out, unless it is what unfolds the rest.
    const {title, body} = partsOf(node, children, folds ? text || undefined : text, defaultTitle(children, kind))
    const icon = iconOf(node, children, page)
    return element(
      folds ? 'details' : (attrs.tag ?? 'div'),
      {...(folds ? {open: collapsible === 'open' || undefined} : {role: 'note'}), ...attrs, 'data-kind': kind},
      title(folds ? 'summary' : 'p', {class: 'docara-callout-title'}, icon) ?? icon,
      children.renderNodes(body)
    )
  },
  inlineRenderer(node, children, page) {
    const changes = {kind: undefined, collapsible: undefined, icon: undefined, 'data-kind': node.attrs.kind}
    return renderInline(node, children, 'title', changes, iconOf(node, children, page))
  }
})
