import {existsSync, readdirSync, type Stats, statSync} from 'node:fs'
import {sep} from 'node:path'
import {isInside, realPath, stampOf, statOf} from 'remark-docara-tags/internal-files'
import type {Problems} from '../problems.js'

/** Wraps a reader so that it runs again only when its file has changed. */
export function untilChanged<Value>(read: (file: string) => Value): (file: string, stats?: Stats) => Value {
  const known = new Map<string, {stamp: string; value: Value}>()
  return (file, stats) => {
    const stamp = stampOf(stats ?? statOf(file))
    let entry = known.get(file)
    if (entry?.stamp !== stamp) {
      entry = {stamp, value: read(file)}
      known.set(file, entry)
    }
    return entry.value
  }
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
      const real = isLink ? realPath(file) : file
      const kind = isLink ? statSync(real) : entry
      if (isLink && (isInside(output, real) || ancestors.some((ancestor) => isInside(real, ancestor)))) continue
      if (kind.isDirectory()) visit(real, `${prefix}${entry.name}/`, [...ancestors, real])
      else if (kind.isFile()) files.push(prefix + entry.name)
    }
  }

  const realRoot = realPath(root)
  visit(realRoot, '', [realRoot])
  return files.sort()
}

export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false
}
