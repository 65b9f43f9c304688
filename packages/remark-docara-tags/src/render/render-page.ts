import type {TagRegistry} from 'docara-tag-registry'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {linkTree} from '../core/page-state.js'
import {dropPrematureMessages} from './streaming/parse.js'
import {renderTags} from './transform.js'

/** The last step of a page whose tags have been expanded. */
export function renderPage(tree: Root, file: VFile, tags: TagRegistry, streaming: boolean): undefined {
  if (streaming) dropPrematureMessages(file)
  renderTags(tree, tags, file)
  // For `noWriter`: an earlier plugin may have replaced the root.
  linkTree(tree, file)
}
