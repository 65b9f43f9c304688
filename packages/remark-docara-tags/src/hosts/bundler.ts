// Tells webpack, Rspack or Turbopack what a page read, through `loader.cts`.
import {createHash} from 'node:crypto'
import {fileURLToPath} from 'node:url'
import type {VFile} from 'vfile'
import {pathOf} from '../files/stored-page.js'
import {inputsOf} from './inputs.js'
import loader from './loader.cjs'
import type {Options} from './options.js'
import {configNotices, formatNotice, pageNotices, Reporter} from './report.js'

/** Who prints a page's messages. */
export type Printer = 'plugin' | 'bundler' | 'nobody'

const loaderPath = fileURLToPath(new URL('loader.cjs', import.meta.url))

const reporter = new Reporter()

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
  const {files, missing, readsEnvironment} = inputsOf(page)
  const notices = printer === 'nobody' ? [] : [...configNotices(page), ...pageNotices(page)]
  if (printer === 'plugin') reporter.report(page)

  loader.leaveWord(printer, pathOf(page), {
    files,
    missing,
    // A page with messages is compiled in each build, so that each prints them.
    isCacheable: !readsEnvironment && !(printer === 'plugin' && notices.length > 0),
    warnings: printer === 'bundler' ? notices.map(formatNotice) : []
  })
}
