import type {Settings} from 'docara-tag-registry/internal'
import type {TagNode} from 'mdast-util-docara-tags/internal'
import {type Handler, type State, toHast} from 'mdast-util-to-hast'
import {docaraTagHandlers} from 'remark-docara-tags'
import type {VFile} from 'vfile'
import {isTagMessage} from './parse.js'

/** Puts the messages of the tags' renderers on `file`. Each of them runs, even after one has thrown. */
export function renderTags(outermost: TagNode[], settings: Settings, file: VFile): void {
  const own = docaraTagHandlers(settings)
  const handle: Handler = (state: State, node: TagNode, parent) => {
    // Its filter or schema has thrown, which is said already.
    if (!node.data?.docaraTag) return state.all(node)
    try {
      return own[node.type](state, node, parent)
    } catch (error) {
      if (!isTagMessage(error)) throw error
      if (!file.messages.includes(error)) file.messages.push(error)
      return []
    }
  }

  toHast({type: 'root', children: outermost}, {file, handlers: {customTag: handle, customTagInline: handle}})
}
