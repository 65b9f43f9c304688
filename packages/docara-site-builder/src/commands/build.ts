import {endEarly} from '../markdown/threads.js'
import {Builder, type BuildOptions} from '../stages.js'
import {showProblems, showProgress, showSitemapHint, showSummary} from './report.js'

export async function build(options: BuildOptions): Promise<boolean> {
  const builder = new Builder({...options, onProgress: showProgress})
  const result = await builder.build()
  if (result.succeeded) builder.saveCache()
  await Promise.all([builder.close(), endEarly()])
  showProblems(result)
  showSummary(result, options.out, performance.now())
  showSitemapHint(result)
  return result.succeeded
}
