import {join} from 'node:path'
import {type AnyTag, type TagRegistry, toSpec} from 'docara-tag-registry'
import type {InvalidTag} from 'docara-tag-registry/internal'
import type {ConfigWarning, Place} from '../core/loaded-config.js'
import {isFile} from '../files/paths.js'
import {allTags} from '../tags/all.js'
import {builtinTags} from '../tags/builtin.js'
import {Fault} from './fault.js'
import {codeExtensions} from './find.js'
import {findTagPath, isPath, readMarkdownTag, supportingTags, tagFilesAt} from './markdown-tags.js'
import type {Modules} from './modules.js'
import {findPlace, lineOfDefaultExport, lineOfItem, lineOfKey, lineOfString, lineOfType} from './places.js'
import type {Namespace} from './scope.js'
import type {Sources} from './sources.js'

export interface TagContext {
  /** The config, if it is what lists the tags. */
  file: string | undefined
  root: string
  sources: Sources
  modules: Modules
  hasReuse: boolean
}

/** An item of `tags`, with the file that its short name stands for. */
export interface Item {
  value: unknown
  name?: string
  file?: string | undefined
  exports?: Namespace
  isMarkdown?: boolean
}

const tagFolder = 'source/helpers/CustomTags'

const builtinTypes = new Map([
  ['ExampleTag', 'example'],
  ['ListWrap', 'links'],
  ['Folders', 'folders'],
  ['ResponsiveTags', 'rtags']
])

function fileOfName(name: string, {root, sources}: TagContext): string | undefined {
  return sources.find(codeExtensions.map((extension) => join(root, tagFolder, name + extension)))
}

function placeOfList({file, root, sources}: TagContext): Place {
  const text = sources.texts.get(file ?? '') ?? ''
  return {file: file ?? root, line: lineOfKey(text, 'tags') || lineOfDefaultExport(text)}
}

/** All shipped tags, if the project overrides a built-in one with a file, as the site builder lets it. */
export function overriddenBuiltins(context: TagContext): unknown[] | undefined {
  const names = [...builtinTypes.keys()]
  const others = allTags.filter(({type}) => ![...builtinTypes.values()].includes(type))
  return names.some((name) => fileOfName(name, context)) ? [...names, ...others] : undefined
}

export function itemsOf(tags: unknown, context: TagContext): Item[] {
  const list = typeof Object(tags).getSpecs === 'function' ? (tags as TagRegistry).getSpecs() : tags
  if (!Array.isArray(list)) throw new Fault(placeOfList(context), '"tags" must be a list.')
  const items = Array.from(list).flatMap((value: unknown): Item | Item[] => {
    if (typeof value !== 'string') return {value}
    // PHP names a class with its namespace.
    const name = value.slice(value.lastIndexOf('\\') + 1)
    const type = builtinTypes.get(name)
    const file = fileOfName(name, context)
    return (!file && markdownItems(value, context)) || {name, file, value: builtinTags.find((tag) => tag.type === type)}
  })
  // A writer who names a folder means to add to the shipped tags.
  const hasOnlyPaths = list.length > 0 && items.every(({isMarkdown}) => isMarkdown)
  const added = [...(hasOnlyPaths ? allTags : []), ...(items.some(({isMarkdown}) => isMarkdown) ? supportingTags : [])]
  return [...items, ...added.map((value) => ({value}))]
}

/** Nothing if `name` is no path. */
function markdownItems(name: string, context: TagContext): Item[] | undefined {
  const {root, sources, hasReuse} = context
  const path = isPath(name) || name.includes('/') ? findTagPath(name, root, sources) : undefined
  if (!path && !isPath(name)) return undefined
  const place =
    findPlace(sources.texts, (text) => lineOfString(text, name, lineOfKey(text, 'tags'))) ?? placeOfList(context)
  if (!path) throw new Fault(place, `There is no file or folder "${name}".`)
  if (!hasReuse) throw new Fault(place, `The tags in "${name}" are written in Markdown, which needs "reuse: true".`)
  return tagFilesAt(path, sources).map((file) => ({value: readMarkdownTag(file, sources), isMarkdown: true}))
}

function missingReason(name: string, root: string): string {
  const advice = isFile(join(root, tagFolder, `${name}.php`)) ? `PHP is not run: port ${name}.php to` : 'Expected'
  return `The tag "${name}" was not found. ${advice} ${tagFolder}/${name}.ts.`
}

function placeOfItem(items: Item[], index: number, context: TagContext): Place | undefined {
  const {file, sources} = context
  if (!file) return undefined
  const name = items[index]?.name
  // A short name is listed in the config, or in a file that it imports.
  const lineOfName = (text: string): number => lineOfString(text, name ?? '', lineOfKey(text, 'tags'))
  if (name !== undefined) return findPlace(sources.texts, lineOfName) ?? placeOfList(context)
  const line = lineOfItem(sources.texts.get(file) ?? '', index, items.length)
  return line ? {file, line} : placeOfList(context)
}

function checkedTag(items: Item[], index: number, context: TagContext): AnyTag {
  const {value, name = '', file, exports} = items[index] as Item
  const {texts} = context.sources
  let tag = exports ? (exports.default ?? exports[name]) : value
  if (file && !tag) throw new Fault({file, line: 1}, `Export the tag as the default, or as "${name}".`)
  try {
    if (typeof tag === 'function') tag = Reflect.construct(tag, [])
    toSpec(tag as AnyTag)
    return tag as AnyTag
  } catch (error) {
    const {field}: InvalidTag = Object(error)
    const text = texts.get(file ?? '') ?? ''
    const lineOfTag = (source: string): number => lineOfType(source, String(Object(tag).type), field)
    const place =
      findPlace(file ? [[file, text], ...texts] : texts, lineOfTag) ??
      (file ? {file, line: lineOfDefaultExport(text)} : (placeOfItem(items, index, context) ?? placeOfList(context)))
    throw context.modules.toFault(error, place)
  }
}

/** Checks the items, whose files have been loaded. Of two tags with one type, the first wins. */
export function tagsOf(items: Item[], context: TagContext): {tags: AnyTag[]; warnings: ConfigWarning[]} {
  const byType = new Map<string, AnyTag>()
  const warnings: ConfigWarning[] = []
  for (const [index, {name, file, value}] of items.entries()) {
    const warn = (ruleId: ConfigWarning['ruleId'], reason: string, type?: string): void => {
      // `[mine, ...allTags]` is common, and not worth a parse at each load.
      const place = name === undefined ? (context.file ? placeOfList(context) : {}) : placeOfItem(items, index, context)
      warnings.push({ruleId, reason, ...place, ...(name !== undefined && {name}), ...(type && {type})})
    }
    if (name !== undefined && !file && !value) {
      warn('missing-tag', missingReason(name, context.root))
      continue
    }
    const tag = checkedTag(items, index, context)
    if (!byType.has(tag.type)) byType.set(tag.type, tag)
    else warn('duplicate-tag', `The tag type "${tag.type}" is registered twice. The first one is used.`, tag.type)
  }
  return {tags: [...byType.values()], warnings}
}
