import type {BlockContent, RootContent} from 'mdast'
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
  titled,
  trueOrFalse,
  withWords
} from 'remark-docara-tags/tag-kit'

/** The nearest of GitHub's five alerts, where that is not `note`. */
const alerts: Partial<Record<string, string>> = {
  tip: 'tip',
  success: 'tip',
  important: 'important',
  warning: 'warning',
  caution: 'caution',
  danger: 'caution',
  error: 'caution'
}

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
  },
  plain(node, page) {
    const {kind = 'note', title} = node.attrs
    if (node.type === 'customTagInline') return titled(node, title)
    const alert = alerts[kind] ?? 'note'
    const named = defaultTitle(page, kind)
    // An alert shows the name of its kind by itself.
    const content = titled(node, title, {fallback: named?.toLowerCase() === alert ? undefined : named})
    const marker: RootContent = {type: 'paragraph', children: [{type: 'text', value: `[!${alert.toUpperCase()}]`}]}
    return {type: 'blockquote', children: [marker, ...content] as BlockContent[]}
  }
})
