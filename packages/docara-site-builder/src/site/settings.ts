import type {Place, Problems} from '../problems.js'
import {readDataFile} from '../read/php-or-yaml.js'
import {reportUnreadMarkers} from '../read/unread-markers.js'
import {code, type Entry, toBoolean, toNumber, toText, type Value} from '../read/values.js'

export interface MenuEntry extends Place {
  key: string
  label?: string
}

/** What a folder's `.settings.php` or `.settings.yaml` says. */
export interface Settings {
  title?: string
  order?: number
  showInMenu?: boolean
  /** Whether the file is Docara's, in which only what `menu` lists is a category. */
  isPhp?: boolean
  menu: MenuEntry[]
}

function toList(value: Value): Entry[] | undefined {
  return Array.isArray(value) ? value : undefined
}

/** `files` are the spellings that a folder has of its settings file. */
export function readSettings(files: string[], problems: Problems): Settings {
  const entries = readDataFile(files, problems)
  const [file = ''] = files

  function read<Result>(
    entry: Entry | undefined,
    convert: (value: Value) => Result,
    expected: string
  ): Result | undefined {
    if (!entry || entry.value === null) return undefined
    const place = {file, line: entry.line}
    const subject = entry.key === undefined ? 'This entry' : `"${entry.key}"`
    const result = entry.value === code ? undefined : convert(entry.spelling ?? entry.value)
    if (entry.value === code) problems.warn(place, `${subject} is code, which is not run. Write ${expected}.`)
    else if (result === undefined) problems.error(place, `${subject} must be ${expected}.`)
    reportUnreadMarkers(result, place, problems)
    return result
  }
  const field = (name: string): Entry | undefined => entries.find(({key}) => key === name)
  const overrides = field('layoutOverrides')
  if (overrides?.value && toList(overrides.value)?.length !== 0) {
    const advice =
      'Give these pages a layout of their own with "extends": see remark-docara-tags/docs/site-builder/templates.md.'
    problems.warn({file, line: overrides.line}, `"layoutOverrides" has no effect. ${advice}`)
  }

  return {
    isPhp: file.endsWith('.php'),
    title: read(field('title'), toText, 'a string'),
    order: read(field('order'), toNumber, 'a number'),
    showInMenu: read(field('showInMenu'), toBoolean, 'true or false'),
    menu: (read(field('menu'), toList, 'a list of pages with their labels') ?? []).flatMap((entry) => {
      const text = read(entry, toText, 'a string')
      // An item without a key names a page, which then supplies its own label.
      const [key, label] = entry.key === undefined ? [text] : [entry.key, text]
      return key === undefined ? [] : {key, label, file, line: entry.line}
    })
  }
}
