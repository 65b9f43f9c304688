export {docaraTagsFromMarkdown} from './from-markdown/extension.js'
export type {CustomTagInlineNode, CustomTagNode} from './nodes.js'
export {docaraTagWarnings} from './page-warnings.js'
export {docaraTagsToMarkdown} from './to-markdown/extension.js'
