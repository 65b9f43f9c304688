// Fills in a path such as `blog/{date|Y/m}/{-title}`.
import {toText} from '../read/values.js'
import {formatDate, toDate} from './php-date.js'

/** Lower-case words. Latin letters lose their accents; other scripts stay as they are. */
export function slugOf(text: string, separator: string): string {
  const plain = text
    .toLowerCase()
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+/gu, '')
    .normalize()
  const words = plain.replace(/[^\p{L}\p{M}\p{N}\s_/-]/gu, '').split(/[\s_/-]+/)
  return words.filter(Boolean).join(separator)
}

/** Throws if a variable is missing, or is no date where one is needed. */
export function fillShorthand(shorthand: string, variables: Record<string, unknown>): string {
  return shorthand.replace(
    /\{([-_.+]?)([^{}|]+)(?:\|([^{}]*))?\}/g,
    (_, separator: string, name: string, format?: string) => {
      const date = format === undefined ? undefined : toDate(variables[name])
      const text = format === undefined ? toText(variables[name]) : date && formatDate(date, format)
      const wanted = format === undefined ? 'a text or a number' : 'a date such as 2026-03-27'
      if (text === undefined)
        throw new Error(`The path "${shorthand}" needs "${name}" in the front matter, as ${wanted}.`)
      if (!separator) return text
      const keepsFolders = date !== undefined || name === 'relativePath'
      const slug = (keepsFolders ? text.split('/') : [text]).map((part) => slugOf(part, separator)).join('/')
      if (!slug && name !== 'relativePath')
        throw new Error(`"${name}" has no letter or digit for the path "${shorthand}".`)
      return slug
    }
  )
}
