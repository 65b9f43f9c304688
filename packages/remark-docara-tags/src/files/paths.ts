/// <reference types="node" />
import {realpathSync, statSync} from 'node:fs'
import {basename, dirname, isAbsolute, join, relative, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {attempt} from '../core/attempt.js'

// Spelled out, so that a project needs no types of Node to import `defineConfig`.
export type Stats = Record<'size' | 'ino' | 'mtimeMs' | 'ctimeMs', number> &
  Record<'isFile' | 'isDirectory', () => boolean>

export function toPath(location: string | URL): string {
  return typeof location === 'string' ? location : fileURLToPath(location)
}

export function statOf(path: string): Stats | undefined {
  return attempt(() => statSync(path, {throwIfNoEntry: false}))
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false
}

/** Whether `path` is `folder` or lies in it. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

/** With links followed, as far as the path exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path))
  }
}
