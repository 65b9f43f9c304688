// All that the shipped tags are made of. They import it by its public name, so a copy of a tag's file works anywhere.
export {
  type ChildRenderer,
  type CustomTagInlineNode,
  type CustomTagNode,
  defineTag,
  type Page,
  type Tag
} from 'docara-tag-registry'
export {renderTitle} from '../../core/render-title.js'
export {defaultTitle} from './default-titles.js'
export {type Child, element} from './element.js'
export {iconAttribute, iconOf} from './icon-of.js'
export {renderInline} from './inline.js'
export {kinds} from './kinds.js'
export {informOfUnused, partsOf, plainText, plainTitle, type TagNode, wordless} from './parts.js'
export {defineTagWithPlain} from './plain.js'
export {schema, trueOrFalse} from './schema.js'
export {shortHash} from './short-hash.js'
export {withWords} from './words.js'
