import {defineTagWithPlain, schema, type Tag} from 'remark-docara-tags/tag-kit'

/** `!kbd[Ctrl+C]`. In HTML, the default wrapper is all that it needs. */
export const kbd: Tag = defineTagWithPlain({
  type: 'kbd',
  description: 'Keys to press: `!kbd[Ctrl+C]`.',
  htmlTag: 'kbd',
  baseAttrs: {class: 'docara-kbd'},
  attrsSchema: schema()
})
