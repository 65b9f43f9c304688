import {existsSync, readFileSync} from 'node:fs'
import {themeFolder} from '../installation.js'
import type {PageLabels} from '../markdown/document.js'
import type {Problems} from '../problems.js'
import {readDataFile} from '../read/php-or-yaml.js'
import {code, toText} from '../read/values.js'

const shipped = new Map<string, Map<string, string>>()

/** The name of the theme's file for a folder such as `pt_BR`. `zh-TW` and `zh-HK` get traditional characters. */
function fileNameOf(language: string): string {
  const [name = '', ...parts] = language.toLowerCase().split(/[^a-z\d]/)
  return name === 'zh' && /^(?:hant|tw|hk|mo)$/.test(parts[0] ?? '') ? 'zh-Hant' : name
}

function shippedLabels(language: string): Map<string, string> {
  let labels = shipped.get(language)
  if (!labels) {
    const file = `${themeFolder}/labels/${fileNameOf(language)}.json`
    labels = new Map(Object.entries<string>(existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}))
    shipped.set(language, labels)
  }
  return labels
}

/** The theme's own label, for one that a language file leaves out. */
export function defaultLabel(key: string, language: string): string | undefined {
  return shippedLabels(language).get(key) ?? shippedLabels('en').get(key)
}

const tagTitles = ['note', 'info', 'tip', 'important', 'warning', 'caution', 'danger', 'details', 'tab']

/** The labels that go into a page's text. In English, the titles of tags are the plugin's own. */
export function titlesOf(language: string, labels: Map<string, string>): PageLabels {
  const titles = [...tagTitles, 'footnotes', 'backToReference'].map((key) => [
    key,
    labels.get(key) ?? defaultLabel(key, language)
  ])
  return Object.fromEntries(titles.filter(([, title]) => title !== undefined))
}

/** `files` are the spellings that a language folder has of its `.lang` file. */
export function readLabels(files: string[], problems: Problems): Map<string, string> {
  const labels = new Map<string, string>()
  for (const {key, value, spelling, line} of readDataFile(files, problems)) {
    const text = spelling ?? toText(value)
    if (key !== undefined && text !== undefined) labels.set(key, text)
    else if (value === code) problems.warn({file: files[0] ?? '', line}, 'This label is code, which is not run.')
  }
  return labels
}
