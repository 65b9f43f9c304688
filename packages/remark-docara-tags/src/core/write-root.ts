import type {Root} from 'mdast'
import type {Info, State} from 'mdast-util-to-markdown'
import {isInline} from './nodes.js'

/** What remark-stringify's own handler does. Importing that would load all of the writer with the parser. */
export function writeRoot(node: Root, state: State, info: Info): string {
  return node.children.some(isInline) ? state.containerPhrasing(node, info) : state.containerFlow(node, info)
}
