import {dirname} from 'node:path'
import {runInThisContext} from 'node:vm'
import {lineAt, messageOf} from 'docara-tag-registry/internal'
import type {Place} from '../core/loaded-config.js'
import type {Pending} from '../core/pending.js'
import {type Bundle, bundle} from './bundle.js'
import {withCache} from './cache.js'
import type {Esbuild} from './esbuild.js'
import {Fault} from './fault.js'
import {commonJsNames} from './inspect.js'
import type {LoadContext} from './resolve.js'
import {createScope, type Namespace, type Scope, targetOf, toNamespace} from './scope.js'
import {parseJson} from './sources.js'
import {Stacks} from './stacks.js'

/** An ES module has no `exports` until it begins, and `running` only in a bundle that can wait. */
type Module = {filename: string; exports?: unknown; esmBundle?: Bundle; running?: Promise<unknown> | undefined}

const isData = (file: string): boolean => /\.(?:json|txt)$/.test(file)

export class Modules {
  readonly stacks: Stacks = new Stacks()
  readonly #project: LoadContext
  readonly #modules = new Map<string, Module>()
  readonly #thrownAt = new Map<unknown, Place>()

  constructor(project: LoadContext) {
    this.#project = project
  }

  /** `callers` are the bundles whose imports led here. They may be waiting, and so cannot be waited for. */
  load(file: string, canWait: boolean, importer?: string, callers: Bundle[] = []): Pending<Namespace> {
    const module = this.#start(file, canWait, callers)
    // Node gives all of `module.exports` as the default; TypeScript heeds the mark of a compiled module.
    const heedsMark = module.esmBundle || !importer || /\.c?tsx?$/.test(importer)
    const namespaceOf = ({exports}: Module): Namespace =>
      heedsMark && Object(exports).__esModule ? (exports as Namespace) : toNamespace(exports, {default: exports})
    const running = canWait ? waitFor(module, callers) : undefined
    return running ? running.then(() => namespaceOf(module)) : namespaceOf(module)
  }

  /** Gives `error` the innermost place of its stack that is in the project's code, or else `fallback`. */
  toFault(error: unknown, fallback: Place): Fault {
    const fault = error instanceof Fault ? error : this.#placed(error, fallback)
    this.stacks.restore(fault.cause)
    return fault
  }

  #placed(error: unknown, fallback: Place): Fault {
    const place = this.stacks.placeOf(error) ?? this.#thrownAt.get(error) ?? fallback
    return new Fault(place, messageOf(error), {cause: error})
  }

  #start(file: string, canWait: boolean, callers: Bundle[]): Module {
    const {sources, options} = this.#project
    const isKnown = (file: string): boolean => {
      const module = this.#modules.get(file)
      if (!module) return false
      const hasBegun = 'exports' in module
      return hasBegun || (canWait && waitFor(module, callers) !== undefined)
    }
    const follow = (specifier: string, importer: string): string | undefined => {
      const target = targetOf(specifier, importer, 'import', this.#project)
      return 'file' in target && !isData(target.file) && !isKnown(target.file) ? target.file : undefined
    }
    if (isKnown(file)) return this.#modules.get(file) as Module
    const source = sources.read(file)
    if (isData(file)) {
      this.#modules.set(file, {filename: file, exports: file.endsWith('.txt') ? source : parseJson(source, file)})
    } else {
      const graph = {read: (file: string) => sources.read(file), follow}
      const link = (run: Esbuild): Bundle => bundle(file, canWait, graph, run)
      const made = sources.withTool(() => withCache(`${canWait} ${file}`, link, options.cacheDir))
      this.#run(file, made, canWait && !made.isCommonJs, [...callers, made])
    }
    return this.#modules.get(file) as Module
  }

  #run(entry: string, made: Bundle, canWait: boolean, callers: Bundle[]): void {
    const unfinished = new Map<Module, (outcome?: Promise<void>) => void>()
    const scopes: Scope[] = []
    for (const [id, filename] of made.files) {
      const module: Module = made.isCommonJs ? {filename, exports: {}} : {filename, esmBundle: made}
      const running = new Promise<void>((settle) => unfinished.set(module, settle))
      running.catch(() => {})
      this.#modules.set(filename, Object.assign(module, canWait && {running}))
      const require = (file: string): unknown => this.#start(file, false, callers).exports
      const load = (file: string, canWait: boolean): Pending<Namespace> => this.load(file, canWait, filename, callers)
      const begin = (exports: object): unknown => Object.assign(module, {exports: toNamespace(exports)})
      const end = (): void => {
        unfinished.get(module)?.()
        unfinished.delete(module)
      }
      scopes[id] = Object.assign(createScope(filename, {...this.#project, require, load}, canWait), {begin, end})
    }
    const fail = (error: unknown): unknown => {
      // A thrown value that is no `Error` has no stack.
      const file = [...unfinished.keys()].find((module) => 'exports' in module)?.filename ?? entry
      const source = this.#project.sources.read(file)
      const line = lineAt(source, source.search(/\bthrow\s+(?!new\b)|\breject\(/))
      this.#thrownAt.set(error, this.#thrownAt.get(error) ?? {file, line})
      for (const [{filename}, settle] of unfinished) {
        this.#modules.delete(filename)
        settle(Promise.reject(error))
      }
      return error
    }

    this.#evaluate(entry, made, scopes, canWait, fail)
  }

  #evaluate(entry: string, made: Bundle, scopes: Scope[], canWait: boolean, fail: (error: unknown) => unknown): void {
    const filename = this.stacks.add(entry, made)
    const head = made.isCommonJs ? `(__files, __file, __load, ${commonJsNames}) {` : "(__files) {'use strict'"
    const code = `(${canWait ? 'async ' : ''}function ${head}\n${made.code}\n})`
    const [main, own] = [this.#modules.get(entry) as Module, scopes[0]]
    const commonJs = [main.exports, own?.require, main, entry, dirname(entry)]
    try {
      const body = runInThisContext(code, {filename, lineOffset: -1})
      const result = body.call(main.exports, scopes, own, own?.import, ...commonJs)
      if (canWait) result.catch(fail)
    } catch (error) {
      throw fail(error)
    }
  }
}

function waitFor({running, esmBundle}: Module, callers: Bundle[]): Promise<unknown> | undefined {
  return callers.some((caller) => caller === esmBundle) ? undefined : running
}
