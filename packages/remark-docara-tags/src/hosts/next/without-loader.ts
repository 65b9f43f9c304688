// What the entry knows of Next's files and processes.
import {rmSync, utimesSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {isFile} from '../../config/find.js'

/** The folder of the next.config that is running, which `next build DIR` does not make the working folder. */
export function projectFolder(): string {
  const [, path] =
    /(?:\(|at (?:async )?)((?:file:|\/|[A-Z]:\\)[^\n]*next\.config\.[\w.]+)/.exec(new Error().stack ?? '') ?? []
  if (!path) return process.cwd()
  return dirname(path.startsWith('file:') ? fileURLToPath(path) : path)
}

/** Whether this is the first call in a run of Next, which loads its config again in each process that it starts. */
export function startsRun(project: string): boolean {
  const isFirst = process.env.DOCARA_TAGS_NEXT !== project
  process.env.DOCARA_TAGS_NEXT = project
  return isFirst
}

/** webpack's cache, unlike Turbopack's, does not see a change in a loader's options. */
export function dropWebpackCache(project: string): void {
  for (const cache of ['.next/cache/webpack', '.next/dev/cache/webpack']) {
    rmSync(join(project, cache), {recursive: true, force: true})
  }
}

/** A remark plugin cannot name a file for Next to watch, but the dev server restarts when its config is touched. */
export function restartDevServer(project: string): void {
  const now = new Date()
  const configs = ['js', 'mjs', 'ts', 'mts'].map((extension) => join(project, `next.config.${extension}`))
  for (const config of configs.filter(isFile)) utimesSync(config, now, now)
}
