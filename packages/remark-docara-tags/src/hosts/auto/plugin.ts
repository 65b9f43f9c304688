import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import {attach} from '../attach.js'
import {processMemory} from './memory.js'
import type {Options} from '../options.js'

/** Parses and renders the tags of each page's nearest `docara.config.*`, and prints the warnings. */
export const remarkAutoDocaraTags: Plugin<[(Readonly<Options> | null | undefined)?], Root> = function (options) {
  return attach(this, options, processMemory)
}
