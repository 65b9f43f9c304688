import {dirname, join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {isFile, statOf} from '../files/paths.js'

export const codeExtensions = ['.ts', '.mts', '.js', '.mjs']

/** `from` if it is a folder, else the folder that holds it. */
export function folderOf(from: string | URL): string {
  const path = typeof from !== 'string' || from.startsWith('file:') ? fileURLToPath(from) : resolve(from)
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
