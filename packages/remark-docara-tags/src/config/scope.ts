// What a running file has of its own: `import.meta`, `import()`, `require`, and its imports from outside its bundle.
import nodeModule, {createRequire} from 'node:module'
import {dirname, isAbsolute} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {types} from 'node:util'
import {messageOf} from 'docara-tag-registry/internal'
import type {Pending} from '../core/pending.js'
import {Fault} from './fault.js'
import native from './native.cjs'
import {lineOfString} from './places.js'
import {type Kind, type LoadContext, resolveImport, type Target} from './resolve.js'

export type Namespace = Record<string, unknown>
export type Scope = Record<'meta' | 'require' | 'import' | 'link' | 'linked', unknown>

export interface Runner extends LoadContext {
  require(file: string): unknown
  load(file: string, canWait: boolean): Pending<Namespace>
}

const toUrl = (id: string): string => (isAbsolute(id) ? pathToFileURL(id).href : id.includes(':') ? id : `node:${id}`)
/** `createRequire` also takes a URL, and a folder with a slash at its end. */
const fileAt = (from: string): string =>
  (from.startsWith('file:') ? fileURLToPath(from) : from).replace(/[\\/]$/, '$&_')

/** Exports in the form that a bundle expects of an ES module, with live bindings. */
export function toNamespace(exports: unknown, overrides: Namespace = {}): Namespace {
  const namespace: Namespace = Object.create(null, {__esModule: {value: true}})
  const names = typeof exports === 'string' ? [] : Object.keys(Object(exports))
  for (const name of new Set([...names, ...Object.keys(overrides)].sort())) {
    const holder = Object.hasOwn(overrides, name) ? overrides : (exports as Namespace)
    if (name !== '__esModule') Object.defineProperty(namespace, name, {enumerable: true, get: () => holder[name]})
  }
  return namespace
}

/** Gives `error` the line that names `specifier`. */
function failAt(specifier: string, file: string, {sources}: LoadContext, error: unknown): never {
  const {code} = Object(error)
  const line = lineOfString(sources.texts.get(file) ?? '', specifier)
  const needsAsync = ['ERR_REQUIRE_ASYNC_MODULE', 'ERR_REQUIRE_ESM'].includes(code)
  throw line ? Object.assign(new Fault({file, line}, messageOf(error), {cause: error, needsAsync}), {code}) : error
}

export function targetOf(specifier: string, file: string, kind: Kind, project: LoadContext): Target {
  const code = kind === 'import' ? 'ERR_MODULE_NOT_FOUND' : 'MODULE_NOT_FOUND'
  const absence = (): Error => Object.assign(new Error(`Cannot find "${specifier}".`), {code})
  return resolveImport(specifier, file, kind, project) ?? failAt(specifier, file, project, absence())
}

export function createScope(file: string, runner: Runner, canWait = false): Scope {
  const linked = new Map<string, Namespace>()
  /** Node's ES modules gain no names later. */
  const complete = new Set<string>()

  function require(specifier: string, target = targetOf(specifier, file, 'require', runner)): unknown {
    if (!('external' in target)) return 'file' in target ? runner.require(target.file) : target.module
    try {
      return createRequire(file)(target.external)
    } catch (error) {
      failAt(specifier, file, runner, error)
    }
  }

  function fromNode(specifier: string, exports: unknown): Namespace {
    if (types.isModuleNamespaceObject(exports)) complete.add(specifier)
    const overrides: Namespace = complete.has(specifier) ? {} : {default: exports}
    // What a `require` of the project's own making reads has to be seen too.
    if (/^(?:node:)?module$/.test(specifier)) {
      overrides.createRequire = (from: string | URL) => createScope(fileAt(String(from)), runner).require
      overrides.default = Object.assign(Object.create(nodeModule), overrides)
    }
    return toNamespace(exports, overrides)
  }

  function load(specifier: string, canWait: boolean): Pending<Namespace> {
    const target = targetOf(specifier, file, 'import', runner)
    if (!('external' in target))
      return 'file' in target ? runner.load(target.file, canWait) : toNamespace(target.module)
    if (!canWait) return fromNode(specifier, require(specifier, target))
    const loading = native
      .importNatively(toUrl(target.external))
      .catch((error) => failAt(specifier, file, runner, error))
    return loading.then((exports) => fromNode(specifier, exports))
  }

  function link(specifier: string, wanted: {name: string; line: number}[]): Pending<void> {
    const keep = (namespace: Namespace): void => {
      const absent = complete.has(specifier) && wanted.find(({name}) => !(name in namespace))
      if (absent) throw new Fault({file, line: absent.line}, `"${specifier}" has no export "${absent.name}".`)
      linked.set(specifier, namespace)
    }
    const loaded = load(specifier, canWait)
    return types.isPromise(loaded) ? (loaded as Promise<Namespace>).then(keep) : keep(loaded)
  }

  function resolve(specifier: string): string {
    if (/^\.{0,2}\//.test(specifier)) return new URL(specifier, pathToFileURL(file)).href
    const target = targetOf(specifier, file, 'import', runner)
    return 'module' in target ? specifier : toUrl('file' in target ? target.file : target.external)
  }

  return {
    link,
    linked,
    meta: {dirname: dirname(file), filename: file, url: toUrl(file), env: process.env, resolve},
    require: Object.assign((specifier: string) => require(specifier), createRequire(file)),
    // As in Node, the importer runs on first.
    import: (specifier: unknown) => Promise.resolve().then(() => load(String(specifier), true))
  }
}
