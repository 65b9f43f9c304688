import {type AnyTag, type TagSpec, toSpec} from 'docara-tag-registry'
import {isThenable, messageOf} from 'docara-tag-registry/internal'
import type {Element, ElementContent} from 'hast'
import type {RootContent} from 'mdast'
import type {TagNode} from 'mdast-util-docara-tags/internal'
import type {ChildRenderer, RenderResult} from 'remark-docara-tags'

export const errorClass = 'docara-preview-error'

/** The same tag, but where a hook throws, its message and its body show, and the page goes on. */
export function guarded(tag: AnyTag): TagSpec {
  const spec = toSpec(tag)
  const {expand, renderer, inlineRenderer} = spec
  const guardedExpand: TagSpec['expand'] = (node, page) => {
    const recover = (error: unknown): RootContent[] => expandedFailure(node, error)
    try {
      const result = expand?.(node, page)
      return isThenable(result) ? Promise.resolve(result).catch(recover) : result
    } catch (error) {
      return recover(error)
    }
  }
  return {
    ...spec,
    ...(expand && {expand: Object.assign(guardedExpand, expand)}),
    ...(renderer && {renderer: guardedRenderer(renderer)}),
    ...(inlineRenderer && {inlineRenderer: guardedRenderer(inlineRenderer)})
  }
}

function guardedRenderer<Node extends TagNode, Page>(
  render: (node: Node, children: ChildRenderer, page: Page) => RenderResult
): typeof render {
  return (node, children, page) => {
    try {
      return render(node, children, page)
    } catch (error) {
      const tagName = node.type === 'customTag' ? 'p' : 'span'
      const properties = {className: [errorClass]}
      const notice: Element = {type: 'element', tagName, properties, children: [textOf(node, error)]}
      return [notice, ...children.renderNodes(node.children)]
    }
  }
}

function expandedFailure(node: TagNode, error: unknown): RootContent[] {
  const data = {hName: node.type === 'customTag' ? 'p' : 'span', hProperties: {className: [errorClass]}}
  // As hast, the marker in the message is not taken for one.
  const notice = {data: {...data, hChildren: [textOf(node, error)]}, children: [{type: 'text' as const, value: '!'}]}
  return [{type: node.type === 'customTag' ? 'paragraph' : 'emphasis', ...notice}, ...node.children]
}

function textOf({name, meta}: TagNode, error: unknown): ElementContent {
  return {type: 'text', value: `${meta.openMatch[0]?.trim() ?? `!${name}`}: ${messageOf(error)}`}
}
