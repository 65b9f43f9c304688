import {lineAt} from 'docara-tag-registry/internal'
import {attempt} from '../core/attempt.js'

/**
 * UTF-8, or UTF-16 with a byte-order mark, as text with `\n` line endings and no mark. For anything else, the line
 * where that shows. With `refused`, so does a character that matches it.
 */
export function decodeText(bytes: Uint8Array, refused?: RegExp): string | {badLine: number} {
  const mark = Buffer.from(bytes.subarray(0, 2)).toString('hex')
  const encoding = {fffe: 'utf-16le', feff: 'utf-16be'}[mark] ?? 'utf-8'
  const text = attempt(() => new TextDecoder(encoding, {fatal: true}).decode(bytes))
  if (text !== undefined && !refused?.test(text)) return withLineFeeds(text.replace(/^\uFEFF+/, ''))
  const lossy = text ?? new TextDecoder(encoding).decode(bytes)
  return {badLine: lineAt(lossy, lossy.search(text && refused ? refused : /\uFFFD/))}
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n')
}
