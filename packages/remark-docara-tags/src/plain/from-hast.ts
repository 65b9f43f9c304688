// Turns what a renderer made into Markdown that has no HTML.
import type {Element, ElementContent} from 'hast'
import {toMdast} from 'hast-util-to-mdast'
import type {Root} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import type {AnyNode} from '../core/nodes.js'
import {element} from '../tags/kit/element.js'

export function hastToMdast(nodes: ElementContent[]): AnyNode[] {
  return (toMdast({type: 'root', children: simplified(nodes, false)}, {document: true, newlines: true}) as Root)
    .children
}

/** `nodes` without what hast-util-to-mdast would drop, or would write as HTML. */
function simplified(nodes: ElementContent[], isCode: boolean): ElementContent[] {
  return nodes.flatMap((node, index): ElementContent[] => {
    if (node.type === 'comment') return []
    if (node.type === 'text') return [{type: 'text', value: node.value}]
    if (node.type !== 'element') return simplified(contentOf(node as AnyNode), isCode)
    const children = simplified(node.children, isCode || /^(?:pre|code)$/.test(node.tagName))
    const gap = !isCode && standApart(nodes[index - 1], node) ? [{type: 'text', value: ' '} as const] : []
    return [...gap, ...shaped({type: 'element', tagName: node.tagName, properties: node.properties ?? {}, children})]
  })
}

/** What shows of raw HTML, or of JSX. */
function contentOf({type, value, children = []}: AnyNode): ElementContent[] {
  if (type !== 'raw')
    return type === 'mdxJsxFlowElement'
      ? [element('div', {}, children as ElementContent[])]
      : (children as ElementContent[])
  const text = String(value).replace(/<(script|style)\b.*?<\/\1>|<[^>]*>/gis, ' ')
  return [{type: 'text', value: text.replace(/&(amp|lt|gt|quot);/g, (_, name: string) => signs[name] ?? '')}]
}

const signs: Record<string, string> = {amp: '&', lt: '<', gt: '>', quot: '"'}

/** A stylesheet puts a gap between two elements such as a field's name and its type. */
function standApart(before: ElementContent | undefined, node: Element): boolean {
  return before?.type === 'element' && /\S$/.test(textOf(before)) && /^[^\s.,;:!?)]/.test(textOf(node))
}

function shaped(node: Element): ElementContent[] {
  const {tagName, properties, children} = node
  // A radio button or a box in a label only switches what shows.
  if (tagName === 'input' && /^(?:radio|checkbox)$/.test(String(properties.type)) && !properties.disabled) return []
  const caption =
    tagName === 'table' && children.find((child) => child.type === 'element' && child.tagName === 'caption')
  if (caption) return [{...(caption as Element), tagName: 'p'}, node]
  if (tagName === 'summary') return [element('p', {}, element('strong', {}, children))]
  if (tagName === 'iframe') return [{...node, properties: {...properties, title: properties.title ?? properties.src}}]
  if (tagName === 'a' && !properties.href) return children
  if (tagName === 'a' && children.length === 0)
    return [element('a', {href: properties.href}, String(properties.ariaLabel ?? properties.href))]
  // The converter drops these with their text.
  return /^(?:dialog|math|select|option|optgroup)$/.test(tagName)
    ? [{...node, tagName: tagName === 'math' ? 'span' : 'div'}]
    : [node]
}
