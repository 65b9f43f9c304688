import type {Nodes} from 'mdast'
import {createMessage, rangeFrom} from 'micromark-extension-docara-tags/internal'
import type {VFileMessage} from 'vfile-message'
import type {FoundTag} from '../from-markdown/findings.js'

/**
 * The message for a fence that lacks its end, and so has taken a tag's close line for code. It is info where a later
 * fence has ended it, as the code may then be a sample.
 */
export function openFenceIn(parent: Nodes, block: FoundTag, source: string): VFileMessage | undefined {
  for (const node of 'children' in parent ? parent.children : []) {
    const found =
      node.type === 'code'
        ? check(node)
        : node.type !== 'customTag' && node.type !== 'paragraph' && openFenceIn(node, block, source)
    if (found) return found
  }
  return undefined

  function check({value, position}: Extract<Nodes, {type: 'code'}>): VFileMessage | undefined {
    const {spec, node} = block
    const lines = value.split('\n').map((line) => line.trim())
    const close = lines.findIndex((line) => spec.closeRegex?.test(line))
    if (close === -1 || !position) return undefined
    const written = source.slice(position.start.offset, position.end.offset).trim()
    const [fence] = /^(?:`+|~+)/.exec(written) ?? []
    const isOpen = fence && !written.endsWith(fence)
    if (!fence || !(isOpen || lines.slice(close).some((line) => line.startsWith(fence)))) return undefined

    const reason = `This code fence is not closed, so \`${lines[close]}\` is code in it. Add ${fence} above that line`
    const message = createMessage('unclosed-tag', reason, rangeFrom(position.start, fence.length))
    return Object.assign(message, {fatal: node.meta.unclosed ? false : undefined})
  }
}
