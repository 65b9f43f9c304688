// Names the settings of `config.php` that Docara acts on and the builder does not.
import {existsSync} from 'node:fs'
import {join, resolve} from 'node:path'
import type {SiteConfig} from '../config/load.js'
import {readPhpConfig} from '../config/php-config.js'
import {Problems} from '../problems.js'
import {readText} from '../read/text.js'
import {toBoolean} from '../read/values.js'
import type {Sources} from '../site/sources.js'

/** The closures that come with Docara's theme. Ours has `nav` and `label` in their place. */
const themeHelpers = `getNavItems getMenu generateBreadcrumbs getJsTranslations isHome locale gitHubUrl isActive
  isActiveParent translate getTest`.split(/\s+/)

/** Whether our theme shows each part of Docara's `layout` tree. */
const shownParts: Record<string, boolean> = {
  header: true,
  logo: true,
  topMenu: true,
  search: true,
  asideLeft: true,
  menu: true,
  asideRight: true,
  navigation: true,
  innerContent: true,
  outerContent: false,
  tools: false,
  footer: false
}

const layoutAdvice =
  'Override the templates in source/_core instead: see remark-docara-tags/docs/site-builder/templates.md.'

function changesLayout(tree: unknown): boolean {
  if (!tree || typeof tree !== 'object') return false
  return Object.entries(tree).some(
    ([name, part]) => Object(part).enabled === !(shownParts[name] ?? Object(part).enabled) || changesLayout(part)
  )
}

function reportUnread({written, source}: SiteConfig, {templates}: Sources, problems: Problems): void {
  if (written.unread.length === 0) return
  const texts = templates.map((path) => new Problems().attempt({file: path}, () => readText(join(source, path))))
  const used = new Set(texts.join(' ').match(/(?<=\bpage(?:\??\.|\[['"]))[\w-]+/g))
  const unused: string[] = []
  for (const {key, isClosure} of written.unread) {
    if (used.has(key) || (isClosure && !themeHelpers.includes(key))) {
      problems.warn(
        written.placeOf(key),
        `The code in "${key}" is not run. Port it to "variables" in docara.config.ts.`
      )
    } else unused.push(key)
  }
  if (unused[0]) problems.inform(written.placeOf(unused[0]), `Not run, and read by no template: ${unused.join(', ')}.`)
}

/** `docara.config.ts` takes the place of `config.php`, and is not added to it. */
function reportLeftBehind({root, env, written: {values}, variables}: SiteConfig, problems: Problems): void {
  const old = readPhpConfig(root, env, new Problems())
  const keys = new Set([...Object.keys(old.values), ...Object.keys(Object(old.values.variables))])
  const [first, ...rest] = [...keys].filter((key) => key !== 'variables' && !(key in values || key in variables))
  if (!first) return
  const advice = 'Move them there, with your own keys under "variables", or delete this file.'
  const message = `This file is not read, because the site has a docara.config, which lacks ${[first, ...rest].join(', ')}.`
  problems.inform(old.placeOf(first), `${message} ${advice}`)
}

export function reportUnportedSettings(config: SiteConfig, sources: Sources, problems: Problems): void {
  const {root, variables, written, code} = config
  if (code?.loaded.file) {
    reportLeftBehind(config, problems)
    return
  }
  const isOn = (key: string): boolean => toBoolean(variables[key]) === true
  const warn = (key: string, advice: string): void =>
    problems.warn(written.placeOf(key), `"${key}" has no effect. ${advice}`)
  const inform = (key: string, text: string): void => problems.inform(written.placeOf(key), `"${key}" ${text}`)

  if (toBoolean(variables.pretty) === false) warn('pretty', 'Give a page a permalink such as "about.html" instead.')
  if (isOn('turbo')) warn('turbo', 'Load Turbo in source/_core/_partials/head.edge.')
  if (isOn('moduleCache')) warn('moduleCache', 'Pages get no bundles of their own.')
  for (const key of ['buildPath', 'build']) {
    const {source, destination} = Object(variables[key])
    if (source || destination || (key === 'buildPath' && variables[key]))
      warn(key, 'Sources are in "source"; choose the output with --out.')
  }
  if (changesLayout(variables.layout)) warn('layout', layoutAdvice)
  else if (Object(variables.layout).base) inform('layout', `is not read by the theme. ${layoutAdvice}`)
  if (typeof variables.lang_path === 'string' && existsSync(resolve(root, variables.lang_path))) {
    warn('lang_path', "Put each language's labels in a .lang.php or .lang.yaml in its folder.")
  }
  if (isOn('production')) inform('production', 'is only a variable: nothing is minified.')
  if (toBoolean(variables.cache) === false) inform('cache', 'has no effect: a cached build equals a fresh one.')
  if (variables.cachePath) inform('cachePath', 'has no effect: the cache is in the output folder.')
  if (variables.perPage) inform('perPage', 'is only a variable: pagination is not supported.')
  reportUnread(config, sources, problems)
}
