// The config of each page, loaded once for each state of its files.
import type {VFile} from 'vfile'
import {configPaths, isFile} from '../config/find.js'
import {loadConfig, loadConfigSync} from '../config/load.js'
import type {ConfigError, LoadedConfig} from '../config/types.js'
import type {Reuse} from '../expand.js'
import {type Pending, then} from '../pending.js'
import {readsOf} from '../reads.js'
import {reuseOf} from '../reuse/options.js'
import {createReuse} from '../reuse/reader.js'
import {pathOf} from '../reuse/stored-page.js'

export const noConfig: LoadedConfig = {
  file: undefined,
  config: {},
  tags: undefined,
  warnings: [],
  hash: '',
  files: [],
  missing: [],
  isCurrent: () => true
}

type Load = LoadedConfig | ConfigError

const loads = new Map<string, Pending<Load>>()
const usedByPage = new WeakMap<VFile, LoadedConfig>()

/** The config in the file `path`. Throws, or rejects, if it is broken. */
export function configAt(path: string): Pending<LoadedConfig> {
  return then(currentLoad(path), unwrap)
}

/**
 * The nearest config from a page upwards, else from the folder `fallback`. Notes what it read as read by the page, and
 * then throws if it is broken.
 */
export function configFor(page: VFile, fallback?: string): Pending<LoadedConfig> {
  const reads = readsOf(page)
  const search = (from: string): string | undefined =>
    configPaths(from).find((path) => reads.set(path, undefined) && isFile(path))
  const near = page.path || !fallback ? search(pathOf(page)) : undefined
  const path = near ?? (fallback && search(fallback))
  if (!path) return noConfig

  return then(currentLoad(path), (load) => {
    for (const read of [...load.files, ...load.missing]) reads.set(read, undefined)
    const config = unwrap(load)
    usedByPage.set(page, config)
    return config
  })
}

/** What `configFor` gave for a page. */
export function configUsedBy(page: VFile): LoadedConfig {
  return usedByPage.get(page) ?? noConfig
}

export function reuseFor(config: LoadedConfig): Reuse | undefined {
  const settings = reuseOf(config)
  return settings && createReuse(settings)
}

function currentLoad(path: string): Pending<Load> {
  const known = loads.get(path)
  if (known instanceof Promise || known?.isCurrent()) return known
  const load = start(path)
  loads.set(path, load)
  if (load instanceof Promise) load.then((settled) => loads.set(path, settled))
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
  if (load instanceof Error) throw load
  return load
}
