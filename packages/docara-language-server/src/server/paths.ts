import {statSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {realPath} from 'remark-docara-tags/internal-editor'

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

/** Changes when the file does. One that has changed since it was read, at `readTime`, gets a stamp that matches none. */
export function stampOf(file: string, readTime: number = Number.POSITIVE_INFINITY): string {
  try {
    const {size, ctimeMs} = statSync(file)
    return ctimeMs > readTime && ctimeMs <= Date.now() ? 'unknown' : `${size} ${ctimeMs}`
  } catch {
    return ''
  }
}
