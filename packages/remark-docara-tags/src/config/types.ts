import type {AnyTag, TagRegistry} from 'docara-tag-registry'

/** A tag, a tag's class, or the name of a file in `source/helpers/CustomTags`. */
export type ListedTag = AnyTag | (new () => AnyTag) | string

export interface Config {
  /** The tags of the project, in place of each tool's default. */
  tags?: readonly ListedTag[] | TagRegistry | undefined
  /** Turns `!include`, `!snippet`, `!var` and `!if` on. `root` is by default the config's folder. */
  reuse?: boolean | {root?: string | URL | undefined} | undefined
  /** The values for `!var` and `!if`. The site builder's templates see them too. */
  variables?: Readonly<Record<string, unknown>> | undefined
  /** Other keys are the site builder's. */
  [key: string]: unknown
}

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

export interface Place {
  file: string
  line: number
}

/** What a load depended on. */
export interface Inputs {
  /** The config, the files of its tags, and all that they import, but for installed packages. */
  files: string[]
  /** Paths that were looked for in vain. */
  missing: string[]
  /** Whether those paths, and the imported packages, are still as they were. */
  isCurrent(): boolean
}

export interface ConfigWarning extends Partial<Place> {
  ruleId: 'missing-tag' | 'duplicate-tag'
  reason: string
  /** The short name that it is about. */
  name?: string
}

export interface LoadedConfig extends Inputs {
  /** The config's path, if one was found. */
  file: string | undefined
  /** The config as it is written. */
  config: Config
  /** The checked tags, one of each type, if any list was given. */
  tags: AnyTag[] | undefined
  warnings: ConfigWarning[]
  /** Changes with the files, the packages that they import, `env`, and the environment variables that they name. */
  hash: string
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
