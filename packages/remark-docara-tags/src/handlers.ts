import type {ChildRenderer, RenderResult, TagSpec} from 'docara-tag-registry'
import {show, toSettings} from 'docara-tag-registry/internal'
import type {Element, ElementContent} from 'hast'
import type {RootContent} from 'mdast'
import {
  createReporter,
  isBlockElement,
  runSchema,
  type TagNode,
  textChildren,
  wrapperOf
} from 'mdast-util-docara-tags/internal'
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
    const typed = spec && hasRenderer ? withCheckedAttrs(state, node, spec) : undefined
    if (spec && typed) return runRenderer(state, typed, spec)

    const {hName, hProperties, hChildren} = wrapperOf(node, tags)
    const children = hChildren ?? renderNodes(state, node, node.children ?? [])
    const element: Element = {type: 'element', tagName: hName, properties: hProperties, children}
    state.patch(node, element)
    return element
  }
}

/** A renderer relies on its schema's type. A node that a plugin made, renamed or mended has yet to pass it. */
function withCheckedAttrs({options: {file}}: State, node: TagNode, spec: TagSpec): TagNode | undefined {
  const parsed = node.data?.docaraTag?.name === node.name ? node.data.docaraTag : undefined
  if (parsed && !parsed.invalid) return node

  const copy = {...node}
  // A failure while parsing has had its warning.
  const report = createReporter(node.position, (warning) => parsed ?? addMessage(file, warning))
  return runSchema(spec, copy, report) ? copy : undefined
}

function runRenderer(state: State, node: TagNode, spec: TagSpec): ElementContent[] {
  const children: ChildRenderer = {renderNodes: (nodes) => renderNodes(state, node, nodes)}
  try {
    const result = node.type === 'customTag' ? spec.renderer?.(node, children) : spec.inlineRenderer?.(node, children)
    const nodes = flatten(result)
    const mdast = new Set<object>(node.children?.filter(({type}) => type !== 'text'))
    if (nodes.some((child) => mdast.has(child))) throw new TypeError('expected hast; pass children to `renderNodes`')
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
  const isWhole = nodes.length === parent.children?.length && nodes[0] === parent.children[0]
  const text = isWhole ? textChildren(parent) : undefined
  if (text) return text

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
  if (result === undefined || result === null || result === false) return []
  if (typeof result === 'string' || typeof result === 'number') return [{type: 'text', value: String(result)}]
  if (Array.isArray(result)) return result.flatMap(flatten)
  if (typeof result !== 'object' || !('type' in result)) {
    throw new TypeError(`expected hast nodes, a string or nothing, got ${show(result)}`)
  }
  return result.type === 'root' ? flatten(result.children) : [result as ElementContent]
}
