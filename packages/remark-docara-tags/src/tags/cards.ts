import type {Element} from 'hast'
import {type ChildRenderer, defineTag, type Tag} from '../index.js'
import {element} from './element.js'
import {partsOf, plainText, type TagNode} from './parts.js'
import {schema} from './schema.js'

/** A grid of `!card`s, with as many columns as fit. */
export const cards: Tag = defineTag({
  type: 'cards',
  description: 'A grid of `!card` tags.',
  baseAttrs: {class: 'docara-cards'},
  attrsSchema: schema()
})

/** `!card Install href=/install`, alone or in `!cards`. */
export const card: Tag = defineTag({
  type: 'card',
  description: 'A title and a body in a frame: `!card A title href=/page`.',
  baseAttrs: {class: 'docara-card'},
  titleAttr: 'title',
  attrsSchema: schema({title: 'The title.', href: 'The URL that the whole card links to.'}),
  renderer: (node, children) => render(node.attrs.tag ?? 'div', 'p', node, children),
  inlineRenderer: (node, children) => render('span', 'span', node, children)
})

function render(name: string, titleName: string, node: TagNode, children: ChildRenderer): Element {
  const {title: text, href, target, rel, download, ...attrs} = node.attrs
  const isEmpty = node.children.length === 0 && !node.meta.innerRaw
  const {title, titleTag, label, body} = partsOf(node, children, text, isEmpty ? href : undefined)

  // The stylesheet spreads the link over the card. It wraps no Markdown, as that may hold links of its own.
  const link = {class: 'docara-card-link', href, target, rel, download}
  const titleLink = href && !titleTag && title('a', link)
  const titleAttrs = {class: 'docara-card-title'}
  return element(
    name,
    attrs,
    titleLink ? element(titleName, titleAttrs, titleLink) : title(titleName, titleAttrs),
    label && node.type === 'customTagInline' && ' ',
    children.renderNodes(body),
    href && !titleLink && element('a', {...link, 'aria-label': label || plainText(node) || href})
  )
}
