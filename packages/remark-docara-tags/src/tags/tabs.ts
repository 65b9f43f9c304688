import {h} from 'hastscript'
import {type CustomTagNode, defineTag, type Tag} from '../index.js'
import {element, withWords} from './helpers.js'

/** `!tab title="npm"`, or `!tab npm`: one panel of `!tabs`. */
export const tab: Tag = defineTag({
  type: 'tab',
  parent: 'tabs',
  baseAttrs: {class: 'docara-tab'},
  attrsFilter: (attrs, {args}) => withWords(attrs, 'title', args),
  renderer(node, children) {
    const {title, ...attrs} = node.attrs
    return element(
      'div',
      {role: 'group', 'aria-label': title, ...attrs},
      title ? h('p.docara-tab-title', title) : undefined,
      children.renderNodes(node.children)
    )
  }
})

/** Tabs as radio buttons, which the browser moves between with the arrow keys. The stylesheet shows the panel. */
export const tabs: Tag = defineTag({
  type: 'tabs',
  baseAttrs: {class: 'docara-tabs'},
  attrsFilter: (attrs, {args}) => withWords(attrs, 'aria-label', args),
  renderer(node, children) {
    const name = groupName(node)
    let count = 0
    const content = node.children.map((child) => {
      if (child.type !== 'customTag' || child.name !== 'tab') return children.renderNodes([child])
      count++
      // None is `checked`, which React would hold fixed; until one is, the stylesheet shows the first.
      const label = h('label.docara-tab-label', [
        h('input', {type: 'radio', name}),
        child.attrs.title || `Tab ${count}`
      ])
      return [label, ...children.renderNodes([child])]
    })
    const body = node.meta.innerRaw === undefined ? content.flat() : node.meta.innerRaw
    return element('div', {role: 'group', ...node.attrs}, body)
  }
})

// From the tag's place in its page, so that every build gives the same HTML.
function groupName({attrs, position}: CustomTagNode): string {
  return `tabs-${attrs.id ?? `${position?.start.offset ?? 0}-${position?.end.offset ?? 0}`}`
}
