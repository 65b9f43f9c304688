// PHP's numbers, and its strings, which are bytes.
import {isUtf8} from 'node:buffer'

const escapes: Record<string, string> = {n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f'}
const doubleQuoted = /\\(?:([nrtvef\\$"])|[xX]([\da-fA-F]{1,2})|([0-7]{1,3})|u\{([\da-fA-F]+)\})/g

/** A byte above ASCII waits as a lone surrogate, which no text holds, until the rest of its letter is there. */
const byteOffset = 0xdc00
const waitingBytes = /[\udc80-\udcff]+/gu

export function unescapeString(text: string, isDoubleQuoted: boolean): string {
  if (!isDoubleQuoted) return text.replace(/\\([\\'])/g, '$1')
  return text.replace(doubleQuoted, (_, letter?: string, hex?: string, octal?: string, point?: string) => {
    if (letter) return escapes[letter] ?? letter
    if (point) return String.fromCodePoint(Number.parseInt(point, 16))
    const byte = Number.parseInt(hex ?? octal ?? '', hex ? 16 : 8) % 256
    return String.fromCharCode(byte < 128 ? byte : byteOffset + byte)
  })
}

export function decodeBytes(text: string): string {
  return text.replace(waitingBytes, (run) => {
    const bytes = Buffer.from([...run].map((byte) => byte.charCodeAt(0) - byteOffset))
    return isUtf8(bytes) ? bytes.toString() : run
  })
}

export function toPhpNumber(written: string): number {
  return Number(written.replaceAll('_', '').replace(/^0(?=[0-7]+$)/, '0o'))
}
