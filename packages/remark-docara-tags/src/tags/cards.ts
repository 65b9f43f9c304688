import type {Element} from 'hast'
import {
  type ChildRenderer,
  defineTagWithPlain,
  element,
  iconAttribute,
  iconOf,
  informOfUnused,
  type Page,
  partsOf,
  plainText,
  schema,
  type Tag,
  type TagNode,
  wordless
} from 'remark-docara-tags/tag-kit'

/** A grid of `!card`s, with as many columns as fit, or at most `columns`. */
export const cards: Tag = defineTagWithPlain({
  type: 'cards',
  description: 'A grid of `!card` tags.',
  baseAttrs: {class: 'docara-cards'},
  attrsSchema: schema({columns: ['At most this many columns.', ['1', '2', '3', '4', '5', '6']]}, 'columns'),
  renderer: wordless((node, children, page) => {
    const {columns, ...attrs} = node.attrs
    if (!node.children.some(({type}) => type === 'customTag')) informOfUnused(page, node, node.children, '`!card` tags')
    return element(attrs.tag ?? 'div', {...attrs, 'data-columns': columns}, children.renderNodes(node.children))
  })
})

/** `!card Install href=/install`, alone or in `!cards`. */
export const card: Tag = defineTagWithPlain({
  type: 'card',
  description: 'A title and a body in a frame: `!card A title href=/page`.',
  baseAttrs: {class: 'docara-card'},
  titleAttr: 'title',
  attrsSchema: schema({title: 'The title.', href: 'The URL that the whole card links to.', icon: iconAttribute}),
  renderer: (node, children, page) => render(node.attrs.tag ?? 'div', 'p', node, children, page),
  inlineRenderer: (node, children, page) => render('span', 'span', node, children, page)
})

function render(
  name: string,
  titleName: string,
  node: TagNode,
  children: ChildRenderer,
  page: Page | undefined
): Element {
  const {title: text, href, target, rel, download, icon: _, ...attrs} = node.attrs
  const isEmpty = node.children.length === 0 && !node.meta.innerRaw
  const {title, titleTag, label, body} = partsOf(node, children, text, isEmpty ? href : undefined)

  // The stylesheet spreads the link over the card. It wraps no Markdown, as that may hold links of its own.
  const link = {class: 'docara-card-link', href, target, rel, download}
  const titleLink = href && !titleTag && title('a', link)
  const titleAttrs = {class: 'docara-card-title'}
  const icon = iconOf(node, children, page)
  return element(
    name,
    attrs,
    titleLink ? element(titleName, titleAttrs, icon, titleLink) : (title(titleName, titleAttrs, icon) ?? icon),
    label && node.type === 'customTagInline' && ' ',
    children.renderNodes(body),
    href && !titleLink && element('a', {...link, 'aria-label': label || plainText(node) || href})
  )
}
