import {dirname, resolve} from 'node:path'
import {inspect} from 'node:util'
import {isBuiltIn, isListOfTexts, isRecord, isThenable} from 'docara-tag-registry/internal'
import {type Config, isValues, type LoadedConfig, type Place} from '../core/loaded-config.js'
import {withDetails} from './details.js'
import {Fault} from './fault.js'
import {configPaths, folderOf} from './find.js'
import {itemsOf, overriddenBuiltins, tagsOf} from './listed-tags.js'
import {Modules} from './modules.js'
import {lineOfDefaultExport, lineOfKey} from './places.js'
import type {Namespace} from './scope.js'
import {Sources} from './sources.js'
import type {ConfigError, LoadedModule, LoadOptions} from './types.js'

function toConfigError({place, message: reason, cause, needsAsync}: Fault, sources: Sources): ConfigError {
  const fields = {name: 'ConfigError' as const, reason, needsAsync, ...place}
  const failure = Object.assign(new Error(`${place.file}:${place.line}: ${reason}`, cause ? {cause} : {}), fields)
  // Not enumerable, as hosts print an error's fields.
  const inputs = Object.entries(sources.inputs()).map(([name, value]) => [name, {value}])
  return Object.defineProperties(failure, Object.fromEntries(inputs)) as ConfigError & typeof failure
}

function isValidReuse(reuse: unknown): boolean {
  if (!isRecord(reuse)) return typeof (reuse ?? false) === 'boolean'
  const {root = '.', allow = [], values = {}, ...others} = reuse
  return (
    (typeof root === 'string' || isBuiltIn(root, URL)) &&
    isListOfTexts(allow) &&
    isValues(values) &&
    Object.keys(others).length === 0
  )
}

/** A config may take its variables from anywhere, such as a file that it reads, and they decide what a page shows. */
function valuesOf({reuse, variables}: Config): string {
  return reuse && variables ? inspect(variables, {depth: null, maxArrayLength: null, maxStringLength: null}) : ''
}

/** One load, with `yield` where a load that can wait has `await`. */
function* stepsOf(from: string | URL, options: LoadOptions, canWait: boolean): Generator<unknown, LoadedConfig> {
  const sources = new Sources()
  const modules = new Modules({sources, options})
  const file = sources.find(configPaths(from, options.stopAt))
  const root = file ? dirname(file) : folderOf(from)
  const env = options.env ?? (process.env.NODE_ENV === 'production' ? 'production' : 'local')
  const source = (): string => sources.texts.get(file ?? '') ?? ''
  const placeOfExport = (): Place => ({file: file ?? root, line: lineOfDefaultExport(source())})
  try {
    const {default: exported}: Namespace = file ? yield modules.load(file, canWait) : {default: {}}
    const result: unknown = typeof exported === 'function' ? exported({env}) : exported
    if (isThenable(result) && !canWait) {
      Promise.resolve(result).catch(() => {})
      const reason = 'The config is asynchronous, but is loaded synchronously here.'
      throw new Fault(placeOfExport(), reason, {needsAsync: true})
    }
    const config: Config = yield result
    // CommonJS has a default export even if it exports nothing.
    if (!config || typeof config !== 'object' || Array.isArray(config) || (file && !/\bexports?\b/.test(source()))) {
      throw new Fault(placeOfExport(), 'The default export must be an object, or a function that returns one.')
    }
    if (file && !isValidReuse(config.reuse)) {
      throw new Fault(
        {file, line: lineOfKey(source(), 'reuse') || 1},
        '"reuse" must be true, false, or {root, allow, values} with the path of a folder, a list of files, and a list for each variable.'
      )
    }
    const listed = config.tags ?? undefined
    const context = {
      file: listed === undefined ? undefined : file,
      root,
      sources,
      modules,
      hasReuse: Boolean(config.reuse)
    }
    const list = listed ?? options.defaultTags ?? (file ? overriddenBuiltins(context) : undefined)
    const items = list === undefined ? undefined : itemsOf(list, context)
    for (const item of items ?? []) if (item.file) item.exports = yield modules.load(item.file, canWait)
    const {tags, warnings = []} = items ? tagsOf(items, context) : {}
    return withDetails(
      {file, config, tags, warnings, hash: sources.hash(env + valuesOf(config)), ...sources.inputs()},
      {
        tagFolders: sources.folders(),
        packageFiles: sources.packageFiles(),
        readsEnvironment: sources.readsEnvironment(),
        restoreStack: (error) => modules.stacks.restore(error)
      }
    )
  } catch (error) {
    throw toConfigError(modules.toFault(error, placeOfExport()), sources)
  }
}

/**
 * Finds the nearest `docara.config.*`, from a file or folder upwards, and runs it and the project's files that it
 * imports afresh. Rejects with a `ConfigError`.
 */
export async function loadConfig(from: string | URL = '.', options: LoadOptions = {}): Promise<LoadedConfig> {
  const steps = stepsOf(from, options, true)
  let step = steps.next()
  while (!step.done) step = await Promise.resolve(step.value).then(steps.next.bind(steps), steps.throw.bind(steps))
  return step.value
}

/** For hosts that cannot wait. A config that has to wait fails, with `needsAsync` on its error. */
export function loadConfigSync(from: string | URL = '.', options: LoadOptions = {}): LoadedConfig {
  const steps = stepsOf(from, options, false)
  let step = steps.next()
  while (!step.done) step = steps.next(step.value)
  return step.value
}

/** Runs any file of a project afresh, as `loadConfig` runs a config. Rejects with a `ConfigError`. */
export async function loadModule(
  path: string,
  options: Pick<LoadOptions, 'resolveFrom' | 'modules' | 'cacheDir'> = {}
): Promise<LoadedModule> {
  const file = resolve(path)
  const sources = new Sources()
  const modules = new Modules({sources, options})
  try {
    return {exports: await modules.load(file, true), hash: sources.hash(''), ...sources.inputs()}
  } catch (error) {
    throw toConfigError(modules.toFault(error, {file, line: 1}), sources)
  }
}
