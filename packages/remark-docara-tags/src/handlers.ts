import type {ChildRenderer, RenderResult, TagSpec} from 'docara-tag-registry'
import {show, toSettings} from 'docara-tag-registry/internal'
import type {Element, ElementContent} from 'hast'
import type {RootContent} from 'mdast'
import {isBlockElement, literalText, type TagNode, wrapperOf} from 'mdast-util-docara-tags/internal'
import type {Handler, State} from 'mdast-util-to-hast'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import {builtinTags} from './builtin/index.js'
import {addMessage, isOwnMessage} from './messages.js'
import type {Options} from './plugin.js'

/** The `handlers` for remark-rehype, which render each tag through its renderer or its default wrapper. */
export function docaraTagHandlers(options?: Readonly<Options> | null): Record<TagNode['type'], Handler> {
  const {tags} = toSettings(options, builtinTags)
  return {customTag: handle, customTagInline: handle}

  function handle(state: State, node: TagNode): ElementContent | ElementContent[] {
    const spec = tags.get(node.name)
    const hasRenderer = node.type === 'customTag' ? spec?.renderer : spec?.inlineRenderer
    // A renderer relies on its schema's type, which attributes that failed the schema lack.
    if (spec && hasRenderer && !node.data?.docaraTag?.invalid) return runRenderer(state, node, spec)

    const {hName, hProperties, hChildren} = wrapperOf(node, tags)
    const children = hChildren ?? renderNodes(state, node, node.children ?? [])
    const element: Element = {type: 'element', tagName: hName, properties: hProperties, children}
    state.patch(node, element)
    return element
  }
}

function runRenderer(state: State, node: TagNode, spec: TagSpec): ElementContent[] {
  const children: ChildRenderer = {renderNodes: (nodes) => renderNodes(state, node, nodes)}
  try {
    const result = node.type === 'customTag' ? spec.renderer?.(node, children) : spec.inlineRenderer?.(node, children)
    const nodes = flatten(result)
    if (nodes.length === 1 && nodes[0] && !nodes[0].position) {
      // A copy, as a renderer may return the same node for every tag.
      nodes[0] = {...nodes[0]}
      state.patch(node, nodes[0])
    }
    return nodes
  } catch (error) {
    // A tag further in has failed, and says so itself.
    if (isOwnMessage(error)) throw error
    const reason = `The \`${node.type === 'customTag' ? 'renderer' : 'inlineRenderer'}\` of \`!${node.name}\` failed`
    throw addMessage(state.options.file, createMessage('renderer-error', reason, node.position, error))
  }
}

function renderNodes(state: State, parent: TagNode, nodes: readonly RootContent[]): ElementContent[] {
  const text = nodes === parent.children ? literalText(parent) : undefined
  if (text !== undefined) return text ? [{type: 'text', value: text}] : []

  const rendered = state.all({...parent, children: nodes} as TagNode)
  return parent.type === 'customTag' && !nodes.some(({type}) => type === 'text') ? separate(rendered) : rendered
}

/** Blocks that render as inline elements or raw HTML would run into each other without white space. */
function separate(blocks: ElementContent[]): ElementContent[] {
  const standsApart = (node: ElementContent | undefined): boolean =>
    node === undefined || (node.type === 'element' && isBlockElement(node.tagName))
  return blocks.flatMap((node, index) =>
    standsApart(node) || standsApart(blocks[index - 1]) ? node : [{type: 'text', value: '\n'}, node]
  )
}

function flatten(result: RenderResult): ElementContent[] {
  if (result === undefined || result === null) return []
  if (typeof result === 'string' || typeof result === 'number') return [{type: 'text', value: String(result)}]
  if (Array.isArray(result)) return result.flatMap(flatten)
  if (typeof result !== 'object' || !('type' in result)) {
    throw new TypeError(`expected hast nodes, a string or nothing, got ${show(result)}`)
  }
  return result.type === 'root' ? flatten(result.children) : [result as ElementContent]
}
