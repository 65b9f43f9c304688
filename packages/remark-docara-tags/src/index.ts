export {
  type AnyTag,
  type Attrs,
  addClass,
  BaseTag,
  type ChildRenderer,
  createRegistry,
  defineTag,
  type ExpandPage,
  type ExpandResult,
  mergeAttrs,
  type Page,
  parseAttrs,
  type RenderResult,
  type StandardSchema,
  type Tag,
  type TagMeta,
  type TagRegistry,
  type TagSpec,
  type Tags,
  toSpec
} from 'docara-tag-registry'
export type {CustomTagInlineNode, CustomTagNode} from 'mdast-util-docara-tags'
export {docaraTagHandlers} from './handlers.js'
export {type Options, remarkDocaraTags as default} from './plugin.js'
export {toProperties} from './properties.js'
export {builtinTags} from './tags/builtin.js'
export {renderTitle} from './tags/render-title.js'
