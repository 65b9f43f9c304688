// Expands a page as a build does, but goes on after a tag that fails.
import type {Page, TagSpec} from 'docara-tag-registry'
import {isThenable, readsOwnMarker, type Settings} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import {anyMarker, expandTags, layered, PageReader, placedCopy, reuseTags} from 'remark-docara-tags/internal-editor'
import {VFile} from 'vfile'
import type {EditedPage} from '../page/page.js'
import {bomLength, type Dialect, isTagMessage, parsePage, plainMarkdown} from '../page/parse.js'

export type Variables = Page['variables']
type Parse = Parameters<typeof expandTags>[0]['parse']

export interface Expanded {
  tree: Root
  /** Has the messages, and knows what was read. */
  file: VFile
  /** The page, and each text that came into it. */
  origins: PageReader['origins']['all']
}

interface ExpandOptions {
  /** Laid over the config's. */
  variables?: Variables
  /** Whether both sides of each `!if` stay. */
  allBranches?: boolean
}

// The plugin keeps the parts that a function has parsed, for as long as it gets the same function.
const parsers = new WeakMap<Settings, WeakMap<Dialect, Parse>>()

export function mayExpand({tags, text, home}: EditedPage): boolean {
  return tags.some(({spec}) => spec.expand) || (home?.reuse !== undefined && anyMarker.test(text))
}

export function fileOf({text, home}: EditedPage): VFile {
  return new VFile({path: home?.path, value: text.slice(bomLength(text))})
}

export function expand(page: EditedPage, {variables = {}, allBranches = false}: ExpandOptions = {}): Expanded {
  const file = fileOf(page)
  const tree = placedCopy(page.tree, page.settings.tags)
  const specs = page.settings.tags.getSpecs().map((spec) => forgiving(spec, allBranches))
  const byType = new Map(specs.map((spec) => [spec.type, spec]))
  const settings: Settings = {...page.settings, tags: {get: (type) => byType.get(type), getSpecs: () => specs}}
  const expansion = {tree, file, settings, source: String(file), parse: parserOf(page)}
  const reuse = page.home?.reuse
  const reader = reuse && new PageReader(expansion, {...reuse, variables: layered(reuse.variables, variables)})
  try {
    expandTags(expansion, reader && {tags: reuseTags, start: () => reader})
  } catch (error) {
    if (!isTagMessage(error)) throw error
    if (!file.messages.includes(error)) file.messages.push(error)
    tree.children = []
  }
  return {tree, file, origins: reader?.origins.all ?? []}
}

function forgiving(spec: TagSpec, allBranches: boolean): TagSpec {
  if (!spec.expand) return spec
  const keepsAll = allBranches && spec.type === 'if' && spec[readsOwnMarker]
  const expand: TagSpec['expand'] = (node, page) => {
    try {
      const result = keepsAll ? node.children : spec.expand?.(node, page)
      if (!isThenable(result)) return result
      // To wait would hold up every other feature, on every key.
      Promise.resolve(result).catch(() => {})
    } catch (error) {
      const failure = createMessage('expand-error', `\`!${node.name}\` failed`, node.position, error)
      page.file.messages.push(isTagMessage(error) ? error : failure)
    }
    return []
  }
  return {...spec, expand}
}

function parserOf({settings, dialect = plainMarkdown}: EditedPage): Parse {
  const byDialect = parsers.get(settings) ?? new WeakMap<Dialect, Parse>()
  const parse = byDialect.get(dialect) ?? ((source) => ({...parsePage(source, settings, dialect), source}))
  parsers.set(settings, byDialect.set(dialect, parse))
  return parse
}
