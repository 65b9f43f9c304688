// Keeps remark-stringify from writing a page whose tags have been rendered, which would lose them.
import type {Root} from 'mdast'
import type {Handle, Options} from 'mdast-util-to-markdown'
import {pageStateOfTree} from '../core/page-state.js'
import {writeRoot} from '../core/write-root.js'

/** A tag may have rendered to nothing that tells of it. A root that is not ours has come back from hast, and is whole. */
const root: Handle = (node: Root, _, state, info) => {
  if (pageStateOfTree(node)) refuse()
  return writeRoot(node, state, info)
}

export const noWriter = {handlers: {root, docaraElement: refuse, docaraText: refuse}} as Options

function refuse(): never {
  throw new Error('remark-docara-tags/render turns tags into HTML. To write Markdown, use remark-docara-tags instead')
}
