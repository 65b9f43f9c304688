// What each key of the config may hold.
import type {Place, Problems} from '../problems.js'
import type {CollectionConfig, Config} from './types.js'
import type {WrittenConfig} from './written.js'

type Test = (value: unknown) => boolean
type Check = [expected: string, test: Test]

const isText: Test = (value) => typeof value === 'string'
const isFunction: Test = (value) => typeof value === 'function'
const isPath: Test = (value) => isText(value) || isFunction(value)
const isRecord: Test = (value) => typeof value === 'object' && !Array.isArray(value)

function holds(test: Test): Test {
  return (value) => typeof value === 'object' && Object.values(value ?? {}).every(test)
}

const text: Check = ['a string', isText]
const texts: Check = ['an object of strings', holds(isText)]
const functions: Check = ['an object of functions', holds(isFunction)]
const plugins: Check = [
  'a list of plugins, each imported and not named by a string',
  (value) => Array.isArray(value) && value.every((item) => !isText([item].flat()[0]) && [item].flat()[0])
]

const checks: Record<keyof Config, Check> = {
  siteName: text,
  siteDescription: text,
  baseUrl: [
    'an http(s) URL or a path that starts with "/"',
    (value) => typeof value === 'string' && /^(?:$|\/|https?:\/\/)/i.test(value) && URL.canParse(value, 'http://base')
  ],
  github: text,
  category: ['true or false', (value) => typeof value === 'boolean'],
  llms: ['true or false', (value) => typeof value === 'boolean'],
  locales: texts,
  defaultLocale: text,
  indexPage: text,
  tags: ['a list', (value) => Array.isArray(value) || isFunction(Object(value).getSpecs)],
  // The loader has checked it.
  reuse: ['true, false or {root, allow}', () => true],
  remarkPlugins: plugins,
  rehypePlugins: plugins,
  collections: ['an object with an object for each collection', (value) => isRecord(value) && holds(isRecord)(value)],
  maxPageSize: ['a number of bytes', (value) => typeof value === 'number' && value > 0],
  variables: ['an object', (value) => typeof value === 'object'],
  viewHintPaths: texts,
  directives: functions,
  conditions: functions,
  components: functions,
  componentAliases: texts,
  includeAliases: texts
}

const collectionChecks: Record<string, Check> = {
  path: [
    'a string, a function, or an object of those',
    (value) => isPath(value) || (isRecord(value) && holds(isPath)(value))
  ],
  sort: ['a name, a list of names, or a function', (value) => isFunction(value) || [value].flat().every(isText)],
  filter: ['a function', isFunction],
  map: ['a function', isFunction],
  extends: [
    'a layout, an object of layouts, or false',
    (value) => value === false || isText(value) || holds(isText)(value)
  ],
  section: text
}

function passes(
  name: string,
  value: unknown,
  [expected, test]: Check,
  place: () => Place,
  problems: Problems
): boolean {
  if (value === undefined || value === null) return false
  if (!test(value)) problems.error(place(), `"${name}" must be ${expected}.`)
  return test(value)
}

function validCollection(
  name: string,
  settings: object,
  {placeOf}: WrittenConfig,
  problems: Problems
): CollectionConfig {
  const valid = Object.entries(settings).filter(([key, value]) => {
    const place = (): Place => placeOf('collections', name, key)
    if (key === 'items') {
      problems.warn(
        place(),
        `Remote collections are not supported, so "items" makes no pages. Write files into source/_${name}.`
      )
    }
    if (key === 'perPage')
      problems.warn(
        place(),
        `Pagination is not supported, so "perPage" has no effect. List collections['${name}'] in one page.`
      )
    const check = Object.hasOwn(collectionChecks, key) && collectionChecks[key]
    return !check || passes(`collections.${name}.${key}`, value, check, place, problems)
  })
  return Object.fromEntries(valid)
}

/** The config without the values that it has reported. */
export function validValues(written: WrittenConfig, problems: Problems): Config {
  const valid = Object.entries(written.values).filter(([key, value]) => {
    const place = (): Place => written.placeOf(key)
    if (Object.hasOwn(checks, key)) return passes(key, value, checks[key as keyof Config], place, problems)
    if (value !== undefined && value !== null) {
      problems.warn(place(), `Unknown config key "${key}". Values for templates go under "variables".`)
    }
    return false
  })
  const config: Config = Object.fromEntries(valid)
  const collections = Object.entries(config.collections ?? {}).map(([name, settings]) => [
    name,
    validCollection(name, settings ?? {}, written, problems)
  ])
  return {...config, collections: Object.fromEntries(collections)}
}
