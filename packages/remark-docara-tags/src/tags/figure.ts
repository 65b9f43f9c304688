import {h} from 'hastscript'
import {defineTag, type Tag} from '../index.js'
import {element, withWords} from './helpers.js'

/** `!figure caption="A map"`, or `!figure A map`, around an image, a table or code. */
export const figure: Tag = defineTag({
  type: 'figure',
  htmlTag: 'figure',
  baseAttrs: {class: 'docara-figure'},
  attrsFilter: (attrs, {args}) => withWords(attrs, 'caption', args),
  renderer(node, children) {
    const {caption, ...attrs} = node.attrs
    return element('figure', attrs, children.renderNodes(node.children), caption ? h('figcaption', caption) : undefined)
  }
})
