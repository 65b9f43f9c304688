/// <reference types="node" />
import {statSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {attempt} from './fault.js'

export const codeExtensions = ['.ts', '.mts', '.js', '.mjs']

// Spelled out, so that a project needs no types of Node to import `defineConfig`.
type Stats = Record<'size' | 'ino' | 'mtimeMs' | 'ctimeMs', number> & Record<'isFile' | 'isDirectory', () => boolean>

export function statOf(path: string): Stats | undefined {
  return attempt(() => statSync(path, {throwIfNoEntry: false}))
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false
}

/** `from` if it is a folder, else the folder that holds it. */
export function folderOf(from: string | URL): string {
  const path = from instanceof URL || from.startsWith('file:') ? fileURLToPath(from) : resolve(from)
  return statOf(path)?.isDirectory() ? path : dirname(path)
}

/** Every path that a config for `from` can have, the nearest first. */
export function configPaths(from: string | URL, stopAt?: string): string[] {
  const last = stopAt && resolve(stopAt)
  const paths: string[] = []
  for (let folder = folderOf(from); ; folder = dirname(folder)) {
    paths.push(...codeExtensions.map((extension) => join(folder, `docara.config${extension}`)))
    if (folder === last || folder === dirname(folder)) return paths
  }
}

/** The nearest config, from a file or folder upwards. */
export function findConfig(from: string | URL, stopAt?: string): string | undefined {
  return configPaths(from, stopAt).find(isFile)
}
