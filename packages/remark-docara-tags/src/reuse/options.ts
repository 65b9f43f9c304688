import {resolve} from 'node:path'
import {isBuiltIn, isListOfTexts, isRecord, show} from 'docara-tag-registry/internal'
import {isValues, type Values} from '../core/loaded-config.js'
import {toPath} from '../files/paths.js'
import type {FileRules} from './files.js'

/** The options of `remark-docara-tags/reuse`. */
export interface Options {
  /**
   * The folder that `/` stands for. No file outside it is read.
   *
   * @default the working folder
   */
  root?: string | URL | undefined
  /**
   * The values for `!var` and `!if`, under those of a page's front matter.
   *
   * @default {}
   */
  variables?: Readonly<Record<string, unknown>> | undefined
  /**
   * Files that may be read though they look like secrets, by their paths from the root.
   *
   * @default []
   */
  allow?: readonly string[] | undefined
  /**
   * By its name, the values that a variable may have. Any other gets a warning.
   *
   * @default {}
   */
  values?: Values | undefined
}

export interface ReuseSettings extends FileRules {
  values?: Values | undefined
  variables: Readonly<Record<string, unknown>>
}

/** Checks options and fills in their defaults. Throws, naming the option, on an invalid one. */
export function toReuseSettings(options: Readonly<Options> | null | undefined): ReuseSettings {
  if (!isRecord(options ?? {})) throw new TypeError(`Invalid options: expected an object, got ${show(options)}`)
  const {root = '.', variables = {}, allow = [], values = {}, ...rest} = options ?? {}
  const [unknown] = Object.keys(rest)
  if (unknown)
    throw new TypeError(`Unknown option \`${unknown}\`: expected \`root\`, \`variables\`, \`values\` or \`allow\``)
  if (typeof root !== 'string' && !isBuiltIn(root, URL)) {
    throw new TypeError(`Invalid option \`root\`: expected a folder’s path, got ${show(root)}`)
  }
  checkVariables(variables)
  if (!isListOfTexts(allow))
    throw new TypeError(`Invalid option \`allow\`: expected a list of paths, got ${show(allow)}`)
  if (!isValues(values))
    throw new TypeError(`Invalid option \`values\`: expected a list for each variable, got ${show(values)}`)
  return {root: resolve(toPath(root)), variables, allow, values}
}

export function checkVariables(variables: unknown = {}): void {
  if (!isRecord(variables))
    throw new TypeError(`Invalid option \`variables\`: expected an object, got ${show(variables)}`)
}
