// Calls a tag's renderer, for the handlers and for /render alike.
import type {ChildRenderer, RenderResult, TagSpec} from 'docara-tag-registry'
import {readsOwnMarker, show} from 'docara-tag-registry/internal'
import type {ElementContent} from 'hast'
import type {RootContent} from 'mdast'
import {type TagNode, textChildren, withCheckedAttrs} from 'mdast-util-docara-tags/internal'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import {VFile} from 'vfile'
import {addMessage, isOwnMessage} from './messages.js'
import {pageStateOf} from './page-state.js'
import {pageAt} from './tag-page.js'

type File = VFile | null | undefined

/** The node to give to the tag's renderer; nothing if the tag takes its default wrapper. */
export function nodeForRenderer(node: TagNode, spec: TagSpec, file: File): TagNode | undefined {
  // As an element, an `!if` would publish what it is to leave out.
  if (spec[readsOwnMarker] && file && pageStateOf(file).isExpanded) {
    const reason = `Another plugin added this \`!${node.name}\` after the page was expanded. Bring its file in with \`!include\``
    throw addMessage(file, createMessage('expand-error', reason, node.position))
  }
  const hasRenderer = node.type === 'customTag' ? spec.renderer : spec.inlineRenderer
  return hasRenderer && withCheckedAttrs(node, spec, (warning) => addMessage(file, warning))
}

/** The node for the default wrapper. A title that the renderer would have shown must not be lost with it. */
export function nodeForWrapper(node: TagNode, spec: TagSpec | undefined): TagNode {
  const {[spec?.titleAttr ?? '']: title, ...attrs} = node.attrs ?? {}
  if (!title || node.type !== 'customTag' || !spec?.renderer || textChildren(node)) return node
  return {...node, attrs, children: [{type: 'paragraph', children: [{type: 'text', value: title}]}, ...node.children]}
}

/** What the renderer returns, as a list. */
export function callRenderer(node: TagNode, spec: TagSpec, children: ChildRenderer, file: File): ElementContent[] {
  const page = pageAt(node, file ?? new VFile())
  const result =
    node.type === 'customTag' ? spec.renderer?.(node, children, page) : spec.inlineRenderer?.(node, children, page)
  const nodes = flatten(result)
  const mdast = new Set<object>(node.children?.filter(({type}) => type !== 'text'))
  if (nodes.some((child) => mdast.has(child))) throw new TypeError('expected hast; pass children to `renderNodes`')
  return nodes
}

/** The fatal message for what a renderer threw. */
export function rendererFailure(node: TagNode, error: unknown, file: File): Error {
  // A tag further in has failed, and says so itself.
  if (isOwnMessage(error)) return error
  const reason = `The \`${node.type === 'customTag' ? 'renderer' : 'inlineRenderer'}\` of \`!${node.name}\` failed`
  return addMessage(file, createMessage('renderer-error', reason, node.position, error))
}

/** The text of a compact or raw tag, if `nodes` are all its children. */
export function literalContent(parent: TagNode, nodes: readonly RootContent[]): ElementContent[] | undefined {
  const isWhole = nodes.length === parent.children?.length && nodes[0] === parent.children[0]
  return isWhole ? textChildren(parent) : undefined
}

/** Whether `nodes` are blocks. Those that render as inline elements or raw HTML need white space between them. */
export function areBlocks(parent: TagNode, nodes: readonly RootContent[]): boolean {
  return parent.type === 'customTag' && !nodes.some(({type}) => type === 'text')
}

function flatten(result: RenderResult): ElementContent[] {
  if (result === undefined || result === null || result === false) return []
  if (typeof result === 'string' || typeof result === 'number') return [{type: 'text', value: String(result)}]
  if (Array.isArray(result)) return result.flatMap(flatten)
  if (typeof result !== 'object' || !('type' in result)) {
    throw new TypeError(`expected hast nodes, a string or nothing, got ${show(result)}`)
  }
  return result.type === 'root' ? flatten(result.children) : [result as ElementContent]
}
