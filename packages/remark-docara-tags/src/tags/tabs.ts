import {type ChildRenderer, type CustomTagNode, defineTag, type Tag} from '../index.js'
import {type Child, element} from './element.js'
import {renderInline} from './inline.js'
import {defaultTitle} from './language.js'
import {partsOf, plainTitle} from './parts.js'
import {schema, trueOrFalse} from './schema.js'
import {withWords} from './words.js'

/** `!tab title="npm"`, or `!tab npm`: one panel of `!tabs`. */
export const tab: Tag = defineTag({
  type: 'tab',
  description: 'One panel of `!tabs`: `!tab A title`.',
  parent: 'tabs',
  baseAttrs: {class: 'docara-tab'},
  titleAttr: 'title',
  attrsFilter: (attrs, meta) => withWords(tab, attrs, meta),
  attrsSchema: schema({title: 'The title.', selected: ['Whether it is shown first.', trueOrFalse]}, 'selected'),
  renderer(node, children) {
    const {title: text, selected: _, ...attrs} = node.attrs
    const {title, label, body} = partsOf(node, children, text)
    return element(
      'div',
      {role: 'group', 'aria-label': label || undefined, ...attrs},
      title('p', {class: 'docara-tab-title'}),
      children.renderNodes(body)
    )
  },
  inlineRenderer: (node, children) => renderInline(node, children, 'title', {selected: undefined})
})

/** Tabs as radio buttons, which the browser moves between with the arrow keys. The stylesheet shows the panel. */
export const tabs: Tag = defineTag({
  type: 'tabs',
  description: 'A group of `!tab` panels, shown one at a time.',
  baseAttrs: {class: 'docara-tabs'},
  titleAttr: 'aria-label',
  attrsFilter: (attrs, meta) => withWords(tabs, attrs, meta),
  attrsSchema: schema({
    'aria-label': 'The name for screen readers.',
    sync: 'Groups of one name follow each other. Needs `remark-docara-tags/client`.'
  }),
  renderer(node, children) {
    const {sync, ...attrs} = node.attrs
    const name = groupName(node)
    const panels = node.children.filter((child) => child.type === 'customTag' && child.name === 'tab')
    const selected = (panels as CustomTagNode[]).find((panel) => `${panel.attrs.selected}` === 'true')
    let count = 0
    const content = node.children.map((child) =>
      child === panels[count]
        ? renderTab(child as CustomTagNode, children, name, ++count, child === selected)
        : children.renderNodes([child])
    )
    const group = {role: 'group', ...attrs, 'aria-label': plainTitle(attrs['aria-label']), 'data-sync': sync}
    return element('div', group, node.meta.innerRaw ?? content)
  }
})

function renderTab(node: CustomTagNode, children: ChildRenderer, name: string, count: number, isFirst: boolean): Child {
  const fallback = `${defaultTitle(children, 'tab')} ${count}`
  const {title, titleTag, label, body} = partsOf(node, children, node.attrs.title || undefined, fallback)
  // None is `checked`, which React would hold fixed; until one is, the stylesheet picks the panel.
  const radio = element('input', {type: 'radio', name})
  // A `!title` may hold ids and footnotes, so the panel does not repeat it.
  const panel = titleTag ? {...node, attrs: {'aria-label': label, ...node.attrs, title: ''}, children: body} : node
  return [
    title('label', {class: 'docara-tab-label', 'data-selected': isFirst ? '' : undefined}, radio),
    children.renderNodes([panel as CustomTagNode])
  ]
}

// From the open marker alone, so that every build gives the same HTML and a growing page keeps the reader's choice.
function groupName(node: CustomTagNode): string {
  const start = node.position?.start.offset
  // The attributes tell apart groups at the same place in two files. One that a plugin made has only its content.
  let hash = 0
  for (const character of JSON.stringify(start === undefined ? node : (node.meta.attrStr ?? ''))) {
    hash = (hash * 31 + character.charCodeAt(0)) % 1e6
  }
  return `tabs-${node.attrs.id ?? `${start ?? ''}-${hash}`}`
}
