// Reads a date as an author writes it, for sorting, paths and templates. `Date.parse` would go by the machine's zone,
// and finds a date in almost any text.
import {offsetOf} from './zones.js'

export interface WrittenDate {
  /** Has the written day and time as its UTC ones, whatever its zone and the machine's. */
  date: Date
  /** Milliseconds since 1970, with its zone taken into account. */
  instant: number
  /** Whether it is only a month or a year. */
  isPartial?: boolean
  /** What it is if its day and month are the other way round. */
  rival?: Date | undefined
  /** What follows its time, if that is no zone which is known here. */
  unknownZone?: string | undefined
}

type Day = [year: number, month: number, day: number | undefined]

const clock = /(?:T|,? +(?:at +)?)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? *(?:([ap])\.?m\b\.?)?(.*)$/is
/** Digits alone, as in 20260305 or 202603051430. As seconds, they would lie in 1970 or after the year 8000. */
const compact = /^((?:19|20)\d\d)(\d\d)(?:(\d\d)(?:T?(\d\d)(\d\d)(\d\d)?)?)?$/
const yearFirst = /^(\d{4})(?:(?:[-/年]|\. ?)(\d\d?)(?:(?:[-/月]|\. ?)(\d\d?))?[月日.]?)?$/
const yearLast = /^(\d\d?)([-/]|\. ?)(\d\d?)\2(\d{4})$/
// Small words round a date's parts, as in "5th of March", "5 de marzo de 2026" and "2026 г.".
const filler = /^(?:st|nd|rd|th|of|the|er|de|del|º|г|года)$/

const wordsOf = (text: string): string[] =>
  text
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{M}]+/gu) ?? []

/** A language as `Intl` takes it. English stands in for one that it lacks, where the machine's would. */
export function localeOf(language: string): string {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(language.replaceAll('_', '-'))[0] ?? 'en'
  } catch {
    return 'en'
  }
}

const vocabularies = new Map<string, Map<string, number>>()

/** The names of the months with their numbers, and those of the weekdays with 0. */
function vocabularyOf(language: string): Map<string, number> {
  const names = vocabularies.get(language) ?? new Map<string, number>()
  if (names.size > 0) return names
  for (const type of ['weekday', 'month'] as const) {
    // Beside a day, a month may take another form.
    for (const options of ['long', 'short'].flatMap((width) => [
      {[type]: width},
      {[type]: width, day: 'numeric' as const}
    ])) {
      const format = new Intl.DateTimeFormat(localeOf(language), {...options, calendar: 'gregory', timeZone: 'UTC'})
      for (let month = 1; month <= 12; month++) {
        // The first days of a year's months fall on every weekday.
        const name = format.formatToParts(Date.UTC(2026, month - 1)).find((part) => part.type === type)?.value
        for (const word of wordsOf(name ?? '')) names.set(word, type === 'month' ? month : 0)
      }
    }
  }
  vocabularies.set(language, names.set('sept', 9))
  return names
}

function namedDay(text: string, language: string): Day[] {
  const numbers = text.match(/\d+/g) ?? []
  const [year, day] = [4, 2].map((most) => numbers.find(({length}) => length <= most && length > most - 2))
  if (year?.length !== 4 || numbers.length > (day ? 2 : 1)) return []
  const words = wordsOf(text).filter((word) => !filler.test(word))
  for (const code of [language, 'en']) {
    const months = words.map((word) => vocabularyOf(code).get(word))
    // The last one, as the Spanish "mar" is Tuesday too.
    const month = months.findLast(Boolean)
    if (month && !months.includes(undefined)) return [[Number(year), month, day ? Number(day) : undefined]]
  }
  return []
}

/** The days that a text may mean, the likelier first. */
function daysOf(text: string, language: string): Day[] {
  const [, year, month = 1, day] = yearFirst.exec(text) ?? []
  if (year) return [[Number(year), Number(month), day ? Number(day) : undefined]]
  const [, first, separator, second, last] = yearLast.exec(text) ?? []
  if (!last) return namedDay(text, language)
  const days: Day[] = [
    [Number(last), Number(second), Number(first)],
    [Number(last), Number(first), Number(second)]
  ]
  // As in PHP, slashes put the month first.
  return separator === '/' ? days.reverse() : days
}

/** A date of digits alone, with the usual separators. */
function separated(text: string): string {
  const [, year, month, day, hour, minute, second = '00'] = compact.exec(text) ?? []
  return year ? `${year}-${month}${day ? `-${day}` : ''}${hour ? ` ${hour}:${minute}:${second}` : ''}` : text
}

function fromInstant(date: Date): WrittenDate | undefined {
  // A later year comes from milliseconds that were taken for seconds.
  return date.getUTCFullYear() <= 9999 ? {date, instant: Number(date)} : undefined
}

/** A number is seconds since 1970, unless its digits are a year or a day. A month's name may be in `language`, or in English. */
export function readDate(written: unknown, language = 'en'): WrittenDate | undefined {
  if (written instanceof Date) return fromInstant(written)
  if (typeof written !== 'string' && typeof written !== 'number') return undefined
  const value = separated(String(written))
  if (typeof written === 'number' && !/^\d{4}(?:[-.]|$)/.test(value)) return fromInstant(new Date(written * 1000))
  // As a number, 2026.10 cannot be told from 2026.1.
  if (typeof written === 'number' && value.endsWith('.1')) return undefined
  if (value.length > 100) return undefined
  const [, hour = 0, minute = 0, second = 0, half, zone = ''] = clock.exec(value) ?? []
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour)
  const time = ((hours * 60 + Number(minute)) * 60 + Number(second)) * 1000
  const days = daysOf(value.replace(clock, '').trim(), language)
  const [date, other] = days.flatMap(([year, month, day = 1]) => {
    const midnight = new Date(Date.UTC(year, month - 1, day))
    return midnight.getUTCMonth() === month - 1 ? new Date(Number(midnight) + time) : []
  })
  if (!date) return undefined
  const offset = offsetOf(zone.trim())
  return {
    date,
    instant: Number(date) - (offset ?? 0) * 60_000,
    isPartial: days[0]?.[2] === undefined,
    rival: Number(other) === Number(date) ? undefined : other,
    unknownZone: offset === undefined ? zone.trim() : undefined
  }
}

const isoDay = (date: Date): string => date.toISOString().slice(0, 10)

/** What to tell the author about a value that should be a date, if anything. */
export function doubtAbout(value: unknown, read: WrittenDate | undefined): string | undefined {
  if (!read) return `${JSON.stringify(value)} cannot be read as a date. Write one such as 2026-03-27.`
  return read.rival && `The date "${value}" is ambiguous. Write ${isoDay(read.date)} or ${isoDay(read.rival)}.`
}

/** As `doubtAbout`, where the build goes on with the likelier date, and where the zone may count. */
export function noteAbout(value: unknown, read: WrittenDate | undefined): string | undefined {
  const doubt = doubtAbout(value, read)
  if (doubt) return read ? `${doubt} It is taken as the first.` : doubt
  const advice = 'so the time is taken as UTC. Write an offset, such as +01:00.'
  return read?.unknownZone && `The zone "${read.unknownZone}" of the date "${value}" is not known, ${advice}`
}
