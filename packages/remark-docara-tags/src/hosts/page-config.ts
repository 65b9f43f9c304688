// The config of each page, loaded once for each state of its files.
import type {AnyTag} from 'docara-tag-registry'
import {findConfig} from '../config/find.js'
import {loadConfig, loadConfigSync} from '../config/load.js'
import type {ConfigError, LoadedConfig} from '../config/types.js'

export interface PageConfig extends Pick<LoadedConfig, 'warnings' | 'hash' | 'isCurrent'> {
  tags: readonly AnyTag[] | undefined
}

export const noConfig: PageConfig = {tags: undefined, warnings: [], hash: '', isCurrent: () => true}

const loads = new Map<string, PageConfig | ConfigError | Promise<PageConfig>>()

/** The nearest config from `path` upwards: a promise only while one that is asynchronous loads. Throws if it is broken. */
export function configOf(path: string): PageConfig | Promise<PageConfig> {
  const file = findConfig(path)
  if (!file) return noConfig

  let load = loads.get(file)
  if (!load || !(load instanceof Promise || load.isCurrent())) {
    load = start(file)
    loads.set(file, load)
  }
  if (load instanceof Error) throw load
  return load
}

function start(file: string): PageConfig | ConfigError | Promise<PageConfig> {
  try {
    return loadConfigSync(file)
  } catch (error) {
    if (!(error as {needsAsync?: boolean}).needsAsync) return error as ConfigError
  }
  const waiting = loadConfig(file)
  const keep = (result: PageConfig | ConfigError): unknown => loads.set(file, result)
  waiting.then(keep, keep)
  return waiting
}

/** A text that changes with the config of `path`, broken or not. Nothing while it loads. */
export function stateOf(path: string): string | undefined {
  try {
    const config = configOf(path)
    return config instanceof Promise ? undefined : config.hash
  } catch (error) {
    return String(error)
  }
}

/** The config of `path` once it has loaded. Nothing if it is broken, which compiling a page reports. */
export async function whenLoaded(path: string): Promise<PageConfig | undefined> {
  try {
    return await configOf(path)
  } catch {
    return undefined
  }
}
