import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {Ledger} from '../auto/ledger.js'
import {checkOptions, type Options} from '../options.js'
import type {Settings} from './plugin.js'
import {dropWebpackCache, projectFolder, restartDevServer, startsRun} from './without-loader.js'

export type {Options}

/** An entry for `remarkPlugins` in `@next/mdx`. It is JSON, as Turbopack demands. */
export default function docaraTags(given?: Readonly<Options> | null): [plugin: string, settings: object] {
  const options = checkOptions(given)
  const project = projectFolder()
  const isDev = process.env.NODE_ENV === 'development'
  const ledger = new Ledger(join(project, '.next/cache/docara-tags', isDev ? 'dev' : 'build'))

  // `next start` compiles nothing.
  if (process.argv[2] !== 'start' && startsRun(project)) {
    if (ledger.refresh(options)) dropWebpackCache(project)
    if (isDev || process.argv.includes('build')) ledger.replay()
    if (isDev) ledger.watch(() => restartDevServer(project))
  }

  const settings: Settings = {options, ledger: ledger.folder, key: ledger.key ?? ''}
  return [fileURLToPath(new URL('plugin.js', import.meta.url)), settings]
}
