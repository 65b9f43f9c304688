// Two ways to tell that a file has changed.
import {createHash} from 'node:crypto'
import {readFileSync} from 'node:fs'
import {relative} from 'node:path'
import {attempt} from '../core/attempt.js'
import {isFile, realPath, type Stats} from './paths.js'

/** Changes whenever a file is written or replaced, and costs no read. Empty if there is no such file. */
export function stampOf(stats: Stats | undefined): string {
  return stats ? `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` : ''
}

/**
 * Changes with a file's content, and not with its time, which a checkout renews. It also changes when the file becomes a
 * link, which may lead where no page may read. Empty if there is no such file. Give the `bytes` that a page read, as the file may have changed since.
 */
export function digestOf(path: string, bytes?: Uint8Array): string {
  const content = bytes ?? (isFile(path) ? attempt(() => readFileSync(path)) : undefined)
  if (!content) return ''
  return createHash('sha256')
    .update(content)
    .update(relative(path, realPath(path)))
    .digest('base64url')
    .slice(0, 24)
}
