import {defineTag, schema, type Tag} from 'remark-docara-tags/tag-kit'

export const links: Tag = defineTag({
  type: 'links',
  description: 'A list of links.',
  baseAttrs: {class: 'links'},
  attrsSchema: schema()
})
