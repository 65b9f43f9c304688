import {type AnyTag, createRegistry, type Tags} from '../index.js'
import {type Extras, withExtras} from './extras.js'

/** The titles of a callout of each kind, of details, and of a tab, which gets its number after it. */
export type Titles = Record<
  'note' | 'info' | 'tip' | 'important' | 'warning' | 'caution' | 'danger' | 'details' | 'tab',
  string
>

/** What a tag is titled where its author gives no title. */
export const defaultTitles: Readonly<Titles> = Object.freeze({
  note: 'Note',
  info: 'Info',
  tip: 'Tip',
  important: 'Important',
  warning: 'Warning',
  caution: 'Caution',
  danger: 'Danger',
  details: 'Details',
  tab: 'Tab'
})

export function defaultTitle({titles}: Extras, key: string): string | undefined {
  return new Map(Object.entries({...defaultTitles, ...titles})).get(key)
}

/** The same tags with other default titles: `withTitles(allTags, {note: 'Hinweis'})`. Titles set earlier stay. */
export function withTitles(
  tags: Tags,
  titles: Readonly<Partial<Titles>> | Readonly<Record<string, string | undefined>>
): AnyTag[] {
  const specs = createRegistry(tags).getSpecs()
  const keys = [...new Set([...Object.keys(defaultTitles), ...specs.flatMap(({kinds = []}) => kinds)])]
  const given = Object.entries(titles).filter(([, title]) => title !== undefined)
  for (const [key, title] of given) {
    if (keys.includes(key) && typeof title === 'string') continue
    throw new TypeError(
      `Invalid title \`${key}: ${JSON.stringify(title)}\`: expected a string for any of ${keys.join(', ')}`
    )
  }

  const own = Object.fromEntries(given)
  return specs.map((spec) =>
    withExtras(spec, JSON.stringify(own), (extras) => ({...extras, titles: {...extras.titles, ...own}}))
  )
}
