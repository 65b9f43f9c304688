import {createMessage} from 'micromark-extension-docara-tags/internal'
import type {TagNode} from '../nodes.js'

/** Stops, where writing on would lose or change content. */
export function unwritable(node: TagNode, reason: string): never {
  throw createMessage('unwritable-tag', `Cannot write \`!${node.name}\` as Markdown: ${reason}`, node.position)
}
