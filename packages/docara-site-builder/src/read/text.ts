import {isUtf8} from 'node:buffer'
import {readFileSync} from 'node:fs'
import {InputError} from '../problems.js'

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be'

/** In UTF-16, every other byte of a Cyrillic word is 4, which is valid UTF-8 too. */
function isUnmarkedCyrillic(text: string): boolean {
  return text.includes('\x04') && text.split('\x04').length > text.length / 3
}

function encodingOf(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : 'utf-8'
}

function tryDecode(bytes: Buffer): string | undefined {
  if (encodingOf(bytes) === 'utf-8') return isUtf8(bytes) ? bytes.toString() : undefined
  try {
    return new TextDecoder(encodingOf(bytes), {fatal: true, ignoreBOM: true}).decode(bytes)
  } catch {
    return undefined
  }
}

/** A file's exact text, with its byte-order mark and line endings. */
export function decode(bytes: Buffer, file: string): string {
  const text = tryDecode(bytes)
  // Zero bytes are valid UTF-8, but in a text file they mean UTF-32, or UTF-16 without its mark.
  if (text !== undefined && !text.includes('\0') && !isUnmarkedCyrillic(text)) return text
  const lines = bytes.toString('latin1').split('\n')
  const line = lines.findIndex((text) => text.includes('\0') || !isUtf8(Buffer.from(text, 'latin1'))) + 1
  throw new InputError(
    {file, line: line || 1},
    'Cannot tell the encoding of this file. Save it as UTF-8, or as UTF-16 with a byte-order mark.'
  )
}

/** The reverse of `decode`: `text` in the encoding that `original` has. */
export function encodeLike(original: Buffer, text: string): Buffer {
  const encoding = encodingOf(original)
  if (encoding === 'utf-8') return Buffer.from(text)
  return encoding === 'utf-16le' ? Buffer.from(text, 'utf16le') : Buffer.from(text, 'utf16le').swap16()
}

/** A file's text, without byte-order marks at its start and with `\n` line endings. */
export function readText(file: string): string {
  return decode(readFileSync(file), file)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n')
}
