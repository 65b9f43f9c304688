// Turns a site's TypeScript into one module in memory. Workers import the same module, and its hash keys the cache.
import {SourceMap, type SourceMapping} from 'node:module'
import {dirname, resolve} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import type {BuildFailure, Loader, Plugin} from 'esbuild'
import {hash} from '../hash.js'
import {InputError, messageOf} from '../problems.js'
import {stampOf} from '../read/files.js'
import {readText} from '../read/text.js'

export const codeExtensions = ['.ts', '.mts', '.js', '.mjs']

export interface Bundle {
  file: string
  /** A `data:` URL, which changes with the code, its packages and the environment variables that it names. */
  url: string
  sourceMap: string
}

interface Compiled {
  code: string
  sourceMap: string
  /** The files that the code came from or imports, with their stamps. */
  inputs: Map<string, string>
}

const builderFolder = fileURLToPath(new URL('../..', import.meta.url))
const compiled = new Map<string, Compiled>()

/** Every file of site code that has been read, for the watcher. */
export const codeFiles = new Set<string>()

function sitePlugin(inputs: Map<string, string>, packages: Set<string>): Plugin {
  return {
    name: 'site',
    setup(build): void {
      // A site needs no node_modules: what it lacks comes from the builder's.
      build.onResolve({filter: /^[^./#]/}, async ({path, kind, resolveDir, pluginData}) => {
        if (pluginData || kind === 'entry-point') return undefined
        for (const folder of [resolveDir, builderFolder]) {
          const found = await build.resolve(path, {kind, resolveDir: folder, pluginData: true})
          if (found.errors.length > 0) continue
          if (found.external || !/[\\/](?:node_modules|dist)[\\/]/.test(found.path)) return found
          packages.add(found.path)
          return {path: pathToFileURL(found.path).href, external: true}
        }
        return undefined
      })
      build.onLoad({filter: /./}, ({path}) => {
        inputs.set(path, stampOf(path))
        codeFiles.add(path)
        const language = /\.[cm]?([jt]s)$/.exec(path)?.[1]
        if (!language) return undefined
        // A bundle has no place of its own, so each file is told where it came from.
        const places: Record<string, string> = {
          'import.meta.url': pathToFileURL(path).href,
          'import.meta.dirname': dirname(path),
          __dirname: dirname(path)
        }
        const contents = readText(path).replace(
          /(?<!(?:const|let|var) )\b(?:import\.meta\.(?:url|dirname)|__dirname)\b/g,
          (name) => JSON.stringify(places[name])
        )
        return {contents, loader: language as Loader}
      })
    }
  }
}

async function compile(file: string): Promise<Compiled> {
  const {build} = await import('esbuild')
  const inputs = new Map<string, string>()
  const packages = new Set<string>()
  try {
    const {outputFiles} = await build({
      entryPoints: [file],
      absWorkingDir: dirname(file),
      outfile: 'bundle.js',
      bundle: true,
      write: false,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      sourcemap: 'external',
      // The site's tsconfig.json is for its editor: its paths lead to type declarations.
      tsconfigRaw: {},
      logLevel: 'silent',
      plugins: [sitePlugin(inputs, packages)]
    })
    const [sourceMap = '', code = ''] = outputFiles.map(({text}) => text)
    return {code: `${code}// ${[...packages].sort().map(stampOf)}`, sourceMap, inputs}
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? []
    if (first?.detail instanceof InputError) throw first.detail
    const place = {file: resolve(dirname(file), first?.location?.file ?? file), line: first?.location?.line}
    throw new InputError(place, first?.text ?? messageOf(error))
  }
}

export async function bundle(file: string): Promise<Bundle> {
  let result = compiled.get(file)
  if (!result || [...result.inputs].some(([input, stamp]) => stampOf(input) !== stamp)) {
    result = await compile(file)
    compiled.set(file, result)
  }
  const {code, sourceMap} = result
  const words = new Set(code.match(/\w\w+/g))
  const variables = Object.entries(process.env).filter(([name]) => words.has(name))
  const source = `${code} ${hash(JSON.stringify(variables.sort()))}\n//# sourceURL=docara-site-code`
  return {file, sourceMap, url: `data:text/javascript;base64,${Buffer.from(source).toString('base64')}`}
}

/** Calls `use` with a bundle's exports. What the site's code throws gets its file and line. */
export async function useBundle<Result>(
  {file, url, sourceMap}: Bundle,
  use: (exports: Record<string, unknown>) => Result
): Promise<Awaited<Result>> {
  try {
    return await use(await import(url))
  } catch (error) {
    const [, line, column] = /docara-site-code:(\d+):(\d+)/.exec((error as Error | undefined)?.stack ?? '') ?? []
    const {originalSource = file, originalLine = 0}: Partial<SourceMapping> = line
      ? new SourceMap(JSON.parse(sourceMap)).findEntry(Number(line) - 1, Number(column) - 1)
      : {}
    const place = {file: resolve(dirname(file), originalSource), line: originalLine + 1}
    throw new InputError(place, messageOf(error))
  }
}
