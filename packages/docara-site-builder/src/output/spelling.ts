// Windows and macOS take names that differ in letter case for one file, and macOS also two encodings of an accent.
import {existsSync, readdirSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'

const fold = (name: string): string => name.normalize().toUpperCase()

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    // One may be let through a folder and not be let to list it.
    return []
  }
}

/** An absolute path, with each part that exists spelled as its folder lists it. */
export function storedSpelling(path: string): string {
  if (dirname(path) === path) return path
  const [folder, name] = [storedSpelling(dirname(path)), basename(path)]
  const names = existsSync(path) ? namesIn(folder) : []
  return join(folder, names.includes(name) ? name : (names.find((other) => fold(other) === fold(name)) ?? name))
}

/** Returns a test of whether a path in `folder` names the same file as one of `paths`. */
export function sameFileAsAny(folder: string, paths: string[]): (path: string) => boolean {
  const byFold = new Map<string, string[]>()
  for (const path of paths) byFold.set(fold(path), [...(byFold.get(fold(path)) ?? []), path])
  const stored = (path: string): string => storedSpelling(join(folder, path))
  return (path) => byFold.get(fold(path))?.some((twin) => twin === path || stored(twin) === stored(path)) ?? false
}
