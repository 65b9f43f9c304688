import type {Tag} from 'docara-tag-registry'
import {tagList} from 'docara-tag-registry/internal'
import {example} from './example.js'
import {folders} from './folders.js'
import {links} from './links.js'
import {rtags} from './rtags.js'

/** The tags that Docara ships: `example`, `links`, `folders` and `rtags`. */
export const builtinTags: readonly Tag[] = tagList([example, links, folders, rtags])
