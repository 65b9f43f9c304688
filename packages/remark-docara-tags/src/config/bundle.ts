// Has esbuild link a file with the project's ES modules that it imports. The result has no `import` or `export`, so it
// can be a function's body. For all else it calls on `__files`, which holds the scope of each file at the file's id.
// Bundled code differs from what Node would run in these ways:
// - A top-level `const` or `class` that is read before its line has run is `undefined`, where Node throws.
// - A function that uses a package throws if a circle of imports calls it before its file has run.
// - Two imported files that both have a top-level `await` wait one after the other, and not side by side.
// - `import './a.js?v=2'` gives the same module as without the query.
// - `import()` or `require` of an ES module that a static import has yet to run makes it run twice.
// - A `.js` file with no `import` or `export` is CommonJS, even under `"type": "module"`.
// - `String(fn)` gives compiled text, which may call esbuild's helpers.
import type {BuildOptions, Message} from 'esbuild-wasm'
import type {Esbuild, Job} from './esbuild.js'
import {Fault} from './fault.js'
import {type Inspected, inspect, isScript, syntax} from './inspect.js'

export interface Bundle {
  code: string
  /** There is none where `code` is a file's own text. */
  map?: string
  isCommonJs: boolean
  /** By their ids. */
  files: Map<number, string>
}

export interface Graph {
  read(file: string): string
  /** The file behind an import, if it is the project's code and has yet to run. */
  follow(specifier: string, importer: string): string | undefined
}

/** An import from outside the bundle. One module loads it in its turn, and another hands its exports on. */
interface Link {
  loading: number
  exporting: number
  scope: string
  specifier: string
}

const linking: BuildOptions = {
  bundle: true,
  keepNames: true,
  treeShaking: false,
  sourcemap: true,
  sourcesContent: false,
  // Each name is replaced only where a file has not declared it.
  define: {
    'import.meta': '__file.meta',
    __filename: '__file.meta.filename',
    __dirname: '__file.meta.dirname',
    __load: '__file.import',
    require: '__file.require'
  }
}

export const idOf = (name: string | undefined): number => Number(name?.replace('module:', ''))

export function bundle(entry: string, canWait: boolean, {read, follow}: Graph, esbuild: Esbuild): Bundle {
  const sourceOf = (file: string): string => read(file).replace(/^#!/, '//')
  if (isScript(entry, sourceOf(entry)) && !/\bimport\s*[(/]/.test(sourceOf(entry))) {
    return {code: sourceOf(entry), isCommonJs: true, files: new Map([[0, entry]])}
  }

  const first = inspect(entry, sourceOf(entry), esbuild)
  const {isCommonJs} = first
  // The exports of esbuild's own entry would become statements, so an ES module comes second.
  const modules: Job['modules'] = isCommonJs ? [] : [{contents: "import 'module:1'"}]
  const addModule = (contents = ''): number => modules.push({contents}) - 1
  const ids = new Map<string, number>()
  const links: Link[] = []
  addFile(entry, first)

  const files = new Map(Array.from(ids, ([file, id]) => [id, file]))
  const format = isCommonJs ? 'cjs' : 'esm'
  const options: BuildOptions = {...syntax, ...linking, format, supported: {'top-level-await': canWait}}
  if (links.length > 0) fillLinks()
  const {code, map, errors} = esbuild({modules, options})
  if (errors[0]) throw toFault(errors[0], files, entry)
  return {code, map, isCommonJs, files}

  function addFile(file: string, {contents, loader, imports}: Inspected): number {
    const id = addModule()
    ids.set(file, id)
    const scope = `__files[${id}]`
    const scopeModule = addModule(`export default ${scope}`)
    const runFirst = isCommonJs ? [] : [scopeModule]
    const targets: Record<string, number> = {}

    for (const {kind, path} of imports) {
      const [key, specifier] = [`${kind} ${path}`, JSON.stringify(path)]
      if (kind === 'dynamic-import') {
        // `import()` gives what a module's `then` does, so the file is looked for only when the call runs.
        targets[key] = addModule(`exports.then = (...both) => ${scope}.import(${specifier}).then(...both)`)
      } else if (kind === 'import-statement' && !(key in targets)) {
        const inBundle = isCommonJs ? undefined : addIfEsModule(follow(path, file))
        const {loading, exporting} = inBundle ? {loading: inBundle, exporting: inBundle} : addLink(scope, specifier)
        runFirst.push(loading)
        targets[key] = exporting
      }
    }

    // All that is added shares the first line, so that the file's lines keep their numbers.
    const head = runFirst.map((other) => `import 'module:${other}';`).join('')
    const begin = `import * as __own from 'module:${id}';import __file from 'module:${scopeModule}';__file.begin(__own);`
    modules[id] = {contents: head + (isCommonJs ? contents : `${begin}${contents}\n;__file.end()`), loader, targets}
    return id
  }

  function addIfEsModule(file: string | undefined): number | undefined {
    if (!file || ids.has(file)) return ids.get(file ?? '')
    const inspected = inspect(file, sourceOf(file), esbuild)
    return inspected.isCommonJs ? undefined : addFile(file, inspected)
  }

  function addLink(scope: string, specifier: string): Link {
    const link = {loading: addModule(), exporting: addModule('export {}'), scope, specifier}
    links.push(link)
    return link
  }

  /** While the links export nothing, esbuild lists the names that are wanted of them. A scope checks those, as Node would. */
  function fillLinks(): void {
    const wanted = esbuild({modules, options}).errors.map(missingExportOf)
    const wait = canWait && !isCommonJs ? 'await ' : ''
    for (const {loading, exporting, scope, specifier} of links) {
      const names = JSON.stringify(wanted.filter(({from}) => from === exporting))
      modules[loading] = {contents: `${wait}${scope}.link(${specifier}, ${names})`}
      modules[exporting] = {contents: `module.exports = ${scope}.linked.get(${specifier})`}
    }
  }
}

function missingExportOf({text, location}: Message): {from: number; name: string | undefined; line: number} {
  const [, from, name] = /^No matching export in "(.*?)" for import "(.*)"$/.exec(text) ?? []
  return {from: idOf(from), name, line: location?.line ?? 1}
}

function toFault(error: Message, files: Bundle['files'], entry: string): Fault {
  const {from, name, line} = missingExportOf(error)
  const place = {file: files.get(idOf(error.location?.file)) ?? entry, line}
  if (name) return new Fault(place, `"${files.get(from)}" has no export "${name}".`)
  if (!error.text.startsWith('Top-level await')) return new Fault(place, error.text)
  return new Fault(place, 'Top-level `await` cannot run here, as this file is loaded synchronously.', {
    needsAsync: true
  })
}
