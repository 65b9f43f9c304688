// Docara's config files, which are parsed and never run.
import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {Problems} from '../problems.js'
import {readDataFile} from '../read/php-or-yaml.js'
import {code, type Entry, toBoolean, toPlain} from '../read/values.js'
import {placeIn, type WrittenConfig} from './written.js'

const settingKeys = [
  'category',
  'siteName',
  'baseUrl',
  'locales',
  'defaultLocale',
  'tags',
  'viewHintPaths',
  'maxPageSize',
  'llms'
]
/** Settings that templates read as variables too. */
const sharedKeys = ['siteDescription', 'github', 'indexPage']
const advice = 'Write a literal value, or use docara.config.ts.'

/** The languages' collections need no loader here. */
export const collectionsLoader = 'source/_core/collections.php'

/** The code in an entry, each with the keys that lead to it. */
function codeIn(entry: Entry, path: string): {path: string; line: number}[] {
  if (entry.value === code) return entry.code?.requires?.endsWith(collectionsLoader) ? [] : [{path, line: entry.line}]
  if (!Array.isArray(entry.value)) return []
  return entry.value.flatMap((inner) => codeIn(inner, inner.key === undefined ? path : `${path}.${inner.key}`))
}

/** An item without a key names a collection that has no settings. */
function collectionsOf(entries: Entry[]): Record<string, unknown> {
  const pairs = entries.map(({key, value}) => {
    const settings = toPlain(value)
    return key === undefined ? [settings, {}] : [key, Array.isArray(settings) && settings.length === 0 ? {} : settings]
  })
  return Object.fromEntries(pairs.filter(([name, settings]) => typeof name === 'string' && settings !== undefined))
}

function merged(base: Record<string, unknown>, changes: Record<string, unknown>): Record<string, unknown> {
  const changed = Object.entries(changes).map(([name, settings]) => [
    name,
    {...Object(base[name]), ...Object(settings)}
  ])
  return {...base, ...Object.fromEntries(changed)}
}

export function readPhpConfig(root: string, env: string, problems: Problems): WrittenConfig {
  const variables: Record<string, unknown> = {}
  const values: Record<string, unknown> = {variables}
  const fileOfKey = new Map<string, string>()
  const unread: WrittenConfig['unread'] = []

  function read(entry: Entry, file: string): void {
    const {key = '', value} = entry
    const isSetting = settingKeys.includes(key) || key === 'collections'
    if (isSetting || (sharedKeys.includes(key) && value === code)) {
      for (const {path, line} of codeIn(entry, key)) {
        const reason = path.endsWith('.items') ? 'Remote collections are not supported.' : advice
        problems.warn({file, line}, `The code in "${path}" is not run. ${reason}`)
      }
    } else if (value === code) {
      unread.push({key, isClosure: entry.code?.isClosure ?? false})
      fileOfKey.set(key, file)
    }
    if (value === code) return
    fileOfKey.set(key, file)
    const plain = toPlain(value)
    if (key === 'collections') {
      const collections = collectionsOf(Array.isArray(value) ? value : [])
      values[key] = variables.merge_collection_configs ? merged(Object(values[key]), collections) : collections
    } else if (isSetting) values[key] = key === 'category' ? (toBoolean(value) ?? plain) : plain
    else variables[key] = plain
    if (sharedKeys.includes(key)) values[key] = typeof plain === 'string' ? plain : undefined
  }

  for (const file of ['config.php', 'helpers.php', `config.${env}.php`].map((name) => join(root, name))) {
    if (!existsSync(file)) continue
    // A file of this name may as well declare functions, and return nothing.
    const isHelpers = file === join(root, 'helpers.php')
    const found = isHelpers ? new Problems() : problems
    for (const entry of readDataFile([file], found)) read(entry, file)
    if (isHelpers && found.has('error')) {
      problems.warn({file}, 'This PHP is not run. Port its functions to "variables" in docara.config.ts.')
    }
  }
  // A plain list gives the order, and leaves each language its own name.
  if (Array.isArray(values.locales)) values.locales = Object.fromEntries(values.locales.map((name) => [name, '']))
  return {values, unread, placeOf: (key, ...words) => placeIn(fileOfKey.get(key) ?? root, key, words)}
}
