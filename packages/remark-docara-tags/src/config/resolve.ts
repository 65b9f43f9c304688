import {realpathSync} from 'node:fs'
import {createRequire, isBuiltin} from 'node:module'
import {dirname, isAbsolute, join, resolve} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {type Package, resolve as resolveInManifest} from 'resolve.exports'
import {attempt} from '../core/attempt.js'
import {statOf} from '../files/paths.js'
import {folderOf} from './find.js'
import type {Sources} from './sources.js'
import {defineConfig, type LoadOptions} from './types.js'

/** The project's own file, which is run afresh; what Node loads once; or a ready module. */
export type Target = {file: string} | {external: string} | {module: object}

export type Kind = 'import' | 'require'
export type LoadContext = {sources: Sources; options: LoadOptions}

const extensions = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.json']
const ownPackage = /^(?:docara-site-builder|docara-tag-registry|[\w-]+-docara-tags)(?:\/|$)/

// Enough to read a site's tags where its builder is not installed.
const standIns: Record<string, object> = {
  'remark-docara-tags/config': {defineConfig},
  'docara-site-builder': {defineConfig, html: String.raw}
}

function foldersAbove(path: string): string[] {
  return dirname(path) === path ? [] : [dirname(path), ...foldersAbove(dirname(path))]
}

function fileAt(path: string, sources: Sources): string | undefined {
  const named = (stem: string): string[] => extensions.map((extension) => stem + extension)
  const typed = [path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'), path.replace(/\.js$/, '.tsx')]
  const file = sources.find([path, ...typed, ...named(path)])
  if (file) return file
  const main = resolve(path, sources.manifestIn(path)?.main ?? 'index')
  return sources.find([main, ...named(main), ...named(join(main, 'index')), ...named(join(path, 'index'))])
}

/** Node's own search would answer from what it has seen before, and knows one `kind` only. */
function fileOfPackage(specifier: string, importer: string, kind: Kind, sources: Sources): string | undefined {
  const conditions = {require: kind === 'require', conditions: ['module-sync', 'node-addons']}
  const mapped = (manifest: Package, folder: string): string | undefined => {
    const [to] = attempt(() => resolveInManifest(manifest, specifier, conditions) || undefined) ?? []
    if (!to || isBuiltin(to)) return to
    if (to.startsWith('./')) return fileAt(join(folder, to), sources)
    return to.startsWith('#') ? undefined : fileOfPackage(to, join(folder, 'index.js'), kind, sources)
  }
  const name = /^(?:@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? specifier
  const home = foldersAbove(importer).find((folder) => sources.manifestIn(folder))
  const own = home && sources.manifestIn(home)
  if (own && (specifier.startsWith('#') || (own.name === name && own.exports))) return mapped(own, home)
  for (const folder of foldersAbove(importer).map((above) => join(above, 'node_modules'))) {
    const manifest = sources.manifestIn(join(folder, name))
    if (manifest?.exports) return mapped({...manifest, name}, join(folder, name))
    const file = statOf(folder) && fileAt(join(folder, specifier), sources)
    if (file) return file
  }
  // Yarn's Plug'n'Play has no such folders.
  return process.versions.pnp ? attempt(() => createRequire(importer).resolve(specifier)) : undefined
}

function targetOf(path: string | undefined, specifier: string, sources: Sources): Target | undefined {
  if (!path || isBuiltin(path)) return path ? {external: path} : undefined
  const file = realpathSync(path)
  // An editor may replace the link, and not what it leads to.
  if (file !== path) sources.notePackage(path)
  const isInstalled = /[\\/]node_modules[\\/]/.test(file) || ownPackage.test(specifier)
  const nodeCanRun = !/\.(?:[cm]?tsx?|jsx|json|txt)$/.test(file)
  if (!(isInstalled && nodeCanRun) && !/\.(?:node|wasm)$/.test(file)) return {file}
  sources.notePackage(file)
  return {external: file}
}

export function resolveImport(
  specifier: string,
  importer: string,
  kind: Kind,
  project: LoadContext
): Target | undefined {
  const {sources, options} = project
  if (isBuiltin(specifier) || specifier.startsWith('data:')) return {external: specifier}
  const real = attempt(() => realpathSync(importer)) ?? importer
  if (/^(?:\.\.?(?:[\\/]|$)|file:)/.test(specifier) || isAbsolute(specifier)) {
    // A specifier may be a URL, with escapes and a query.
    const decoded = attempt(() => fileURLToPath(new URL(specifier, pathToFileURL(real))))
    const plain = specifier.startsWith('file:') ? undefined : fileAt(resolve(dirname(real), specifier), sources)
    return targetOf(plain ?? (decoded && fileAt(decoded, sources)), specifier, sources)
  }

  const from = (file: string | undefined): Target | undefined =>
    targetOf(file && fileOfPackage(specifier, file, kind, sources), specifier, sources)
  const ready = (modules: LoadOptions['modules'] = {}): Target | undefined =>
    Object.hasOwn(modules, specifier) ? {module: modules[specifier] as object} : undefined
  // A bundle may have no URL.
  const isOurs = (ownPackage.test(specifier) || specifier === 'hastscript') && import.meta.url
  return (
    from(real) ??
    ready(options.modules) ??
    from(options.resolveFrom && join(folderOf(options.resolveFrom), 'index.js')) ??
    from(isOurs ? fileURLToPath(import.meta.url) : undefined) ??
    ready(standIns)
  )
}
