import type {Properties} from 'hast'
import {toProperties as convert} from 'mdast-util-docara-tags/internal'

/** Turns attributes into hast properties as the default wrapper does: values stay as written; `tag`, `ref` and `children` are left out. */
export const toProperties: (attrs: object) => Properties = convert
