// The config of each page, loaded once for each state of its files.
import type {VFile} from 'vfile'
import {configPaths} from '../config/find.js'
import {loadConfig, loadConfigSync} from '../config/load.js'
import type {ConfigError} from '../config/types.js'
import type {LoadedConfig} from '../core/loaded-config.js'
import {pageStateOf} from '../core/page-state.js'
import {isPending, type Pending, then} from '../core/pending.js'
import {isFile} from '../files/paths.js'
import {pathOf} from '../files/stored-page.js'
import {noConfig} from './project.js'

type Load = LoadedConfig | ConfigError

const loads = new Map<string, Pending<Load>>()

/** The config in the file `path`. Throws, or rejects, if it is broken. */
export function configAt(path: string): Pending<LoadedConfig> {
  return then(currentLoad(path), unwrap)
}

/**
 * The nearest config from a page upwards, else from the folder `fallback`. Notes what it read as read by the page, and
 * then throws if it is broken.
 */
export function configFor(page: VFile, fallback?: string): Pending<LoadedConfig> {
  const state = pageStateOf(page)
  const {reads} = state
  const search = (from: string): string | undefined =>
    configPaths(from).find((path) => reads.set(path, undefined) && isFile(path))
  const near = page.path || !fallback ? search(pathOf(page)) : undefined
  const path = near ?? (fallback && search(fallback))

  return then(path ? currentLoad(path) : noConfig, (load) => {
    for (const read of [...load.files, ...load.missing]) reads.set(read, undefined)
    state.config = unwrap(load)
    return state.config
  })
}

/** What `configFor` gave for a page. */
export function configUsedBy(page: VFile): LoadedConfig {
  return pageStateOf(page).config ?? noConfig
}

function currentLoad(path: string): Pending<Load> {
  const known = loads.get(path)
  if (known && (isPending(known) || known.isCurrent())) return known
  const load = start(path)
  loads.set(path, load)
  if (isPending(load)) load.then((settled) => loads.set(path, settled))
  return load
}

function start(path: string): Pending<Load> {
  try {
    return loadConfigSync(path)
  } catch (error) {
    const failure = error as ConfigError & {needsAsync?: boolean}
    return failure.needsAsync ? loadConfig(path).catch((later: ConfigError) => later) : failure
  }
}

function unwrap(load: Load): LoadedConfig {
  if ('reason' in load) throw load
  return load
}
