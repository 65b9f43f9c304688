import type {AnyTag} from 'remark-docara-tags'
import type {PageData} from '../templates/page-data.js'

/**
 * The code behind `<x-name />`. An object that it returns becomes variables of the component's template; a string or
 * the result of `html` is printed, with no template.
 */
export type Component = (props: Record<string, unknown>, page: PageData) => object | string | undefined

export interface Config {
  /** @default 'Documentation' */
  siteName?: string
  /** Where the site is served, such as `https://example.com/docs` or `/docs`. */
  baseUrl?: string
  /**
   * A top menu of categories, each with its own sidebar. The variable `CATEGORY` overrides it.
   * @default false
   */
  category?: boolean
  /** Names for the language switch, by folder. */
  locales?: Record<string, string>
  /** The language that the root leads to. */
  defaultLocale?: string
  /**
   * Tag objects, and names of files in `source/helpers/CustomTags`.
   * @default builtinTags
   */
  tags?: readonly (AnyTag | (new () => AnyTag) | string)[]
  /** Values that templates read from `page`. Front matter overrides them. */
  variables?: Record<string, unknown>
  /** Folders for template names such as `email:components::section`, relative to the site. */
  viewHintPaths?: Record<string, string>
  /** `@name(…)` prints what the function returns, as text unless it comes from `html`. */
  directives?: Record<string, (...args: never[]) => unknown>
  /** `@name(…) … @else … @endname` branches on what the function returns. */
  conditions?: Record<string, (...args: never[]) => unknown>
  /** Code for `<x-name />`. */
  components?: Record<string, Component>
  /** `@name(data) … @endname` renders the template as a component. */
  componentAliases?: Record<string, string>
  /** `@name(data)` includes the template. */
  includeAliases?: Record<string, string>
}

export interface ConfigContext {
  /** The value of `--env`. */
  env: string
}

/** Gives the default export of `docara.config.ts` its types. */
export function defineConfig(config: Config | ((context: ConfigContext) => Config | Promise<Config>)): typeof config {
  return config
}
