// Registers the tags' nodes in mdast's types, for a plugin that runs before this one.
export type {CustomTagInlineNode, CustomTagNode} from 'mdast-util-docara-tags'
export {type Options, remarkRenderDocaraTags as default} from './plugin.js'
export {joinBlocks} from './streaming/join-blocks.js'
