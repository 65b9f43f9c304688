// Has esbuild link a file with the project's ES modules that it imports. The result has no `import` or `export`, so it
// can be a function's body. For all else it calls on `__files`, which holds the scope of each file at the file's id.
import {compileFunction} from 'node:vm'
import type {BuildOptions, Loader, Message} from 'esbuild-wasm'
import type {Job, Outcome} from './esbuild.js'
import {attempt, Fault} from './fault.js'

/** `files` go by their ids. There is no `map` where `code` is a file's own text. */
export type Bundle = {code: string; map?: string; isCommonJs: boolean; files: Map<number, string>}
type Inspected = {contents: string; loader: Loader; isCommonJs: boolean; imports: Record<'path' | 'kind', string>[]}
type Esbuild = (job: Job) => Outcome

export interface Graph {
  read(file: string): string
  /** The file behind an import, if it is the project's code and has yet to run. */
  follow(specifier: string, importer: string): string | undefined
}

export const commonJsNames = ['exports', 'require', 'module', '__filename', '__dirname']
export const idOf = (name: string | undefined): number => Number(name?.replace('module:', ''))

const syntax: BuildOptions = {
  platform: 'node',
  target: `node${process.versions.node.replace(/-.*/, '')}`,
  tsconfigRaw: {compilerOptions: {experimentalDecorators: true}},
  supported: {'import-assertions': false, 'import-attributes': true},
  logOverride: {'unsupported-dynamic-import': 'warning'}
}
// What takes the place of a keyword that esbuild warns of, in as many bytes. It cannot follow a computed `import()`.
const replacements: Record<string, string> = {'unsupported-dynamic-import': '__load', 'assert-to-with': 'with  '}
const linking = {bundle: true, keepNames: true, treeShaking: false, sourcemap: true, sourcesContent: false}
// Each name is replaced only where a file has not declared it.
const ownPlace = {'import.meta': '__file.meta', __filename: '__file.meta.filename', __dirname: '__file.meta.dirname'}
const define = {...ownPlace, __load: '__file.import', require: '__file.require'}

/** As in Node, a script is CommonJS if it parses as that. */
function isScript(file: string, source: string): boolean {
  return /\.c?js$/.test(file) && attempt(() => compileFunction(source, commonJsNames)) !== undefined
}

/** Asks esbuild what a file is, and what it imports. */
export function inspect(file: string, source: string, esbuild: Esbuild, bundle = false): Inspected {
  const loader = (/\.[cm]?(tsx?|jsx)$/.exec(file)?.[1] ?? 'js') as Loader
  const isSloppy = isScript(file, source)
  const options: BuildOptions = {...syntax, format: isSloppy ? 'cjs' : 'esm', metafile: true, bundle}
  const {errors, warnings, metafile} = esbuild({modules: [{contents: source, loader}], options})
  if (errors[0]) throw new Fault({file, line: errors[0].location?.line ?? 1}, errors[0].text)
  const lines = source.split(/(?<=[\n\u2028\u2029])/).map((line) => Buffer.from(line))
  for (const {id, location: at} of warnings) if (at) lines[at.line - 1]?.write(replacements[id] ?? '', at.column)
  const imports = Object.values(metafile?.outputs ?? {}).flatMap((output) => output.imports)
  const isCommonJs = isSloppy || metafile?.inputs['module:0']?.format === 'cjs'
  return {contents: lines.join(''), loader, isCommonJs, imports}
}

function missingExportOf({text, location}: Message): {from: number; name: string | undefined; line: number} {
  const [, from, name] = /^No matching export in "(.*?)" for import "(.*)"$/.exec(text) ?? []
  return {from: idOf(from), name, line: location?.line ?? 1}
}

export function bundle(entry: string, canWait: boolean, {read, follow}: Graph, esbuild: Esbuild): Bundle {
  const sourceOf = (file: string): string => read(file).replace(/^#!/, '//')
  if (isScript(entry, sourceOf(entry)) && !/\bimport\s*[(/]/.test(sourceOf(entry))) {
    return {code: sourceOf(entry), isCommonJs: true, files: new Map([[0, entry]])}
  }
  const first = inspect(entry, sourceOf(entry), esbuild)
  const {isCommonJs} = first
  // The exports of the first module would become statements.
  const modules: Job['modules'] = isCommonJs ? [] : [{contents: "import 'module:1'"}]
  const ids = new Map<string, number>()
  /** For each import from outside: a module that loads it in its turn, and after that one that exports it. */
  const links: {id: number; scope: string; specifier: string}[] = []
  const addCode = (contents: string): number => modules.push({contents}) - 1

  function addFile(file: string, {contents, loader, imports}: Inspected): number {
    const id = addCode('')
    ids.set(file, id)
    const scope = `__files[${id}]`
    const targets: Record<string, number> = {}
    const own = addCode(`export default ${scope}`)
    const order = isCommonJs ? [] : [own]
    for (const {kind, path} of imports) {
      const [key, specifier] = [`${kind} ${path}`, JSON.stringify(path)]
      // `import()` gives what a module's `then` does, so the file is looked for only when the call runs.
      const thenable = `exports.then = (...both) => ${scope}.import(${specifier}).then(...both)`
      if (kind === 'dynamic-import') targets[key] = addCode(thenable)
      if (kind !== 'import-statement' || key in targets) continue
      const next = isCommonJs ? undefined : follow(path, file)
      const inspected = next ? inspect(next, sourceOf(next), esbuild) : undefined
      if (next && inspected?.isCommonJs === false) {
        targets[key] = ids.get(next) ?? addFile(next, inspected)
        order.push(targets[key])
      } else {
        order.push(addCode(''))
        targets[key] = addCode('export {}')
        links.push({id: targets[key], scope, specifier})
      }
    }
    // All this shares the first line, so that the file's lines keep their numbers.
    const head = order.map((from) => `import 'module:${from}';`).join('')
    const begin = `import * as __own from 'module:${id}';import __file from 'module:${own}';__file.begin(__own);`
    modules[id] = {contents: head + (isCommonJs ? contents : `${begin}${contents}\n;__file.end()`), loader, targets}
    return id
  }

  addFile(entry, first)
  const files = new Map(Array.from(ids, ([file, id]) => [id, file]))
  const supported = {'top-level-await': canWait}
  const options: BuildOptions = {...syntax, ...linking, format: isCommonJs ? 'cjs' : 'esm', define, supported}
  // While the links export nothing, esbuild lists the names that are wanted of them, for `link` to check as Node would.
  const wanted = links.length > 0 ? esbuild({modules, options}).errors.map(missingExportOf) : []
  for (const {id, scope, specifier} of links) {
    const names = JSON.stringify(wanted.filter(({from}) => from === id))
    modules[id - 1] = {contents: `${canWait && !isCommonJs ? 'await' : ''} ${scope}.link(${specifier}, ${names})`}
    modules[id] = {contents: `module.exports = ${scope}.linked.get(${specifier})`}
  }
  const {code, map, errors} = esbuild({modules, options})
  if (!errors[0]) return {code, map, isCommonJs, files}

  const {from, name, line} = missingExportOf(errors[0])
  const place = {file: files.get(idOf(errors[0].location?.file)) ?? entry, line}
  if (name) throw new Fault(place, `"${files.get(from)}" has no export "${name}".`)
  if (!errors[0].text.startsWith('Top-level await')) throw new Fault(place, errors[0].text)
  throw new Fault(place, 'Top-level `await` cannot run here, as this file is loaded synchronously.', {needsAsync: true})
}
