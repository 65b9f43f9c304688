import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import {attach} from '../attach.js'
import {Ledger} from '../auto/ledger.js'
import type {Options} from '../options.js'

export interface Settings {
  options: Options
  /** The ledger's folder. */
  ledger: string
  /** Not read: Turbopack compiles the pages again when it changes. */
  key: string
}

/** What Next's loader imports by path, in each of its workers. */
const remarkNextDocaraTags: Plugin<[Settings], Root> = function ({options, ledger}) {
  return attach(this, options, new Ledger(ledger))
}

export default remarkNextDocaraTags
