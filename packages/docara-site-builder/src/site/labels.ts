import type {Titles} from 'remark-docara-tags/tags'
import type {Problems} from '../problems.js'
import {readDataFile} from '../read/php-or-yaml.js'
import {code, toText} from '../read/values.js'

/** The theme's own labels, for those that a language file leaves out. */
const defaults: Record<string, {en: string; ru: string}> = {
  search: {en: 'Search', ru: 'Поиск'},
  notFound: {en: 'Nothing found', ru: 'Ничего не найдено'},
  previous: {en: 'Previous', ru: 'Назад'},
  next: {en: 'Next', ru: 'Далее'},
  navigation: {en: 'Navigation', ru: 'Навигация'},
  categories: {en: 'Categories', ru: 'Разделы'},
  breadcrumbs: {en: 'Breadcrumbs', ru: 'Путь к странице'},
  outline: {en: 'On this page', ru: 'На этой странице'},
  language: {en: 'Language', ru: 'Язык'},
  dark: {en: 'Dark theme', ru: 'Тёмная тема'},
  home: {en: 'Home', ru: 'Главная'},
  close: {en: 'Close', ru: 'Закрыть'},
  skip: {en: 'Skip to content', ru: 'Перейти к содержимому'},
  pageNotFound: {en: 'Page not found', ru: 'Страница не найдена'},
  'edit article': {en: 'Edit this page', ru: 'Редактировать страницу'},
  copy: {en: 'Copy', ru: 'Копировать'},
  copied: {en: 'Copied', ru: 'Скопировано'}
}

/** The default titles of tags. In English they are the plugin's own. */
const russianTitles: Titles = {
  note: 'Примечание',
  info: 'Информация',
  tip: 'Совет',
  important: 'Важно',
  warning: 'Предупреждение',
  caution: 'Осторожно',
  danger: 'Опасно',
  details: 'Подробнее',
  tab: 'Вкладка'
}

function isRussian(language: string): boolean {
  return /^ru(?![a-z])/.test(language)
}

export function titlesOf(language: string, labels: Map<string, string>): Partial<Titles> {
  const titles = Object.entries(russianTitles).map(([key, title]) => [
    key,
    labels.get(key) ?? (isRussian(language) ? title : undefined)
  ])
  return Object.fromEntries(titles.filter(([, title]) => title !== undefined))
}

export function defaultLabel(key: string, language: string): string | undefined {
  return Object.hasOwn(defaults, key) ? defaults[key]?.[isRussian(language) ? 'ru' : 'en'] : undefined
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
