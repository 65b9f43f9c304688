import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {plainOutput} from '../../plain/plugin.js'
import {attachAuto} from '../attach-auto.js'
import type {Options} from '../options.js'
import {Reporter} from '../report.js'
import {tellLoaderContext} from './loader-context.js'
import {writesMarkdown} from './writes-markdown.js'

export type {Options}

// One for the process, as a host may make a processor for each page.
const reporter = new Reporter()

function afterStep(page: VFile): void {
  tellLoaderContext(page)
  reporter.report(page)
}

/** Parses and renders the tags of each page's nearest `docara.config.*`, and prints the warnings. */
const remarkAutoDocaraTags: Plugin<[(Readonly<Options> | null | undefined)?], Root> = function (options) {
  return attachAuto(this, options, afterStep, {
    isWrittenBy: (compiler) => writesMarkdown(this, compiler),
    plain: plainOutput
  })
}

export default remarkAutoDocaraTags
