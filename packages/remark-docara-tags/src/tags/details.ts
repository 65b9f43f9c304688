import {h} from 'hastscript'
import {defineTag, type Tag} from '../index.js'
import {element, withWords} from './helpers.js'

/** `!details summary="More" open`, or `!details More`. */
export const details: Tag = defineTag({
  type: 'details',
  htmlTag: 'details',
  baseAttrs: {class: 'docara-details'},
  attrsFilter(attrs, {args}) {
    // Only at either end is `open` the flag: `!details How to open it` stays closed.
    const flag = args[0] === 'open' ? 0 : args.at(-1) === 'open' ? args.length - 1 : -1
    const isOpen = flag !== -1 || (attrs.open !== undefined && attrs.open !== 'false')
    const words = args.filter((_, index) => index !== flag)
    return {...withWords(attrs, 'summary', words), open: isOpen ? '' : undefined}
  },
  renderer(node, children) {
    const {summary, title, ...attrs} = node.attrs
    return element(
      'details',
      {...attrs, title: summary ? title : undefined},
      h('summary', summary || title || 'Details'),
      children.renderNodes(node.children)
    )
  }
})
