// Fills in a path such as `blog/{date|Y/m}/{-title}`.
import {toText} from '../read/values.js'
import {doubtAbout, readDate} from './dates.js'
import {formatDate} from './php-date.js'

/** Holds a slug's separator, a variable's name, and a date's format. */
export const placeholder = /\{([-_.+]?)([^{}|]+)(?:\|([^{}]*))?\}/g

/** A fault in one variable of an item. */
export class VariableError extends Error {
  readonly variable: string

  constructor(variable: string, message: string) {
    super(message)
    this.variable = variable
  }
}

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
  return shorthand.replace(placeholder, (_, separator: string, name: string, format?: string) => {
    const value = variables[name]
    const read = format === undefined ? undefined : readDate(value, toText(variables.language))
    // A URL is kept for good, so it is not made from a guess.
    const doubt = format !== undefined && value ? doubtAbout(value, read) : undefined
    if (doubt) throw new VariableError(name, `The path "${shorthand}" needs "${name}". ${doubt}`)
    const text = format === undefined ? toText(value) : read && formatDate(read, format)
    const wanted = format === undefined ? 'a text or a number' : 'a date such as 2026-03-27'
    if (text === undefined)
      throw new Error(`The path "${shorthand}" needs "${name}" in the front matter, as ${wanted}.`)
    if (!separator) return text
    const keepsFolders = read !== undefined || name === 'relativePath'
    const slug = (keepsFolders ? text.split('/') : [text]).map((part) => slugOf(part, separator)).join('/')
    if (!slug && name !== 'relativePath')
      throw new Error(`"${name}" has no letter or digit for the path "${shorthand}".`)
    return slug
  })
}
