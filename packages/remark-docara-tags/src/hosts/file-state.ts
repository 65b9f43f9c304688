import {createHash} from 'node:crypto'
import {readFileSync} from 'node:fs'
import {attempt} from '../config/fault.js'
import {isFile} from '../config/find.js'

/**
 * Changes with a file's content, and not with its time, which a checkout renews. Empty if there is no such file. Give
 * the `bytes` that a page read, as the file may have changed since.
 */
export function stateOf(path: string, bytes?: Uint8Array): string {
  const content = bytes ?? (isFile(path) ? attempt(() => readFileSync(path)) : undefined)
  return content ? createHash('sha256').update(content).digest('base64url').slice(0, 24) : ''
}
