import type {TagNode} from 'mdast-util-docara-tags/internal'
import {type Handler, type State, toHast} from 'mdast-util-to-hast'
import {docaraTagHandlers} from 'remark-docara-tags'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {Page} from './page.js'
import {isTagMessage} from './parse.js'

/** The messages of a page's renderers. Each of them runs, even after one has thrown. */
export function renderMessages({tags, settings}: Page): VFileMessage[] {
  const file = new VFile()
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

  const children = tags.filter(({parent}) => !parent).map(({node}) => node)
  toHast({type: 'root', children}, {file, handlers: {customTag: handle, customTagInline: handle}})
  return file.messages
}
