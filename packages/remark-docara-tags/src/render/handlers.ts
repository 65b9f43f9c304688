import type {TagRegistry, TagSpec} from 'docara-tag-registry'
import {toSettings} from 'docara-tag-registry/internal'
import type {Element, ElementContent} from 'hast'
import type {RootContent} from 'mdast'
import {isBlockElement, type TagNode, wrapperOf} from 'mdast-util-docara-tags/internal'
import type {Handler, State} from 'mdast-util-to-hast'
import {
  areBlocks,
  callRenderer,
  literalContent,
  nodeForRenderer,
  nodeForWrapper,
  rendererFailure
} from '../core/call-renderer.js'
import {addMessage, unexpanded} from '../core/messages.js'
import {pageStateOf} from '../core/page-state.js'
import {builtinTags} from '../tags/builtin.js'
import type {Options} from './main-plugin.js'

/** The `handlers` for remark-rehype, which render each tag through its renderer or its default wrapper. */
export function docaraTagHandlers(options?: Readonly<Options> | null): Record<TagNode['type'], Handler> {
  const {tags} = toSettings(options, builtinTags)
  const handle: Handler = (state, node: TagNode) => handleTag(state, node, tags)
  return {customTag: handle, customTagInline: handle}
}

export function handleTag(state: State, node: TagNode, tags: TagRegistry): ElementContent | ElementContent[] {
  const spec = tags.get(node.name)
  const typed = spec && nodeForRenderer(node, spec, state.options.file)
  if (spec && typed) return runRenderer(state, typed, spec)

  const {file} = state.options
  if (spec?.expand && !spec.renderer && file && !pageStateOf(file).isExpanded)
    addMessage(file, unexpanded('tag-warning', node))

  const plain = nodeForWrapper(node, spec)
  const {hName, hProperties, hChildren} = wrapperOf(plain, tags)
  const children = hChildren ?? renderNodes(state, plain, plain.children ?? [])
  const element: Element = {type: 'element', tagName: hName, properties: hProperties, children}
  state.patch(node, element)
  return element
}

function runRenderer(state: State, node: TagNode, spec: TagSpec): ElementContent[] {
  try {
    const nodes = callRenderer(
      node,
      spec,
      {renderNodes: (children) => renderNodes(state, node, children)},
      state.options.file
    )
    if (nodes.length === 1 && nodes[0] && !nodes[0].position) {
      // A copy, as a renderer may return the same node for every tag.
      nodes[0] = {...nodes[0]}
      state.patch(node, nodes[0])
    }
    return nodes
  } catch (error) {
    throw rendererFailure(node, error, state.options.file)
  }
}

function renderNodes(state: State, parent: TagNode, nodes: readonly RootContent[]): ElementContent[] {
  const text = literalContent(parent, nodes)
  if (text) return text

  const rendered = state.all({...parent, children: nodes} as TagNode)
  return areBlocks(parent, nodes) ? separate(rendered) : rendered
}

function separate(blocks: ElementContent[]): ElementContent[] {
  const standsApart = (node: ElementContent | undefined): boolean =>
    node === undefined || (node.type === 'element' && isBlockElement(node.tagName))
  const result: ElementContent[] = []
  for (const node of blocks) {
    if (!standsApart(node) && !standsApart(result.at(-1))) result.push({type: 'text', value: '\n'})
    result.push(node)
  }
  return result
}
