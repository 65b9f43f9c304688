import type {Element, ElementContent} from 'hast'
import {toProperties} from '../../core/properties.js'

/** A node, text, a list of these, or nothing. */
export type Child = ElementContent | string | false | undefined | readonly Child[]

/** An element whose attributes are treated as the default wrapper treats them. */
export function element(tagName: string, attrs: object, ...children: Child[]): Element {
  return {type: 'element', tagName, properties: toProperties(attrs), children: toNodes(children)}
}

function toNodes(child: Child): ElementContent[] {
  if (!child) return []
  if (typeof child === 'string') return [{type: 'text', value: child}]
  return 'type' in child ? [child] : child.flatMap(toNodes)
}
