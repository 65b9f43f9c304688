import type {ChildRenderer, CustomTagInlineNode} from 'docara-tag-registry'
import type {Element} from 'hast'
import {renderTitle} from '../../core/render-title.js'
import {type Child, element} from './element.js'

/** A titled tag within a line: its default wrapper, with the attribute `key` shown before the text. */
export function renderInline(
  node: CustomTagInlineNode,
  children: ChildRenderer,
  key: string,
  changes?: object,
  icon?: Child
): Element {
  const {[key]: title, ...attrs} = node.attrs
  return element(
    node.data?.hName ?? 'span',
    {...attrs, ...changes},
    icon,
    title && [element('span', {class: 'docara-title'}, renderTitle(title)), ' '],
    children.renderNodes(node.children)
  )
}
