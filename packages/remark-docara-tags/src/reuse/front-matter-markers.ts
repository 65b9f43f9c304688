// `!var` and `!if` in front matter. Most hosts have read that before any plugin runs.
import type {Page} from 'docara-tag-registry'
import {isPlainObject} from 'docara-tag-registry/internal'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import {VFile} from 'vfile'
import type {Expansion} from '../core/expansion-types.js'
import {addMessage} from '../core/messages.js'
import type {AnyNode} from '../core/nodes.js'
import {pageStateOf} from '../core/page-state.js'
import {pageAt} from '../core/tag-page.js'
import {variableNamesIn} from '../core/variable-names.js'
import {loadYaml} from '../files/load-yaml.js'
import {resolveConditions, withoutLiterals} from './text-conditions.js'
import {fillIn, layered} from './variables.js'

const firstLine = {start: {line: 1, column: 1}, end: {line: 1, column: 1}}
// At the start of a value that has no quotes, YAML has taken `!if` for a tag of its own.
const hasCondition = (text: string): boolean =>
  text.includes('!endif') && /(?:!if\s|^[^\s=]+=).*!endif/s.test(withoutLiterals(text))
const hasMarker = (value: unknown): boolean =>
  typeof value === 'string' && (/(?<!\\)!var\[/.test(value) || hasCondition(value))

function withoutHidden(text: string, page: Page, node: AnyNode): string {
  return hasCondition(text) ? resolveConditions(text, page, node).trim() : text
}

function filled(text: string, node: AnyNode, file: VFile): string {
  const page = pageAt(node, file)
  const shown = withoutHidden(text, page, node)
  if (hasCondition(shown))
    page.warn('In front matter, `!if` needs one line and a value in quotes, so nothing is left out')
  return fillIn(shown, page)
}

/** Fills in the front matter of plain Markdown. Elsewhere, warns that it is left as it is. */
export function settleFrontMatter({tree, file, output}: Expansion): void {
  if (pageStateOf(file).fillsFrontMatter) return
  const [first]: AnyNode[] = tree.children
  const node = /^(?:yaml|toml)$/.test(first?.type ?? '') && hasMarker(first?.value) ? first : undefined
  if (node?.type === 'yaml' && output === 'markdown') return void Object.assign(node, {value: filledYaml(node, file)})

  const {matter, frontMatter, astro} = file.data as Record<string, {frontmatter?: unknown} | undefined>
  if (!node && ![matter, frontMatter, astro?.frontmatter].some((data) => Object.values(data ?? {}).some(hasMarker)))
    return
  const reason =
    'The host reads the front matter itself, so `!var` and `!if` show there as they are. Write the text out'
  addMessage(file, createMessage('tag-warning', reason, node?.position ?? firstLine))
}

/** A value may need quotes, so the YAML is written anew. */
function filledYaml(node: AnyNode, file: VFile): string {
  const yaml = String(node.value)
  const {parseDocument, visit} = loadYaml()
  const document = parseDocument(yaml)
  if (document.errors.length > 0) {
    pageAt(node, file).warn('The front matter is no valid YAML, so its markers stay. Put their values in quotes')
    return yaml
  }
  visit(document, {
    Scalar(_, scalar) {
      if (hasMarker(scalar.value)) scalar.value = filled(String(scalar.value), node, file)
    }
  })
  return document.toString({lineWidth: 0}).trimEnd()
}

/** `data` with its markers settled, for a host that reads it after the page has been expanded. */
export function filledFrontMatter<Data>(data: Data, file: VFile, line = 1): Data {
  const node = {type: 'yaml', position: {start: {line, column: 1}, end: {line, column: 1}}}
  return pageStateOf(file).reader ? changeMarked(data, (text) => filled(text, node, file)) : data
}

/** The page's variables: its front matter as it will show, over `others`. A fault is told where that is filled in. */
export function withFrontMatter(others: Page['variables'], matter: Page['variables'], file: VFile): Page['variables'] {
  const settled = new Map(Object.entries(matter))
  const waiting = new Set(settled.keys())
  const all = (): Page['variables'] => layered(others, Object.fromEntries(settled))
  const settle = (key: string): unknown => waiting.delete(key) && settled.set(key, changeMarked(matter[key], shown))
  for (const key of waiting) settle(key)
  return all()

  function shown(text: string): string {
    for (const name of variableNamesIn(text)) for (const key of [name, name.replace(/\..*/, '')]) settle(key)
    const page = {file, variables: all(), warn() {}}
    return fillIn(withoutHidden(text, {...page, file: new VFile()}, {type: 'yaml'}), page)
  }
}

/** Applies `change` to each text in `data` that has a marker. An alias in YAML may lead in a circle. */
function changeMarked<Data>(data: Data, change: (text: string) => string, around: unknown[] = []): Data {
  if (hasMarker(data)) return change(String(data)) as Data
  if (around.includes(data) || !(Array.isArray(data) || isPlainObject(data))) return data
  const inner = (value: unknown): unknown => changeMarked(value, change, [...around, data])
  if (Array.isArray(data)) return data.map(inner) as Data
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, inner(value)])) as Data
}
