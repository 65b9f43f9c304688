// Node pays for each file that it imports, so the modules that an entry needs are shipped as few files.
// Each module still exists once, which keeps classes and caches the same for all entries.
import {readdirSync, rmSync, writeFileSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {build} from 'esbuild'
import {markPure} from './mark-pure.mjs'
import {lowerPackages, specifier} from './workspace.mjs'

/** @type {import('esbuild').BuildOptions & {write: false, metafile: true}} */
const shared = {
  format: 'esm',
  charset: 'utf8',
  tsconfigRaw: {},
  write: false,
  metafile: true,
  logLevel: 'warning',
  // V8 builds each `\p{L}` of a literal as it reads the file, also in a function that never runs. `new RegExp` waits.
  supported: {'regexp-unicode-property-escapes': false}
}

/**
 * @param {string} dist
 * @param {string} contents An entry, in `dist`.
 * @param {Map<string, string>} [moved] For each module that is in another file, the code that stands for it.
 * @returns {Promise<{code: string, modules: string[]}>}
 */
async function bundle(dist, contents, moved = new Map()) {
  /** @type {import('esbuild').Plugin} */
  const plugin = {
    name: 'merge',
    setup({onResolve, onLoad}) {
      onResolve({filter: /^remark-docara-tags\/tag-kit$/}, () => ({path: join(dist, 'tags/kit/index.js')}))
      // One file holds all of such a package, so its index need not be loaded.
      onResolve({filter: /^[^.]/}, ({path}) => ({
        path: lowerPackages.includes(path) ? `${path}/internal` : path,
        external: true
      }))
      onResolve({filter: /\.merged\.js$/}, ({path}) => ({path, external: true}))
      onLoad({filter: /\.js$/}, ({path}) => (moved.has(path) ? {contents: moved.get(path)} : undefined))
    }
  }
  const stdin = {contents, resolveDir: dist}
  const {outputFiles, metafile} = await build({...shared, stdin, absWorkingDir: dist, bundle: true, plugins: [plugin]})
  const modules = Object.keys(metafile.inputs).filter((path) => path !== '<stdin>')
  return {code: markPure(outputFiles[0]?.text ?? ''), modules: modules.map((path) => resolve(dist, path))}
}

/**
 * @param {string} file
 * @returns {Promise<string[]>}
 */
async function exportsOf(file) {
  const {metafile} = await build({...shared, entryPoints: [file]})
  return Object.values(metafile.outputs)[0]?.exports ?? []
}

/**
 * Makes `internal.js` hold all of a package under the plugin, and `index.js` export the public part of that.
 *
 * @param {string} dist
 * @returns {Promise<void>}
 */
async function mergeLowerPackage(dist) {
  const names = await exportsOf(join(dist, 'index.js'))
  const {code} = await bundle(dist, "export * from './index.js'\nexport * from './internal.js'")
  for (const name of readdirSync(dist, {recursive: true, encoding: 'utf8'})) {
    if (name.endsWith('.js')) rmSync(join(dist, name))
  }
  writeFileSync(join(dist, 'internal.js'), code)
  writeFileSync(join(dist, 'index.js'), `export {${names.join(', ')}} from './internal.js'\n`)
}

/**
 * Gives the main entry, /render and /tags a file each, with the modules that the ones before it have not taken.
 * A module's own file stays as a re-export, for the entries that run in Node alone and find their files by path.
 *
 * @param {string} dist
 * @returns {Promise<void>}
 */
async function mergePlugin(dist) {
  /** @type {Map<string, string>} */
  const moved = new Map()
  /** @type {Map<string, string>} */
  const files = new Map()

  for (const [name, entry] of Object.entries({main: 'index.js', render: 'render/index.js', tags: 'tags/index.js'})) {
    const merged = join(dist, `${name}.merged.js`)
    const {modules} = await bundle(dist, `export * from './${entry}'`)
    const own = modules.filter((module) => !moved.has(module))
    const exported = await Promise.all(own.map(exportsOf))

    /** @type {(index: number, pair: (name: string, unique: string) => string, from: string) => string} */
    const reexport = (index, pair, from) =>
      `export {${exported[index]?.map((name) => pair(name, `${name}$${index}`)).join(', ')}} from '${from}'\n`
    const all = own.map((module, index) =>
      reexport(index, (name, unique) => `${name} as ${unique}`, specifier(merged, module))
    )
    files.set(merged, (await bundle(dist, all.join(''), moved)).code)

    for (const [index, module] of own.entries()) {
      /** @type {(from: string) => string} */
      const standIn = (from) => reexport(index, (name, unique) => `${unique} as ${name}`, specifier(from, merged))
      moved.set(module, standIn(merged))
      files.set(module, standIn(module))
    }
  }
  for (const [path, code] of files) writeFileSync(path, code)
}

/**
 * Turns the compiler's output into what is shipped, in place.
 *
 * @param {(name: string) => string} distOf The folder of a package's modules.
 * @returns {Promise<void>}
 */
export async function mergeModules(distOf) {
  await Promise.all([...lowerPackages.map(distOf).map(mergeLowerPackage), mergePlugin(distOf('remark-docara-tags'))])
}
