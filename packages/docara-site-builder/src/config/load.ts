import {statSync} from 'node:fs'
import {join} from 'node:path'
import {InputError, type Problems} from '../problems.js'
import {toBoolean} from '../read/data.js'
import {loadEnv} from './env.js'
import type {Config} from './types.js'
import {readWrittenConfig, type WrittenConfig} from './written.js'

export interface SiteConfig
  extends Required<Omit<Config, 'tags' | 'defaultLocale'>>,
    Pick<Config, 'tags' | 'defaultLocale'> {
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
}

type Check = [expected: string, test: (value: unknown) => boolean]

function recordOf(type: 'string' | 'function'): Check {
  const test = (value: unknown): boolean =>
    typeof value === 'object' && Object.values(value ?? {}).every((item) => typeof item === type)
  return [`an object of ${type}s`, test]
}

const text: Check = ['a string', (value) => typeof value === 'string']
const checks: Record<keyof Config, Check> = {
  siteName: text,
  baseUrl: [
    'an http(s) URL or a path that starts with "/"',
    (value) => typeof value === 'string' && /^(?:$|\/|https?:\/\/)/i.test(value) && URL.canParse(value, 'http://base')
  ],
  category: ['true or false', (value) => typeof value === 'boolean'],
  locales: recordOf('string'),
  defaultLocale: text,
  tags: ['a list', Array.isArray],
  variables: ['an object', (value) => typeof value === 'object'],
  viewHintPaths: recordOf('string'),
  directives: recordOf('function'),
  conditions: recordOf('function'),
  components: recordOf('function'),
  componentAliases: recordOf('string'),
  includeAliases: recordOf('string')
}

function validValues({values, placeOf}: WrittenConfig, problems: Problems): Config {
  const valid = Object.entries(values).filter(([key, value]) => {
    if (value === undefined || value === null) return false
    if (!Object.hasOwn(checks, key)) {
      problems.warn(placeOf(key), `Unknown config key "${key}". Values for templates go under "variables".`)
      return false
    }
    const [expected, test] = checks[key as keyof Config]
    if (!test(value)) problems.error(placeOf(key), `"${key}" must be ${expected}.`)
    return test(value)
  })
  return Object.fromEntries(valid)
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

export async function loadConfig(root: string, env: string, problems: Problems): Promise<SiteConfig> {
  const source = join(root, 'source')
  if (!isFolder(source)) {
    throw new InputError({file: root}, 'This is not a site: it has no "source" folder. The command "init" starts one.')
  }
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

  const written = await readWrittenConfig(root, env, problems)
  const config = validValues(written, problems)
  const baseUrl = (config.baseUrl ?? '').replace(/\/+$/, '')
  const url = new URL(baseUrl, 'https://base')
  return {
    siteName: 'Documentation',
    locales: {},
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
    written
  }
}
