// Links the modules that jiti compiles. Left to itself, jiti hands `.mjs`, `.cjs` and JSON files to Node, which keeps
// them for the life of the process, and it does not tell what it read.
import {realpathSync} from 'node:fs'
import nodeModule, {createRequire} from 'node:module'
import {dirname, isAbsolute} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {types} from 'node:util'
import type {Jiti} from 'jiti'
import {type Compiled, compile, createCompiler, importedNames, parseJson, toFunction} from './compile.js'
import {Fault, lineAt, messageOf} from './fault.js'
import {isFile} from './find.js'
import native from './native.cjs'
import {resolveImport, type Target} from './resolve.js'
import type {Sources} from './sources.js'
import type {LoadOptions, Place} from './types.js'

export type Namespace = Record<string, unknown>

interface Module {
  file: string
  exports: unknown
  compiled?: Compiled
  /** Settles when an asynchronous run ends. */
  running?: Promise<void>
  isDone: boolean
  waitsFor: Set<Module>
}

/** Exports in the form that compiled imports expect, with live bindings. */
function toNamespace(exports: unknown, overrides: Namespace = {}): Namespace {
  const namespace: Namespace = Object.create(null)
  const names = typeof exports === 'string' ? [] : Object.keys(Object(exports))
  for (const name of new Set([...names, ...Object.keys(overrides)])) {
    const holder = Object.hasOwn(overrides, name) ? overrides : (exports as Namespace)
    if (name !== '__esModule') Object.defineProperty(namespace, name, {enumerable: true, get: () => holder[name]})
  }
  return Object.defineProperty(namespace, '__esModule', {value: true})
}

function namespaceOf({exports, compiled}: Module, importer?: string): Namespace {
  if (compiled && !compiled.isCommonJs) return exports as Namespace
  // Node gives all of `module.exports` as the default; TypeScript heeds the mark of a compiled module.
  const heedsMark = !importer || /\.c?tsx?$/.test(importer)
  return heedsMark && Object(exports).__esModule ? (exports as Namespace) : toNamespace(exports, {default: exports})
}

function reaches(from: Module, to: Module): boolean {
  return from === to || [...from.waitsFor].some((next) => reaches(next, to))
}

/** The modules of one load. Each of the project's files runs once in it. */
export class Modules {
  readonly #modules = new Map<string, Module>()
  readonly #sources: Sources
  readonly #options: LoadOptions
  #jiti: Jiti | undefined

  constructor(sources: Sources, options: LoadOptions) {
    this.#sources = sources
    this.#options = options
  }

  compilerFor(file: string): Jiti {
    this.#jiti ??= createCompiler(file, this.#options.cacheDir)
    return this.#jiti
  }

  loadNow(file: string): Namespace {
    return namespaceOf(this.#start(file, false))
  }

  async load(file: string): Promise<Namespace> {
    const module = this.#start(file, true)
    await module.running
    return namespaceOf(module)
  }

  /** Gives `error` the innermost place of its stack that is in the project's code, or else `fallback`. */
  toFault(error: unknown, fallback: Place): Fault {
    if (error instanceof Fault) return error
    const stack = String(Object(error).stack)
    for (const [frame, line, column] of stack.matchAll(/^ +at .*:(\d+):(\d+)\)?$/gm)) {
      for (const {file, compiled} of this.#modules.values()) {
        if (!compiled || ![' ', '('].some((before) => frame.includes(`${before}${file}:${line}:`))) continue
        const place = {file, line: compiled.sourceLine(Number(line), Number(column))}
        return new Fault(place, messageOf(error), {cause: error})
      }
    }
    return new Fault(fallback, messageOf(error), {cause: error})
  }

  #start(file: string, canWait: boolean): Module {
    const known = this.#modules.get(file)
    if (known) return known
    const module: Module = {file, exports: {}, isDone: false, waitsFor: new Set()}
    this.#modules.set(file, module)
    const fail = (error: unknown): never => {
      const fault = this.toFault(error, {file, line: this.#lineOfThrow(file)})
      this.#modules.delete(file)
      throw fault
    }
    try {
      const source = this.#sources.read(file)
      if (file.endsWith('.json')) module.exports = parseJson(file, source)
      else if (file.endsWith('.txt')) module.exports = source
      else module.running = this.#run(module, source, canWait)?.catch(fail)
      return module
    } catch (error) {
      return fail(error)
    }
  }

  /** A thrown value that is no `Error` has no stack. */
  #lineOfThrow(file: string): number {
    const source = this.#sources.texts.get(file) ?? ''
    return lineAt(source, source.search(/\bthrow\s+(?!new\b)|\breject\(/))
  }

  #run(module: Module, source: string, canWait: boolean): Promise<void> | undefined {
    const {file} = module
    const compiled = compile(this.compilerFor(file), file, source)
    module.compiled = compiled
    const isAsync = canWait && /\bawait\b/.test(compiled.code) && !/\.cjs$/.test(file) && compiled.code !== source
    const names = importedNames(compiled, source)
    const checked = (specifier: string, {namespace, isComplete}: Imported): Namespace => {
      const absent = isComplete && names.find((use) => use.specifier === specifier && !(use.name in namespace))
      if (absent) throw new Fault({file, line: absent.line()}, `"${specifier}" has no export "${absent.name}".`)
      return namespace
    }
    const result = toFunction(compiled, file, isAsync).call(
      module.exports,
      module.exports,
      this.#requireFor(file),
      Object.defineProperty({id: file, filename: file}, 'exports', {
        get: () => module.exports,
        set: (exports) => Object.assign(module, {exports})
      }),
      file,
      dirname(file),
      async (specifier) => checked(specifier, await this.#import(specifier, module)),
      (specifier) => this.#urlOf(specifier, file),
      (specifier) => checked(specifier, this.#importNow(specifier, file))
    )
    const finish = (): undefined => {
      module.isDone = true
    }
    return isAsync ? (result as Promise<unknown>).then(finish) : finish()
  }

  #resolve(specifier: string, importer: string, kind: 'import' | 'require'): Target {
    const context = {jiti: this.compilerFor(importer), sources: this.#sources, options: this.#options}
    const target = resolveImport(specifier, isFile(importer) ? realpathSync(importer) : importer, kind, context)
    if (target) return target
    const code = kind === 'import' ? 'ERR_MODULE_NOT_FOUND' : 'MODULE_NOT_FOUND'
    throw Object.assign(this.#faultAtImport(new Error(`Cannot find "${specifier}".`), specifier, importer), {code})
  }

  #faultAtImport(error: unknown, specifier: string, importer: string): Fault {
    const source = this.#sources.texts.get(importer) ?? ''
    const quoted = [...source.matchAll(/^(?!\s*(?:\/\/|\/?\*)).*/gm)].find(([line]) =>
      ["'", '"', '`'].some((quote) => line.includes(quote + specifier + quote))
    )
    if (!quoted) return this.toFault(error, {file: importer, line: 1})
    const needsAsync = ['ERR_REQUIRE_ASYNC_MODULE', 'ERR_REQUIRE_ESM'].includes(Object(error).code)
    return new Fault({file: importer, line: lineAt(source, quoted.index)}, messageOf(error), {cause: error, needsAsync})
  }

  #urlOf(specifier: string, importer: string): string {
    if (/^\.{0,2}\//.test(specifier)) return new URL(specifier, pathToFileURL(importer)).href
    const target = this.#resolve(specifier, importer, 'import')
    const path = 'file' in target ? target.file : 'external' in target ? target.external : specifier
    return isAbsolute(path) ? pathToFileURL(path).href : path
  }

  async #import(specifier: string, importer: Module): Promise<Imported> {
    const target = this.#resolve(specifier, importer.file, 'import')
    if ('module' in target) return {namespace: toNamespace(target.module), isComplete: false}
    if ('external' in target) {
      const url = isAbsolute(target.external) ? pathToFileURL(target.external).href : target.external
      const exports = await native.importNatively(url).catch((error: unknown) => {
        throw this.#faultAtImport(error, specifier, importer.file)
      })
      return this.#external(specifier, exports, true)
    }
    // A module is not started before its importer waits for it, or a circle would go unseen.
    await undefined
    const module = this.#start(target.file, true)
    if (!reaches(module, importer)) {
      importer.waitsFor.add(module)
      await module.running?.finally(() => importer.waitsFor.delete(module))
    }
    return this.#local(module, importer.file)
  }

  #importNow(specifier: string, importer: string): Imported {
    const target = this.#resolve(specifier, importer, 'import')
    if ('module' in target) return {namespace: toNamespace(target.module), isComplete: false}
    if ('file' in target) return this.#local(this.#start(target.file, false), importer)
    const exports = this.#requireNatively(target.external, specifier, importer)
    return this.#external(specifier, exports, types.isModuleNamespaceObject(exports))
  }

  #local(module: Module, importer: string): Imported {
    return {namespace: namespaceOf(module, importer), isComplete: module.isDone && !module.compiled?.isCommonJs}
  }

  #external(specifier: string, exports: unknown, isEsm: boolean): Imported {
    const overrides: Namespace = isEsm ? {} : {default: exports}
    // What a `require` of the project's own making reads has to be seen too.
    if (/^(?:node:)?module$/.test(specifier)) {
      overrides.createRequire = (from: string | URL) =>
        this.#requireFor(String(from).startsWith('file:') ? fileURLToPath(from) : String(from))
      overrides.default = Object.assign(Object.create(nodeModule), overrides)
    }
    return {namespace: toNamespace(exports, overrides), isComplete: isEsm}
  }

  #requireNatively(id: string, specifier: string, importer: string): unknown {
    try {
      return createRequire(importer)(id)
    } catch (error) {
      throw this.#faultAtImport(error, specifier, importer)
    }
  }

  #requireFor(file: string): (specifier: string) => unknown {
    const {resolve, cache} = createRequire(file)
    const require = (specifier: string): unknown => {
      const target = this.#resolve(specifier, /[\\/]$/.test(file) ? `${file}index.js` : file, 'require')
      if ('module' in target) return target.module
      if ('file' in target) return this.#start(target.file, false).exports
      return this.#requireNatively(target.external, specifier, file)
    }
    return Object.assign(require, {resolve, cache})
  }
}

interface Imported {
  namespace: Namespace
  /** Whether a name that it lacks now is lacking for good. */
  isComplete: boolean
}
