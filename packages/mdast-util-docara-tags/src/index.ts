export {docaraTagsFromMarkdown} from './from-markdown/extension.js'
export {docaraTagWarnings} from './from-markdown/warnings.js'
export type {CustomTagInlineNode, CustomTagNode} from './nodes.js'
export {docaraTagsToMarkdown} from './to-markdown/extension.js'
