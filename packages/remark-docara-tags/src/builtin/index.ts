import type {Tag} from 'docara-tag-registry'
import {folders} from './folders.js'
import {rtags} from './rtags.js'

/** The tags that Docara ships: `example`, `links`, `folders` and `rtags`. */
export const builtinTags: readonly Tag[] = Object.freeze([
  {type: 'example', baseAttrs: {class: 'example overflow-hidden radius-1/2 overflow-x-auto'}},
  {type: 'links', baseAttrs: {class: 'links'}},
  folders,
  rtags
])
