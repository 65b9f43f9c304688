import {fileURLToPath} from 'node:url'
import {realPath, stampOf, statOf} from 'remark-docara-tags/internal-files'

export function toPath(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    return undefined
  }
}

/** The same for every URI of one file. */
export function identityOf(uri: string): string {
  const path = toPath(uri)
  return path ? realPath(path) : uri
}

/** The stamp that a file had at `readTime`. One that has changed since gets a stamp that matches none. */
export function stampWhenRead(file: string, readTime: number): string {
  const stats = statOf(file)
  return stats && stats.ctimeMs > readTime && stats.ctimeMs <= Date.now() ? 'unknown' : stampOf(stats)
}
