import {existsSync, readdirSync, realpathSync, type Stats, statSync} from 'node:fs'
import {basename, dirname, isAbsolute, join, relative, sep} from 'node:path'
import type {Problems} from '../problems.js'

/** Changes whenever the file does. */
export function stampOf(file: string, stats: Stats | undefined = statSync(file, {throwIfNoEntry: false})): string {
  return stats ? `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` : ''
}

/** Wraps a reader so that it runs again only when its file has changed. */
export function untilChanged<Value>(read: (file: string) => Value): (file: string, stats?: Stats) => Value {
  const known = new Map<string, {stamp: string; value: Value}>()
  return (file, stats) => {
    const stamp = stampOf(file, stats)
    let entry = known.get(file)
    if (entry?.stamp !== stamp) {
      entry = {stamp, value: read(file)}
      known.set(file, entry)
    }
    return entry.value
  }
}

/** Whether `path` is `folder` or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  const rest = relative(folder, path)
  return rest !== '..' && !rest.startsWith(`..${sep}`) && !isAbsolute(rest)
}

/** A path with its links resolved, also when its last parts do not exist yet. */
export function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPath(dirname(path)), basename(path))
}

/** The files under a folder, as sorted paths with `/`. Links are followed, except in circles and into `output`. */
export function listFiles(root: string, output: string, problems: Problems): string[] {
  const files: string[] = []

  function visit(folder: string, prefix: string, ancestors: string[]): void {
    for (const entry of problems.attempt({file: folder}, () => readdirSync(folder, {withFileTypes: true})) ?? []) {
      if (entry.name === 'node_modules' || entry.name === '.git') continue
      const isLink = entry.isSymbolicLink()
      const file = `${folder}${sep}${entry.name}`
      if (isLink && !existsSync(file)) {
        // Editors leave dangling links with a leading dot as lock files.
        if (!entry.name.startsWith('.')) problems.warn({file}, 'This link leads nowhere, so it is left out.')
        continue
      }
      const real = isLink ? realpathSync(file) : file
      const kind = isLink ? statSync(real) : entry
      if (isLink && (isWithin(output, real) || ancestors.some((ancestor) => isWithin(real, ancestor)))) continue
      if (kind.isDirectory()) visit(real, `${prefix}${entry.name}/`, [...ancestors, real])
      else if (kind.isFile()) files.push(prefix + entry.name)
    }
  }

  const realRoot = realpathSync(root)
  visit(realRoot, '', [realRoot])
  return files.sort()
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}
