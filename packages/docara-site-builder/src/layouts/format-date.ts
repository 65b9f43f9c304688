// The templates' `formatDate`.
import {localeOf, noteAbout, readDate} from '../collections/dates.js'
import {formatDate} from '../collections/php-date.js'

/** One of `Intl`'s styles, its options, or PHP's letters. */
type DateFormat = string | Intl.DateTimeFormatOptions

const styles = ['full', 'long', 'medium', 'short'] as const
// A formatter is slow to make, and an index has many dates.
const formatters = new Map<string, Intl.DateTimeFormat>()

function formatterFor(language: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = language + JSON.stringify(options)
  const formatter = formatters.get(key) ?? new Intl.DateTimeFormat(localeOf(language), {timeZone: 'UTC', ...options})
  formatters.set(key, formatter)
  return formatter
}

export function createDateFormatter(
  language: string,
  onDoubt: (value: unknown, message: string) => void
): (value: unknown, format?: DateFormat) => string {
  return (value, format = 'long') => {
    if (value === undefined || value === null || value === '') return ''
    const read = readDate(value, language)
    const note = noteAbout(value, read)
    if (note) onDoubt(value, note)
    // A style would give a day to a date that has none.
    if (!read || (read.isPartial && styles.some((style) => style === format))) return String(value)
    if (typeof format !== 'string')
      return formatterFor(language, format).format(format.timeZone ? read.instant : read.date)
    const dateStyle = styles.find((style) => style === format)
    return dateStyle
      ? formatterFor(language, {dateStyle}).format(read.date)
      : formatDate(read, format, localeOf(language))
  }
}
