import {defineTag, schema, type Tag} from 'remark-docara-tags/tag-kit'

export const example: Tag = defineTag({
  type: 'example',
  description: 'A frame around an example.',
  baseAttrs: {class: 'example overflow-hidden radius-1/2 overflow-x-auto'},
  attrsSchema: schema()
})
