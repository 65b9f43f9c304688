import type {Page} from 'docara-tag-registry'
import {isRecord} from 'docara-tag-registry/internal'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import type {VFile} from 'vfile'
import {addMessage, type Facts} from './messages.js'
import type {AnyNode} from './nodes.js'
import {pageStateOf} from './page-state.js'

/** What `expand` and the renderers of the tag `node` know of its page. */
export function pageAt(node: AnyNode, file: VFile): Page {
  return {
    file,
    get variables(): Page['variables'] {
      return pageStateOf(file).reader?.variablesAt(node) ?? Object(file.data.matter)
    },
    warn: (reason, facts?: Facts) =>
      void addMessage(
        file,
        Object.assign(createMessage('tag-warning', reason, node.position), isRecord(facts) && facts)
      )
  }
}
