import {readFileSync} from 'node:fs'

const reasons: Record<string, string> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'is a folder, not a file',
  EACCES: 'no permission to read it'
}

/** The text of a file in UTF-8, or in UTF-16 with a byte-order mark. Throws a one-line reason. */
export function readPage(path: string): string {
  let bytes: Buffer
  try {
    bytes = readFileSync(path)
  } catch (error) {
    const {code = '', message} = error as NodeJS.ErrnoException
    throw new Error(reasons[code] ?? message)
  }

  const text = decode(bytes)
  // UTF-16 without a mark, and UTF-32, decode without an error but are full of nulls.
  if (text === undefined || text.includes('\0')) throw new Error('is not UTF-8 or UTF-16 text; save it as UTF-8')
  return text
}

function decode(bytes: Buffer): string | undefined {
  const mark = bytes.subarray(0, 2).toString('hex')
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8'
  try {
    return new TextDecoder(encoding, {fatal: true}).decode(bytes)
  } catch {
    return undefined
  }
}
