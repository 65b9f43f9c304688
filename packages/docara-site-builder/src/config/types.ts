// What a site's own code writes and sees.
import type {AnyTag} from 'remark-docara-tags'
import type {PluggableList} from 'unified'

/** A page as templates see it: the config's `variables`, its collection's, its front matter, then these. */
export interface PageData {
  [variable: string]: unknown
  siteName: string
  baseUrl: string
  title: string
  language: string
  /** For links: the path with the base before it. Empty for an item that has no page. */
  url: string
  collections: Record<string, PageData[]>
  getPath(): string
  getUrl(): string
  getRelativePath(): string
  getFilename(): string
  getExtension(): string
  /** In seconds since 1970. */
  getModifiedTime(): number
  /** Its HTML, without the layout. */
  getContent(): string
  /** The name of its collection. */
  getCollection(): string | undefined
  getNext(): PageData | undefined
  getPrevious(): PageData | undefined
  getFirst(): PageData | undefined
  getLast(): PageData | undefined
}

/**
 * The code behind `<x-name />`. An object that it returns becomes variables of the component's template; a string or
 * the result of `html` is printed, with no template.
 */
export type Component = (props: Record<string, unknown>, page: PageData) => object | string | undefined

/** A shorthand such as `blog/{date|Y/m}/{-title}`, or a function. */
export type CollectionPath = string | ((page: PageData) => string)

export interface CollectionConfig {
  /** Other keys are variables of each item. A function gets the item before its other arguments. */
  [variable: string]: unknown
  /**
   * Where an item goes; with several layouts, by their keys.
   * @default '{collection}/{-filename}'
   */
  path?: CollectionPath | Record<string, CollectionPath>
  /**
   * Names of variables, with `-` before one that descends, or a comparison.
   * @default 'filename'
   */
  sort?: string | readonly string[] | ((a: PageData, b: PageData) => number)
  /** An item that fails it is neither built nor listed. */
  filter?: (page: PageData) => unknown
  /** Returns what templates see in place of an item. */
  map?: (page: PageData) => object
  /** The layout of an item that names none. Several layouts, by key, each make a page; `false` makes none. */
  extends?: string | Record<string, string> | false
  /**
   * The section that an item's text fills.
   * @default 'content'
   */
  section?: string
}

export interface Config {
  /** @default 'Documentation' */
  siteName?: string
  /** The description of a page that has none. */
  siteDescription?: string
  /** Where the site is served, such as `https://example.com/docs` or `/docs`. */
  baseUrl?: string
  /** The repository's URL, for a link that edits the page. */
  github?: string
  /**
   * A top menu of categories, each with its own sidebar. The variable `CATEGORY` overrides it.
   * @default false
   */
  category?: boolean
  /** Names for the language switch, by folder. */
  locales?: Record<string, string>
  /** The language that the root leads to. */
  defaultLocale?: string
  /** The page that the root leads to, without its language, such as `guide/intro`. */
  indexPage?: string
  /**
   * Tag objects, and names of files in `source/helpers/CustomTags`.
   * @default allTags
   */
  tags?: readonly (AnyTag | (new () => AnyTag) | string)[]
  /** Turns `!include`, `!snippet`, `!var` and `!if` on. `root` is by default the site's folder. */
  reuse?:
    | boolean
    | {root?: string | URL; allow?: readonly string[]; values?: Record<string, readonly (string | number | boolean)[]>}
  /**
   * Publishes a Markdown copy of each page, and `llms.txt`.
   * @default false
   */
  llms?: boolean
  /** They run after the tags are parsed and expanded. */
  remarkPlugins?: PluggableList
  /** They run after raw HTML is parsed, and before headings, links and code are finished. */
  rehypePlugins?: PluggableList
  /** By name: `posts` is the folder `source/_posts`, and `docs-en` adjusts that language. */
  collections?: Record<string, CollectionConfig>
  /**
   * The largest page, in bytes.
   * @default 2_000_000
   */
  maxPageSize?: number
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
