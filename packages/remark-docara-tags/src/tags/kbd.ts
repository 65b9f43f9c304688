import {defineTag, schema, type Tag} from 'remark-docara-tags/tag-kit'

/** `!kbd[Ctrl+C]`. The default wrapper is all that it needs. */
export const kbd: Tag = defineTag({
  type: 'kbd',
  description: 'Keys to press: `!kbd[Ctrl+C]`.',
  htmlTag: 'kbd',
  baseAttrs: {class: 'docara-kbd'},
  attrsSchema: schema()
})
