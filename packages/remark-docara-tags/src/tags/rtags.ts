import type {Element} from 'hast'
import {
  type CustomTagInlineNode,
  type CustomTagNode,
  defineTagWithPlain,
  element,
  schema,
  type Tag
} from 'remark-docara-tags/tag-kit'

/** A row of badges: a utility's name, then its breakpoints. */
export const rtags: Tag = defineTagWithPlain({
  type: 'rtags',
  description: 'A row of badges, the first one filled.',
  isContainer: false,
  baseAttrs: {class: 'flex flex-wrap gap-1/3'},
  attrsSchema: schema(),
  renderer: (node) => renderRow(node.attrs.tag ?? 'div', node),
  inlineRenderer: (node) => renderRow('span', node)
})

export function wordsOf({meta}: CustomTagNode | CustomTagInlineNode): string[] {
  return [meta.innerRaw, ...meta.args, meta.raw].join(' ').match(/\S+/g) ?? []
}

function renderRow(name: string, node: CustomTagNode | CustomTagInlineNode): Element {
  // The spaces keep the words apart for whatever reads the page without its stylesheet.
  const badges = wordsOf(node).flatMap((word, index) =>
    index === 0 ? [badge(word, 'main')] : [' ', badge(word, 'outline')]
  )
  return element(name, node.attrs, badges)
}

function badge(word: string, type: 'main' | 'outline'): Element {
  const text = element('span', {class: 'sf-badge-text-container'}, element('span', {class: 'sf-badge-text'}, word))
  return element('span', {class: `sf-badge sf-badge--type-${type} sf-badge--neutral sf-badge--size-1`}, text)
}
