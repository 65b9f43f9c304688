import {createHash} from 'node:crypto'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {isBuiltIn, type Settings} from 'docara-tag-registry/internal'
import {hashOfImports} from '../../config/scan.js'
import {isFile} from '../../files/paths.js'

/** Stands for the options. `hash` stands for the files that define their tags. */
export function cacheKey({tags, ...options}: Settings, hash: string): string {
  const json = JSON.stringify([hash, options, tags.getSpecs()], (key, value: unknown) => {
    if (key === 'attrsSchema') return undefined
    return typeof value === 'function' || isBuiltIn(value, RegExp) ? String(value) : value
  })
  return createHash('sha256').update(json).digest('hex')
}

/** The file that called `callee`. Astro does not tell where its config is, and `--config` can name any file. */
export function callerFile(callee: (...args: never[]) => unknown): string | undefined {
  const trace = {stack: ''}
  Error.captureStackTrace(trace, callee)
  const path = /^ +at (?:[^(\n]*\()?(.+?)(?:\?.*?)?:\d+:\d+\)?$/m.exec(trace.stack)?.[1]
  return path?.startsWith('file:') ? fileURLToPath(path) : path
}

const firstHashes = new Map<string, string>()

/** Stands for Astro's config and all that it imports, as that is where the option `tags` comes from. */
export function hashOfAstroConfig(root: string, caller: string | undefined): string {
  const files = ['mjs', 'js', 'ts', 'mts', 'cjs', 'cts'].map((extension) => join(root, `astro.config.${extension}`))
  const hash = hashOfImports([...files, caller ?? ''].filter(isFile))
  // A restarted dev server still runs the imports that Node loaded first, so its pages must not serve a later process.
  const first = firstHashes.get(root) ?? hash
  firstHashes.set(root, first)
  return first + hash
}
