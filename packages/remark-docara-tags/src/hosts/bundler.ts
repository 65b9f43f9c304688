// Tells webpack, Rspack or Turbopack what a page read, through `loader.cts`.
import {createHash} from 'node:crypto'
import {fileURLToPath} from 'node:url'
import type {VFile} from 'vfile'
import {detailsOf} from '../config/details.js'
import {lockfilesOf} from '../config/sources.js'
import {pageStateOf} from '../core/page-state.js'
import {isFile} from '../files/paths.js'
import {pathOf} from '../files/stored-page.js'
import {configUsedBy} from '../project/page-config.js'
import loader from './loader.cjs'
import type {Options} from './options.js'
import {configNotices, formatNotice, pageNotices, Reporter} from './report.js'

/** Who prints a page's messages. */
export type Printer = 'plugin' | 'bundler' | 'nobody'

const loaderPath = fileURLToPath(new URL('loader.cjs', import.meta.url))

const reporter = new Reporter()
// A new version of this package changes every page.
const ownLockfiles = lockfilesOf(loaderPath)

/** The loader as Turbopack takes it. */
export function loaderFor(printer: Printer): object {
  return {loader: loaderPath, options: {printer}}
}

/** webpack's cache knows a loader by its `ident`, and does not see a change in the plugin's options. */
export function webpackLoaderFor(printer: Printer, options: Options): object {
  const hash = createHash('sha256').update(JSON.stringify(options)).digest('hex').slice(0, 16)
  return {...loaderFor(printer), ident: `docara-tags-${printer}-${hash}`}
}

export function tellBundler(page: VFile, printer: Printer): void {
  const {packageFiles, readsEnvironment} = detailsOf(configUsedBy(page))
  const reads = [...pageStateOf(page).reads.keys(), ...packageFiles, ...ownLockfiles]
  const notices = printer === 'nobody' ? [] : [...configNotices(page), ...pageNotices(page)]
  if (printer === 'plugin') reporter.report(page)

  loader.leaveWord(printer, pathOf(page), {
    files: reads.filter(isFile),
    missing: reads.filter((path) => !isFile(path)),
    // A page with messages is compiled in each build, so that each prints them.
    isCacheable: !readsEnvironment && !(printer === 'plugin' && notices.length > 0),
    warnings: printer === 'bundler' ? notices.map(formatNotice) : []
  })
}
