import {basename, join} from 'node:path'
import type {ConfigWarning, LoadedConfig} from 'remark-docara-tags/config'
import {defaultMaxPageSize} from '../limits.js'
import {InputError, type Problems} from '../problems.js'
import {isFolder} from '../read/files.js'
import {toBoolean} from '../read/values.js'
import {validValues} from './check.js'
import {loadEnv} from './env.js'
import {readPhpConfig} from './php-config.js'
import {builtinNames, type CodeRequest, codeFileAt, hasTagFile, loadCode} from './site-code.js'
import type {Config} from './types.js'
import {placeIn, type WrittenConfig} from './written.js'

type OptionalKey = 'tags' | 'reuse' | 'defaultLocale' | 'indexPage' | 'github' | 'siteDescription'

export interface SiteConfig extends Required<Omit<Config, OptionalKey>>, Pick<Config, OptionalKey> {
  root: string
  /** The folder `source`. */
  source: string
  /** The folder of the languages, relative to `source`. */
  docsDir: string
  env: string
  /** The parts of `baseUrl`, neither with a last slash. */
  origin: string
  basePath: string
  written: WrittenConfig
  /** The site's config file and tag files, if it has any. */
  code: SiteCode | undefined
}

export interface SiteCode {
  request: CodeRequest
  loaded: LoadedConfig
  /** The environment that it ran in. */
  variables: string
}

export interface LoadOptions {
  root: string
  env: string
  /** Gives the folder for compiled code. It is called only if the site has code. */
  cacheDir?: () => string
  /** The code of the last load, which serves until its files change. */
  last?: SiteCode | undefined
}

function notASite(root: string): InputError {
  const name = basename(root)
  // Docara's own command takes the environment in this place.
  const advice =
    !isFolder(root) && /^[\w-]+$/.test(name)
      ? `For the environment "${name}", write --env ${name}. The command "init" starts a site.`
      : 'The command "init" starts one.'
  return new InputError({file: root}, `This is not a site: it has no "source" folder. ${advice}`)
}

export function requireSite(root: string): void {
  if (!isFolder(join(root, 'source'))) throw notASite(root)
}

async function codeOf({root, env, cacheDir, last}: LoadOptions, tagNames?: string[]): Promise<SiteCode> {
  const variables = JSON.stringify([process.env, tagNames, builtinNames.map((name) => hasTagFile(root, name))])
  if (last?.variables === variables && last.loaded.isCurrent()) return last
  const request: CodeRequest = {root, env, tagNames, cacheDir: cacheDir?.() ?? false}
  return {request, variables, loaded: await loadCode(request)}
}

async function reportTag(warning: ConfigWarning, written: WrittenConfig, problems: Problems): Promise<void> {
  const {ruleId, reason, name, file, line} = warning
  const place = file ? {file, line} : written.placeOf('tags', name)
  // `[card, ...allTags]` is the way to replace one of the plugin's tags.
  const shipped = ruleId === 'duplicate-tag' && !name ? (await import('remark-docara-tags/tags')).allTags : []
  if (shipped.some(({type}) => type === warning.type)) problems.inform(place, reason)
  else problems.warn(place, reason)
}

async function readConfig(options: LoadOptions, problems: Problems): Promise<Pick<SiteConfig, 'written' | 'code'>> {
  const {root, env} = options
  const file = codeFileAt(join(root, 'docara.config'))
  if (file) {
    const code = await codeOf(options)
    return {
      code,
      written: {values: code.loaded.config, unread: [], placeOf: (key, ...words) => placeIn(file, key, words)}
    }
  }
  const written = readPhpConfig(root, env, problems)
  const {tags} = written.values
  const names = Array.isArray(tags) ? tags.map(String) : undefined
  const hasCode = names !== undefined || builtinNames.some((name) => hasTagFile(root, name))
  return {written, code: hasCode ? await codeOf(options, names) : undefined}
}

export async function loadSiteConfig(options: LoadOptions, problems: Problems): Promise<SiteConfig> {
  const {root, env} = options
  const source = join(root, 'source')
  requireSite(root)
  const placeOfVariable = loadEnv(root)
  const {DOCS_DIR, CATEGORY} = process.env
  const docsParts = (DOCS_DIR || 'docs').split(/[\\/]/).filter((part) => part && part !== '.')
  const docsDir = docsParts.join('/')
  if (!docsDir || docsParts.includes('..') || !isFolder(join(source, docsDir))) {
    const message = `There is no folder "${DOCS_DIR || 'docs'}" in "source". Create it, or name another in DOCS_DIR.`
    throw new InputError(placeOfVariable('DOCS_DIR'), message)
  }
  if (CATEGORY && toBoolean(CATEGORY) === undefined) {
    problems.error(placeOfVariable('CATEGORY'), `CATEGORY must be true or false, not "${CATEGORY}".`)
  }
  if (toBoolean(process.env.DOCARA_MODULE_CACHE)) {
    problems.warn(
      placeOfVariable('DOCARA_MODULE_CACHE'),
      'DOCARA_MODULE_CACHE has no effect: pages get no bundles of their own.'
    )
  }

  const {written, code} = await readConfig(options, problems)
  for (const warning of code?.loaded.warnings ?? []) await reportTag(warning, written, problems)
  const config = validValues(written, problems)
  const baseUrl = (config.baseUrl ?? '').replace(/\/+$/, '')
  const url = new URL(baseUrl, 'https://base')
  return {
    siteName: 'Documentation',
    locales: {},
    llms: false,
    remarkPlugins: [],
    rehypePlugins: [],
    collections: {},
    maxPageSize: defaultMaxPageSize,
    variables: {},
    viewHintPaths: {},
    directives: {},
    conditions: {},
    components: {},
    componentAliases: {},
    includeAliases: {},
    ...config,
    category: (CATEGORY ? toBoolean(CATEGORY) : config.category) ?? false,
    baseUrl,
    origin: url.host === 'base' ? '' : url.origin,
    basePath: url.pathname.replace(/\/$/, ''),
    root,
    source,
    docsDir,
    env,
    written,
    code
  }
}
