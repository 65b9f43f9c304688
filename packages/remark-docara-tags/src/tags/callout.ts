import {h} from 'hastscript'
import {defineTag, type Tag} from '../index.js'
import {element, requireAttr, withWords} from './helpers.js'

const titles = new Map([
  ['note', 'Note'],
  ['info', 'Info'],
  ['tip', 'Tip'],
  ['important', 'Important'],
  ['warning', 'Warning'],
  ['caution', 'Caution'],
  ['danger', 'Danger']
])

/** `!callout kind=warning title="Back up first"`, or `!callout warning Back up first`. */
export const callout: Tag = defineTag({
  type: 'callout',
  baseAttrs: {class: 'docara-callout'},
  attrsFilter(attrs, {args}) {
    const [first = '', ...rest] = args
    const namesKind = attrs.kind === undefined && titles.has(first)
    return withWords({kind: namesKind ? first : 'note', ...attrs}, 'title', namesKind ? rest : args)
  },
  attrsSchema: requireAttr('kind', (kind) => titles.has(kind), `one of ${[...titles.keys()].join(', ')}`),
  renderer(node, children) {
    const {kind = 'note', title = titles.get(kind), ...attrs} = node.attrs
    return element(
      attrs.tag ?? 'div',
      {role: 'note', ...attrs, 'data-kind': kind},
      title ? h('p.docara-callout-title', title) : undefined,
      children.renderNodes(node.children)
    )
  }
})
