// Tells which collection a file belongs to.
import type {SiteConfig} from '../config/load.js'
import type {CollectionConfig} from '../config/types.js'

export interface Collection {
  name: string
  /** Relative to `source`. */
  folder: string
  /** The language whose folder it is. */
  language?: string
  settings: CollectionConfig
}

export function languageOf(sourcePath: string, {docsDir}: SiteConfig): string | undefined {
  const end = sourcePath.startsWith(`${docsDir}/`) ? sourcePath.indexOf('/', docsDir.length + 1) : -1
  return end < 0 ? undefined : sourcePath.slice(docsDir.length + 1, end)
}

export function collectionOf(sourcePath: string, config: SiteConfig): Collection | undefined {
  const {docsDir, collections} = config
  const language = languageOf(sourcePath, config)
  const name =
    language === undefined ? /^_([^/]+)\//.exec(sourcePath)?.[1] : `${docsDir.replaceAll('/', '-')}-${language}`
  const settings = name !== undefined && Object.hasOwn(collections, name) ? collections[name] : undefined
  if (name === undefined || (!settings && language === undefined)) return undefined
  return {
    name,
    folder: language === undefined ? `_${name}` : `${docsDir}/${language}`,
    language,
    settings: settings ?? {}
  }
}
