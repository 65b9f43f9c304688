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
export {toProperties} from './core/properties.js'
export {renderTitle} from './core/render-title.js'
export {docaraTagHandlers} from './render/handlers.js'
export {type Options, remarkDocaraTags as default} from './render/main-plugin.js'
export {builtinTags} from './tags/builtin.js'
