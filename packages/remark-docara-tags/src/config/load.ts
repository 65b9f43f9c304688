import {dirname, resolve} from 'node:path'
import {Fault} from './fault.js'
import {configPaths, folderOf} from './find.js'
import {type Item, itemsOf, overriddenBuiltins, type TagContext, tagsOf} from './listed-tags.js'
import {Modules, type Namespace} from './modules.js'
import {lineOfDefaultExport} from './places.js'
import {Sources} from './sources.js'
import type {Config, ConfigError, LoadedConfig, LoadedModule, LoadOptions, Place} from './types.js'

function toConfigError({place, message: reason, cause, needsAsync}: Fault, sources: Sources): ConfigError {
  const fields = {name: 'ConfigError' as const, reason, needsAsync, ...place}
  const failure = Object.assign(new Error(`${place.file}:${place.line}: ${reason}`, cause ? {cause} : {}), fields)
  // Not enumerable, as hosts print an error's fields.
  const inputs = Object.entries(sources.inputs()).map(([name, value]) => [name, {value}])
  return Object.defineProperties(failure, Object.fromEntries(inputs)) as ConfigError & typeof failure
}

/** The steps of one load. What lies between them is all that differs between waiting and not. */
class Load {
  readonly file: string | undefined
  readonly modules: Modules
  readonly #sources = new Sources()
  readonly #env: string
  readonly #options: LoadOptions
  readonly #context: TagContext
  #config: Config = {}

  constructor(from: string | URL, options: LoadOptions) {
    this.file = this.#sources.find(configPaths(from, options.stopAt))
    this.modules = new Modules(this.#sources, options)
    this.#env = options.env ?? (process.env.NODE_ENV === 'production' ? 'production' : 'local')
    this.#options = options
    const root = this.file ? dirname(this.file) : folderOf(from)
    this.#context = {file: undefined, root, sources: this.#sources, modules: this.modules}
  }

  placeOfExport(): Place {
    const file = this.file ?? this.#context.root
    return {file, line: lineOfDefaultExport(this.#sources.texts.get(file) ?? '')}
  }

  evaluate({default: config}: Namespace): unknown {
    // CommonJS has a default export even if it exports nothing.
    if (!/\bexports?\b/.test(this.#sources.texts.get(this.file ?? '') ?? '')) return undefined
    return typeof config === 'function' ? config({env: this.#env}) : config
  }

  /** Takes the config, and gives the items of its `tags`. */
  accept(config: unknown): Item[] | undefined {
    if (!config || typeof config !== 'object' || Array.isArray(config)) {
      throw new Fault(this.placeOfExport(), 'The default export must be an object, or a function that returns one.')
    }
    this.#config = config as Config
    const listed = this.#config.tags ?? undefined
    if (listed !== undefined) this.#context.file = this.file
    const tags = listed ?? this.#options.defaultTags ?? (this.file ? overriddenBuiltins(this.#context) : undefined)
    return tags === undefined ? undefined : itemsOf(tags, this.#context)
  }

  finish(items: Item[] | undefined): LoadedConfig {
    const {tags, warnings = []} = items ? tagsOf(items, this.#context) : {}
    const hash = this.#sources.hash(this.#env)
    return {file: this.file, config: this.#config, tags, warnings, hash, ...this.#sources.inputs()}
  }

  toError(error: unknown): ConfigError {
    return toConfigError(this.modules.toFault(error, this.placeOfExport()), this.#sources)
  }
}

/**
 * Finds the nearest `docara.config.*`, from a file or folder upwards, and runs it and the project's files that it
 * imports afresh. Rejects with a `ConfigError`.
 */
export async function loadConfig(from: string | URL = '.', options: LoadOptions = {}): Promise<LoadedConfig> {
  const load = new Load(from, options)
  try {
    const items = load.accept(load.file ? await load.evaluate(await load.modules.load(load.file)) : {})
    for (const item of items ?? []) if (item.file) item.exports = await load.modules.load(item.file)
    return load.finish(items)
  } catch (error) {
    throw load.toError(error)
  }
}

/** For hosts that cannot wait. A config that has to wait fails, with `needsAsync` on its error. */
export function loadConfigSync(from: string | URL = '.', options: LoadOptions = {}): LoadedConfig {
  const load = new Load(from, options)
  try {
    const config = load.file ? load.evaluate(load.modules.loadNow(load.file)) : {}
    if (config instanceof Promise) {
      config.catch(() => {})
      const reason = 'The config is asynchronous, but is loaded synchronously here.'
      throw new Fault(load.placeOfExport(), reason, {needsAsync: true})
    }
    const items = load.accept(config)
    for (const item of items ?? []) if (item.file) item.exports = load.modules.loadNow(item.file)
    return load.finish(items)
  } catch (error) {
    throw load.toError(error)
  }
}

/** Runs any file of a project afresh, as `loadConfig` runs a config. Rejects with a `ConfigError`. */
export async function loadModule(
  path: string,
  options: Pick<LoadOptions, 'resolveFrom' | 'modules' | 'cacheDir'> = {}
): Promise<LoadedModule> {
  const file = resolve(path)
  const sources = new Sources()
  const modules = new Modules(sources, options)
  try {
    return {exports: await modules.load(file), hash: sources.hash(''), ...sources.inputs()}
  } catch (error) {
    throw toConfigError(modules.toFault(error, {file, line: 1}), sources)
  }
}
