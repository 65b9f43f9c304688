// What the hosts need to know of a load beyond its public fields, which are kept for good.
import type {LoadedConfig} from '../core/loaded-config.js'

export interface LoadDetails {
  /** The entry files of the imported packages, and their lockfiles. */
  packageFiles: string[]
  /** The folders whose Markdown files are tags. */
  tagFolders: string[]
  /** Whether the project's code reads environment variables. */
  readsEnvironment: boolean
  /** Puts the project's own files and lines in the stack of an error, and in those of its causes. */
  restoreStack(error: unknown): void
}

const key = Symbol('details')
const none: LoadDetails = {packageFiles: [], tagFolders: [], readsEnvironment: false, restoreStack() {}}

export function withDetails(config: LoadedConfig, details: LoadDetails): LoadedConfig {
  return Object.defineProperty(config, key, {value: details})
}

export function detailsOf(config: LoadedConfig & {[key]?: LoadDetails}): LoadDetails {
  return config[key] ?? none
}
