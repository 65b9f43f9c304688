// `docaraTags()` alone has no loader, so Next cannot learn what a page read. Instead, no run takes a page from the cache
// of another: each has its own key. Turbopack sees that in the plugin's settings, and webpack in an inlined variable.
import {createHash, randomUUID} from 'node:crypto'
import {mkdirSync, rmSync, utimesSync, watchFile, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, extname, join} from 'node:path'
import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import {configPaths} from '../../config/find.js'
import {pageStateOf} from '../../core/page-state.js'
import {isFile} from '../../files/paths.js'
import {pathOf} from '../../files/stored-page.js'
import {attachAuto} from '../attach-auto.js'
import type {Options} from '../options.js'
import {formatNotice, Reporter} from '../report.js'

const variable = 'NEXT_PUBLIC_DOCARA_TAGS_RUN'
const isDev = process.env.NODE_ENV === 'development'
const reporters = new Map<string, Reporter>()
const watched = new Set<string>()

const folderOfRun = (run: string): string => join(tmpdir(), `docara-tags-${run}`)

/** Gives the key of a new run. */
export function startRun(): string {
  const run = randomUUID()
  // Under Turbopack a new value would outdate every module, and not the pages alone.
  if (!process.env.TURBOPACK) process.env[variable] = run
  process.once('exit', () => rmSync(folderOfRun(run), {recursive: true, force: true}))
  return run
}

export function endRun(): void {
  delete process.env[variable]
}

export function attachWithoutLoader(processor: Processor, options: Options, run: string): Transformer<Root> {
  const reporter = reporters.get(run) ?? new Reporter((notice) => printOnce(formatNotice(notice), run))
  reporters.set(run, reporter)
  if (process.env[variable]) processor.use(nameVariable)
  return attachAuto(processor, options, (page) => {
    reporter.report(page)
    if (isDev) restartOnChange(page)
  })
}

function nameVariable(this: Processor): undefined {
  const {compiler} = this
  if (compiler) this.compiler = (tree, file) => `${compiler(tree, file)}\nprocess.env.${variable};\n`
}

/** A build compiles a page for the server and for the browser in two processes. The first to leave its mark prints. */
function printOnce(line: string, run: string): void {
  try {
    if (!isDev) {
      mkdirSync(folderOfRun(run), {recursive: true})
      writeFileSync(join(folderOfRun(run), createHash('sha256').update(line).digest('hex')), '', {flag: 'wx'})
    }
  } catch (error) {
    if ((error as {code?: string}).code === 'EEXIST') return
  }
  console.warn(line)
}

/** The dev server starts a new run when its config is touched, and in no other way. */
function restartOnChange(page: VFile): void {
  for (const path of pageStateOf(page).reads.keys()) {
    if (watched.has(path)) continue
    watched.add(path)
    watchFile(path, {persistent: false, interval: 400}, (now, before) => {
      const config = now.ctimeMs !== before.ctimeMs && nextConfigOf(page)
      if (config) utimesSync(config, new Date(), new Date())
    })
  }
}

function nextConfigOf(page: VFile): string | undefined {
  return [...configPaths(pathOf(page)), ...configPaths('.')]
    .map((path) => join(dirname(path), `next.config${extname(path)}`))
    .find(isFile)
}
