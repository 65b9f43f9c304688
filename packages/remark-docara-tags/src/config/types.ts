import type {Config, Inputs, ListedTag, LoadedConfig, Place} from '../core/loaded-config.js'

export interface ConfigContext {
  /** The name of the environment, such as `production`. */
  env: string
}

/** Gives the default export of `docara.config.ts` its types. */
export function defineConfig(config: Config | ((context: ConfigContext) => Config | Promise<Config>)): typeof config {
  return config
}

export interface LoadOptions {
  /**
   * What a config that is a function gets as `env`.
   *
   * @default 'production' if `NODE_ENV` is, else 'local'
   */
  env?: string | undefined
  /**
   * The last folder to search.
   *
   * @default the root of the file system
   */
  stopAt?: string | undefined
  /** Stands in where there is no config, or it lists no `tags`. */
  defaultTags?: readonly ListedTag[] | undefined
  /** A file or folder whose packages stand in for those that the project has not installed. */
  resolveFrom?: string | URL | undefined
  /** Modules, by name, that stand in for packages that the project has not installed. */
  modules?: Readonly<Record<string, object>> | undefined
  /**
   * Where compiled code is kept, or `false` for nowhere.
   *
   * @default a private folder in the system's temporary folder
   */
  cacheDir?: string | false | undefined
}

export interface LoadedModule extends Inputs, Pick<LoadedConfig, 'hash'> {
  exports: Record<string, unknown>
}

/** What a failed load throws. */
export interface ConfigError extends Error, Place, Inputs {
  name: 'ConfigError'
  /** The message without the file and line. */
  reason: string
}
