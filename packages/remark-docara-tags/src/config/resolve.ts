import {realpathSync} from 'node:fs'
import {isBuiltin} from 'node:module'
import {dirname, isAbsolute, join, resolve} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import type {Jiti} from 'jiti'
import {folderOf, isFile} from './find.js'
import type {Sources} from './sources.js'
import {defineConfig, type LoadOptions} from './types.js'

/** The project's own file, which is run afresh; what Node loads once; or a ready module. */
export type Target = {file: string} | {external: string} | {module: object}

export interface ResolveContext {
  jiti: Jiti
  sources: Sources
  options: LoadOptions
}

const extensions = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.json']
const ownPackage = /^(?:docara-site-builder|docara-tag-registry|[\w-]+-docara-tags)(?:\/|$)/

// Enough to read a site's tags where its builder is not installed.
const standIns: Record<string, object> = {
  'remark-docara-tags/config': {defineConfig},
  'docara-site-builder': {defineConfig, html: String.raw}
}

function resolvePath(specifier: string, importer: string, {jiti, sources}: ResolveContext): string | undefined {
  const plain = specifier.startsWith('file:') ? fileURLToPath(specifier) : resolve(dirname(importer), specifier)
  const found = sources.find([
    plain,
    plain.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
    plain.replace(/\.js$/, '.tsx'),
    ...extensions.map((extension) => plain + extension),
    ...extensions.map((extension) => join(plain, `index${extension}`))
  ])
  if (found) return found
  // A specifier is a URL, so it may have escapes and a query; and a folder may have a `main`.
  const decoded = fileURLToPath(new URL(specifier, pathToFileURL(importer)))
  return isFile(decoded) ? decoded : resolvePackage(plain, importer, jiti, 'require')
}

function resolvePackage(specifier: string, from: string, jiti: Jiti, kind: string): string | undefined {
  const url = jiti.esmResolve(specifier, {parentURL: pathToFileURL(from), conditions: ['node', kind], try: true})
  const path = url?.startsWith('file:') ? fileURLToPath(url) : undefined
  return path && isFile(path) ? path : undefined
}

function targetOf(path: string, specifier: string, sources: Sources): Target {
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
  kind: 'import' | 'require',
  context: ResolveContext
): Target | undefined {
  if (isBuiltin(specifier) || specifier.startsWith('data:')) return {external: specifier}
  const {jiti, sources, options} = context
  if (/^(?:\.\.?(?:[\\/]|$)|file:)/.test(specifier) || isAbsolute(specifier)) {
    const path = resolvePath(specifier, importer, context)
    return path === undefined ? undefined : targetOf(path, specifier, sources)
  }

  const from = (file: string | undefined): Target | undefined => {
    const path = file && resolvePackage(specifier, file, jiti, kind)
    return path ? targetOf(path, specifier, sources) : undefined
  }
  const ready = (modules: LoadOptions['modules'] = {}): Target | undefined =>
    Object.hasOwn(modules, specifier) ? {module: modules[specifier] as object} : undefined
  const target =
    from(importer) ??
    ready(options.modules) ??
    from(options.resolveFrom && join(folderOf(options.resolveFrom), 'index.js')) ??
    // A bundle may have no URL.
    (ownPackage.test(specifier) || specifier === 'hastscript'
      ? from(import.meta.url && fileURLToPath(import.meta.url))
      : undefined) ??
    ready(standIns)
  if (!target) sources.find(manifestPaths(specifier, importer))
  return target
}

/** Where installing a package would put it. */
function manifestPaths(specifier: string, importer: string): string[] {
  const name = /^(?:@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? specifier
  const paths: string[] = []
  for (let folder = dirname(importer); folder !== dirname(folder); folder = dirname(folder)) {
    paths.push(join(folder, 'node_modules', name, 'package.json'))
  }
  return paths
}
