// The HTML is byte for byte that of the handlers, but for these cases:
// - Footnotes are numbered by where their references end up. The handlers number them in the order in which a renderer
//   calls `renderNodes`, even for results that it drops.
// - Raw HTML counts in the `length` of a result, even if remark-rehype drops it later. So a `!badge` or `!title` ends
//   in a space if it has words on its open line and only such HTML in its body.
// - Renderers run in the order of the source, even those in a footnote.
// - The line ending between blocks that render as inline elements is decided here, so a later plugin or handler that
//   changes a block's element can move it.
import type {TagRegistry, TagSpec} from 'docara-tag-registry'
import type {ElementContent} from 'hast'
import type {Root, RootContent} from 'mdast'
import {isTag, type TagNode, wrapperOf} from 'mdast-util-docara-tags/internal'
import type {VFile} from 'vfile'
import {
  areBlocks,
  callRenderer,
  literalContent,
  nodeForRenderer,
  nodeForWrapper,
  rendererFailure
} from '../core/call-renderer.js'
import {type AnyNode, isDefinition} from '../core/nodes.js'
import {fromHast} from './from-hast.js'
import {elementNode, textNode} from './nodes.js'
import {separate} from './outline.js'
import {settle} from './settle.js'
import {type Refuse, standIns} from './stand-in.js'

/**
 * Replaces each tag in `tree` by nodes that remark-rehype turns into the handlers' hast, with no handlers. The
 * author's content stays mdast. Throws a fatal message, which is put on `file` too, if a renderer fails.
 */
export function renderTags(tree: Root, tags: TagRegistry, file?: VFile): void {
  // Within a renderer's tag, nodes are copied and not changed: the renderer may read them, or render them again.
  let renderers = 0
  one(tree)

  function all(nodes: readonly AnyNode[]): AnyNode[] {
    return nodes.flatMap((node, index) => (isTag(node) ? renderTag(node, nodes[index - 1]) : one(node)))
  }

  function one(node: AnyNode): AnyNode {
    const {children: before} = node
    if (renderers > 0 && isDefinition(node)) return node
    if (!before?.some((child) => child.children || isTag(child))) return node
    const children = all(before)
    if (children.length === before.length && children.every((child, index) => child === before[index])) return node
    return renderers > 0 ? {...node, children} : Object.assign(node, {children})
  }

  function renderTag(node: TagNode, previous: AnyNode | undefined): AnyNode[] {
    const spec = tags.get(node.name)
    const typed = spec && nodeForRenderer(node, spec, file)
    if (!spec || !typed) return [wrap(nodeForWrapper(node, spec))]

    renderers++
    const output = run(typed, spec)
    // remark-rehype trims what follows a line break, but not what a renderer gave.
    if (previous?.type === 'break') output.unshift(textNode(''))
    return --renderers > 0 ? output : settle(output, node, one)
  }

  function wrap(node: TagNode): AnyNode {
    const {hName, hProperties, hChildren} = wrapperOf(node, tags)
    const element = elementNode(hName, hProperties, content(node, node.children ?? []), node.position)
    if (hChildren) element.data = {...element.data, hChildren}
    return element
  }

  function content(parent: TagNode, nodes: readonly RootContent[]): AnyNode[] {
    return areBlocks(parent, nodes) ? separate(all(nodes)) : all(nodes)
  }

  function run(node: TagNode, spec: TagSpec): AnyNode[] {
    let failure: Error | undefined
    const refuse: Refuse = (deed) => {
      const advice = 'Work on `node.children` before rendering them, or use the main entry with `docaraTagHandlers`'
      failure ??= rendererFailure(
        node,
        new Error(`it ${deed}, which remark-docara-tags/render cannot do. ${advice}`),
        file
      )
      throw failure
    }
    const renderNodes = (nodes: readonly RootContent[]): ElementContent[] =>
      literalContent(node, nodes) ?? standIns(content(node, nodes), refuse)

    try {
      const output = fromHast(callRenderer(node, spec, {renderNodes}, file), refuse)
      // The renderer may have caught it.
      if (failure) throw failure
      const [only] = output
      if (only && output.length === 1 && !only.position && node.position) output[0] = {...only, position: node.position}
      return output
    } catch (error) {
      if (Object(error).name === 'DataCloneError') refuse('copies a rendered child')
      throw failure ?? rendererFailure(node, error, file)
    }
  }
}
