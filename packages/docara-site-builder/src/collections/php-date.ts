// Dates in the letters of PHP's `date()`, which Docara's paths use.
import type {WrittenDate} from './dates.js'

const padded = (number: number): string => String(number).padStart(2, '0')
const named = (date: Date, locale: string, options: Intl.DateTimeFormatOptions): string =>
  date.toLocaleString(locale, {...options, calendar: 'gregory', timeZone: 'UTC'})
const dayOfYear = (date: Date): number => Math.floor((Number(date) - Date.UTC(date.getUTCFullYear(), 0)) / 86_400_000)
const thursdayOf = (date: Date): Date => new Date(Number(date) + (4 - (date.getUTCDay() || 7)) * 86_400_000)

interface Context {
  locale: string
  instant: number
  /** Whether the letter before this one is the day of the month. */
  followsDay: boolean
}

/** After a day, a month takes another form in many languages: `март`, but `5 марта`. */
function monthName(date: Date, month: 'long' | 'short', {locale, followsDay}: Context): string {
  if (!followsDay) return named(date, locale, {month})
  const format = new Intl.DateTimeFormat(locale, {month, day: 'numeric', calendar: 'gregory', timeZone: 'UTC'})
  const name = format.formatToParts(date).find(({type}) => type === 'month')?.value ?? ''
  // Some languages have only a number there.
  return /\p{L}/u.test(name) ? name : named(date, locale, {month})
}

const letters: Record<string, (date: Date, context: Context) => string | number> = {
  d: (date) => padded(date.getUTCDate()),
  j: (date) => date.getUTCDate(),
  D: (date, {locale}) => named(date, locale, {weekday: 'short'}),
  l: (date, {locale}) => named(date, locale, {weekday: 'long'}),
  N: (date) => date.getUTCDay() || 7,
  w: (date) => date.getUTCDay(),
  S: (date) => (Math.floor(date.getUTCDate() / 10) !== 1 && ['', 'st', 'nd', 'rd'][date.getUTCDate() % 10]) || 'th',
  z: dayOfYear,
  W: (date) => padded(Math.floor(dayOfYear(thursdayOf(date)) / 7) + 1),
  o: (date) => thursdayOf(date).getUTCFullYear(),
  m: (date) => padded(date.getUTCMonth() + 1),
  n: (date) => date.getUTCMonth() + 1,
  M: (date, context) => monthName(date, 'short', context),
  F: (date, context) => monthName(date, 'long', context),
  Y: (date) => date.getUTCFullYear(),
  y: (date) => padded(date.getUTCFullYear() % 100),
  H: (date) => padded(date.getUTCHours()),
  G: (date) => date.getUTCHours(),
  h: (date) => padded(date.getUTCHours() % 12 || 12),
  g: (date) => date.getUTCHours() % 12 || 12,
  a: (date) => (date.getUTCHours() < 12 ? 'am' : 'pm'),
  A: (date) => (date.getUTCHours() < 12 ? 'AM' : 'PM'),
  i: (date) => padded(date.getUTCMinutes()),
  s: (date) => padded(date.getUTCSeconds()),
  U: (_, {instant}) => Math.floor(instant / 1000)
}

export function formatDate({date, instant}: WrittenDate, format: string, locale = 'en-US'): string {
  return format.replace(/\\(.)|[a-z]/gi, (letter, escaped: string | undefined, index: number) => {
    const followsDay = /[dj]S?[^a-zA-Z]*$/.test(format.slice(0, index).replace(/\\./g, ''))
    const text = escaped ?? letters[letter]?.(date, {locale, instant, followsDay})
    if (text === undefined)
      throw new Error(`The date format "${format}" has the letter ${letter}, which is not supported.`)
    return String(text)
  })
}
