import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import {attachAuto} from '../attach-auto.js'
import type {Options} from '../options.js'
import {Reporter} from '../report.js'
import {writesMarkdown} from './writes-markdown.js'

export type {Options}

// One for the process, as a host may make a processor for each page.
const reporter = new Reporter()

/** Parses and renders the tags of each page's nearest `docara.config.*`, and prints the warnings. */
const remarkAutoDocaraTags: Plugin<[(Readonly<Options> | null | undefined)?], Root> = function (options) {
  return attachAuto(
    this,
    options,
    (page) => reporter.report(page),
    (compiler) => writesMarkdown(this, compiler)
  )
}

export default remarkAutoDocaraTags
