import {defineTag, type Tag} from 'docara-tag-registry'
import {tagList} from 'docara-tag-registry/internal'
import {folders} from './folders.js'
import {rtags} from './rtags.js'
import {schema} from './schema.js'

const example: Tag = defineTag({
  type: 'example',
  description: 'A frame around an example.',
  baseAttrs: {class: 'example overflow-hidden radius-1/2 overflow-x-auto'},
  attrsSchema: schema()
})

const links: Tag = defineTag({
  type: 'links',
  description: 'A list of links.',
  baseAttrs: {class: 'links'},
  attrsSchema: schema()
})

/** The tags that Docara ships: `example`, `links`, `folders` and `rtags`. */
export const builtinTags: readonly Tag[] = tagList([example, links, folders, rtags])
