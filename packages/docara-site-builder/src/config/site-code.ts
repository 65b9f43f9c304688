// Runs a site's TypeScript, through remark-docara-tags/config.
import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {ConfigError, LoadedConfig, loadModule} from 'remark-docara-tags/config'
import {InputError} from '../problems.js'

export const codeExtensions = ['.ts', '.mts', '.js', '.mjs']
export const tagFolder = 'helpers/CustomTags'

/** All that a load needs. Tags and plugins are functions, so a worker is sent this and loads them itself. */
export interface CodeRequest {
  root: string
  env: string
  /** The tags that `config.php` lists. */
  tagNames: string[] | undefined
  cacheDir: string | false
}

/** Docara's names for the built-in tags, which a file of that name overrides. */
export const builtinNames = ['ExampleTag', 'ListWrap', 'Folders', 'ResponsiveTags']

/** Every file that site code or a page has read, for the watcher. */
export const filesToWatch = new Set<string>()

// A site needs no node_modules: what it lacks comes from the builder's.
const resolveFrom = fileURLToPath(new URL('../..', import.meta.url))

export function codeFileAt(stem: string): string | undefined {
  return codeExtensions.map((extension) => stem + extension).find(existsSync)
}

export function hasTagFile(root: string, name: string): boolean {
  return codeFileAt(join(root, 'source', tagFolder, name)) !== undefined
}

async function tracked<Loaded extends {files: string[]}>(loading: Promise<Loaded>): Promise<Loaded> {
  try {
    const loaded = await loading
    for (const file of loaded.files) filesToWatch.add(file)
    return loaded
  } catch (error) {
    const {name, file, line, reason, files} = error as ConfigError
    if (name !== 'ConfigError') throw error
    for (const read of files) filesToWatch.add(read)
    throw new InputError({file, line}, reason)
  }
}

export async function loadCode({root, env, tagNames, cacheDir}: CodeRequest): Promise<LoadedConfig> {
  const [{loadConfig}, builder] = await Promise.all([import('remark-docara-tags/config'), import('../index.js')])
  const defaultTags = tagNames ?? builtinNames.filter((name) => hasTagFile(root, name))
  const modules = {'docara-site-builder': builder}
  return tracked(loadConfig(root, {env, stopAt: root, defaultTags, resolveFrom, modules, cacheDir}))
}

export type CodeFile = Awaited<ReturnType<typeof loadModule>>

export async function loadCodeFile(file: string, cacheDir: string | false): Promise<CodeFile> {
  const [{loadModule}, builder] = await Promise.all([import('remark-docara-tags/config'), import('../index.js')])
  return tracked(loadModule(file, {resolveFrom, modules: {'docara-site-builder': builder}, cacheDir}))
}
