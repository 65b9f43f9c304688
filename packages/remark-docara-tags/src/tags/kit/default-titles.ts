import type {Page} from 'docara-tag-registry'
import type {Extras} from './extras.js'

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

export function defaultTitle(given: Extras | Page, key: string): string | undefined {
  return new Map(Object.entries({...defaultTitles, ...(given as Extras).titles})).get(key)
}
