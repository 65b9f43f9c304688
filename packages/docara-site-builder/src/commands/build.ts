import {Builder, type BuildOptions} from '../builder.js'
import {showProblems, showProgress, showSummary} from './report.js'

export async function build(options: BuildOptions): Promise<void> {
  const builder = new Builder({...options, onProgress: showProgress})
  const result = await builder.build()
  if (result.succeeded) builder.saveCache()
  await builder.close()
  showProblems(result)
  showSummary(result, options.out, performance.now())
  process.exitCode = result.succeeded ? 0 : 1
}
