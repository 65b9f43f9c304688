import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import {attachedParser, reuseKey} from '../attach-parser.js'
import {type Options, toReuseSettings} from './options.js'
import {createReuse} from './reader.js'
import {refuseToRender} from './unexpanded.js'

/** Adds `!include`, `!snippet`, `!var` and `!if` to the entry of remark-docara-tags that is used after it. */
export const remarkReuse: Plugin<[(Readonly<Options> | null | undefined)?], Root> = function (options) {
  if (attachedParser(this) || servesConfigs.has(this)) throw new Error(wrongOrder)
  Object.assign(this, {[reuseKey]: createReuse(toReuseSettings(options))})

  return (tree, file): undefined => {
    const parser = attachedParser(this)
    if (parser && !parser.expands) refuseToRender(tree, file, parser.settings)
    else if (!parser && !servesConfigs.has(this)) throw new Error(wrongOrder)
  }
}

/** The processors whose entry takes each page's tags from its config, and so has no one parser. */
export const servesConfigs: WeakSet<object> = new WeakSet()

const wrongOrder = 'Use remark-docara-tags/reuse before remark-docara-tags/render or remark-docara-tags'
