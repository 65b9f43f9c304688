import {type CustomTagInlineNode, type CustomTagNode, defineTag, type Tag} from 'docara-tag-registry'
import type {Element} from 'hast'
import {h} from 'hastscript'
import {toProperties} from '../properties.js'

/** A row of badges: a utility's name, then its breakpoints. */
export const rtags: Tag = defineTag({
  type: 'rtags',
  isContainer: false,
  baseAttrs: {class: 'flex flex-wrap gap-1/3'},
  renderer: (node) => renderRow(node.attrs.tag ?? 'div', node),
  inlineRenderer: (node) => renderRow('span', node)
})

function renderRow(element: string, {attrs, meta}: CustomTagNode | CustomTagInlineNode): Element {
  const words = [meta.innerRaw, ...meta.args, meta.raw].join(' ').match(/\S+/g) ?? []
  // The spaces keep the words apart for whatever reads the page without its stylesheet.
  const badges = words.flatMap((word, index) => (index === 0 ? [badge(word, 'main')] : [' ', badge(word, 'outline')]))
  return {...h(element, badges), properties: toProperties(attrs)}
}

function badge(word: string, type: 'main' | 'outline'): Element {
  const className = ['sf-badge', `sf-badge--type-${type}`, 'sf-badge--neutral', 'sf-badge--size-1']
  return h('span', {className}, h('span.sf-badge-text-container', h('span.sf-badge-text', word)))
}
