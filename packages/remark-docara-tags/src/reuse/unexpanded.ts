import {readsOwnMarker, type Settings} from 'docara-tag-registry/internal'
import {isTag} from 'mdast-util-docara-tags/internal'
import type {VFile} from 'vfile'
import {addMessage, unexpanded} from '../core/messages.js'
import {type AnyNode, nodesIn, whenConverted} from '../core/nodes.js'

/** Without `expand`, the tags can be written back. As HTML they would publish what `!if` is to leave out, so that fails. */
export function refuseToRender(tree: AnyNode, file: VFile, {tags}: Settings): void {
  for (const node of nodesIn(tree)) {
    // Only the tags of reuse read their own markers.
    if (!isTag(node) || !tags.get(node.name)?.[readsOwnMarker]) continue
    node.data = whenConverted(node.data, () => {
      throw addMessage(file, unexpanded('expand-error', node))
    })
  }
}
