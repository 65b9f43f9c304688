// What a loaded config is. A page's state holds one, and `config/` makes it.
import type {AnyTag, TagRegistry} from 'docara-tag-registry'
import {isRecord} from 'docara-tag-registry/internal'

/** A tag, its class, the path of Markdown files that are tags, or the name of a file in `source/helpers/CustomTags`. */
export type ListedTag = AnyTag | (new () => AnyTag) | string

/** By its name, the values that a variable may have. */
export type Values = Readonly<Record<string, readonly (string | number | boolean)[]>>

export function isValues(values: unknown): values is Values {
  const isList = (list: unknown): boolean =>
    Array.isArray(list) && list.every((one) => /^(?:string|number|boolean)$/.test(typeof one))
  return isRecord(values) && Object.values(values).every(isList)
}

export interface Config {
  /** The tags of the project, in place of each tool's default. */
  tags?: readonly ListedTag[] | TagRegistry | undefined
  /**
   * Turns `!include`, `!snippet`, `!var` and `!if` on. `root` is by default the config's folder.
   * `allow` has the paths, from the root, of files that may be read though they look like secrets.
   * `values` lists those that a variable may have.
   */
  reuse?:
    | boolean
    | {root?: string | URL | undefined; allow?: readonly string[] | undefined; values?: Values | undefined}
    | undefined
  /** The values for `!var` and `!if`. The site builder's templates see them too. */
  variables?: Readonly<Record<string, unknown>> | undefined
  /** Other keys are the site builder's. */
  [key: string]: unknown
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
  /** For a duplicate, the type that it repeats. */
  type?: string
}

export interface LoadedConfig extends Inputs {
  /** The config's path, if one was found. */
  file: string | undefined
  /** The config as it is written. */
  config: Config
  /** The checked tags, one of each type, if any list was given. */
  tags: AnyTag[] | undefined
  warnings: ConfigWarning[]
  /** Changes with the files, the packages that they import, `env`, the environment variables that they name, and `variables`. */
  hash: string
}
