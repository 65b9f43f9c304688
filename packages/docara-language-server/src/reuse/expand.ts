// Hands a page of the editor to the plugin's own checking.
import type {Page} from 'docara-tag-registry'
import type {Settings} from 'docara-tag-registry/internal'
import {type Expanded, expandForgiving, layered, type Trial} from 'remark-docara-tags/internal-editor'
import {VFile} from 'vfile'
import type {EditedPage} from '../page/page.js'
import {bomLength, type Dialect, parsePage, plainMarkdown} from '../page/parse.js'

export type Variables = Page['variables']
type Parse = Trial['parse']

// The plugin keeps the parts that a function has parsed, for as long as it gets the same function.
const parsers = new WeakMap<Settings, WeakMap<Dialect, Parse>>()

export function fileOf({text, home}: EditedPage): VFile {
  return new VFile({path: home?.path, value: text.slice(bomLength(text))})
}

/** `variables` are laid over the config's. Nothing waits, as that would hold up every other feature on every key. */
export function trialOf(page: EditedPage, variables: Variables): Trial {
  const {tree, settings, home} = page
  const file = fileOf(page)
  const reuse = home?.reuse && {...home.reuse, variables: layered(home.reuse.variables, variables)}
  return {tree, file, settings, source: String(file), parse: parserOf(page), reuse}
}

export function expandAllEditions(page: EditedPage, variables: Variables): Expanded {
  return expandForgiving({...trialOf(page, variables), isEveryEdition: true}) as Expanded
}

function parserOf({settings, dialect = plainMarkdown}: EditedPage): Parse {
  const byDialect = parsers.get(settings) ?? new WeakMap<Dialect, Parse>()
  const parse = byDialect.get(dialect) ?? ((source) => ({...parsePage(source, settings, dialect), source}))
  parsers.set(settings, byDialect.set(dialect, parse))
  return parse
}
