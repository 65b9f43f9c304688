import {messageOf} from 'docara-tag-registry/internal'
import {requireSite} from '../config/load.js'
import {DevServer} from '../dev/server.js'
import {warningsByPage} from '../dev/warnings.js'
import {SiteWatcher} from '../dev/watch.js'
import {highlight, readSource} from '../markdown/content.js'
import {refuseUnsafeOutput} from '../output/output.js'
import {signalHold} from '../output/signals.js'
import {formatProblem} from '../problems.js'
import {isFolder} from '../read/files.js'
import {searchFolder} from '../site/pages.js'
import type {Site} from '../site/site.js'
import {Builder, type BuildOptions, type BuildResult} from '../stages.js'
import {showProblems, showProgress, showSummary} from './report.js'

/** How long the writer must pause before the search index and the cache catch up, in milliseconds. */
const idleDelay = 500

/** After a start from the cache, runs the workers and the highlighter once, so that the first edit is as fast as any. */
async function warmUp(builder: Builder, {pages, config}: Site): Promise<void> {
  const few = pages.filter(({file}) => !file.endsWith('.edge')).slice(0, 10)
  await builder.pool?.render(few.map(({file}) => ({text: readSource(file, config).text, path: file, titles: {}})))
  const samples = new Map(pages.flatMap(({content}) => content.code).map((block) => [block.language, block]))
  for (const block of samples.values()) await highlight(block)
}

export async function dev(options: BuildOptions & {port?: number}): Promise<void> {
  const {root, out} = options
  // In a folder that is there, the site may yet appear.
  if (!isFolder(root)) requireSite(root)
  refuseUnsafeOutput(out, root)
  const builder = new Builder({...options, isWatching: true, onProgress: showProgress})
  const server = new DevServer(out)
  await server.listen(options.port)
  let queue: Promise<unknown> = Promise.resolve()
  let isQueued = false
  let idleTimer: NodeJS.Timeout | undefined
  let lastProblems: string | undefined

  async function catchUp({searchJobs}: BuildResult): Promise<void> {
    try {
      await Promise.all(searchJobs.map((job) => job()))
    } catch (error) {
      console.error(messageOf(error))
      return
    }
    if (searchJobs.length > 0) requestBuild()
    else queue = queue.then(() => builder.saveCache())
    await queue
  }

  async function build(): Promise<BuildResult> {
    // The site's code may never return, and a signal must then end the process.
    await signalHold
    isQueued = false
    clearTimeout(idleTimer)
    const start = performance.now()
    const result = await builder.build()
    const isVisible = result.changed.some((path) => !path.startsWith(`${searchFolder}/`))
    const failures = result.problems.filter(
      ({severity}) => severity === 'error' || (options.strict && severity === 'warning')
    )
    if (result.succeeded) server.basePath = result.config?.basePath ?? ''
    const warnings = result.succeeded && result.site ? warningsByPage(result.problems, result.site) : []
    server.publish({errors: failures.map(formatProblem), warnings, ...(isVisible && {version: String(Date.now())})})
    watcher.follow(result.config)

    const problems = JSON.stringify(result.problems)
    showProblems(problems === lastProblems ? {problems: []} : result)
    if (isVisible || problems !== lastProblems) showSummary(result, out, performance.now() - start)
    lastProblems = problems
    if (result.succeeded) idleTimer = setTimeout(catchUp, idleDelay, result)
    return result
  }

  function requestBuild(): void {
    if (!isQueued) queue = queue.then(build)
    isQueued = true
  }

  const watcher = new SiteWatcher(root, out, requestBuild)
  await watcher.ready()
  const first = queue.then(build)
  queue = first
  const result = await first
  if (result.succeeded && result.site) {
    clearTimeout(idleTimer)
    await signalHold
    await Promise.allSettled([catchUp(result), warmUp(builder, result.site)])
  }
  server.announce()
}
