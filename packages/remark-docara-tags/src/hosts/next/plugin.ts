import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import {attachAuto} from '../attach-auto.js'
import {type Printer, tellBundler} from '../bundler.js'
import type {Options} from '../options.js'
import {attachWithoutLoader} from './without-loader.js'

/** With `withDocaraTags` it has a `printer`, and without that the key of the `run`. */
export type Settings = {options: Options} & ({printer: Printer} | {run: string})

/** What Next's loader imports by path, in each of its workers. */
const remarkNextDocaraTags: Plugin<[Settings], Root> = function (settings) {
  if ('run' in settings) return attachWithoutLoader(this, settings.options, settings.run)
  return attachAuto(this, settings.options, (page) => tellBundler(page, settings.printer))
}

export default remarkNextDocaraTags
