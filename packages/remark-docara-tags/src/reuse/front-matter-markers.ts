// `!var` in front matter. Most hosts have read that before any plugin runs.
import type {Page} from 'docara-tag-registry'
import {isPlainObject} from 'docara-tag-registry/internal'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import type {VFile} from 'vfile'
import type {Expansion} from '../core/expansion-types.js'
import {addMessage} from '../core/messages.js'
import type {AnyNode} from '../core/nodes.js'
import {pageStateOf} from '../core/page-state.js'
import {pageAt} from '../core/tag-page.js'
import {loadYaml} from '../files/load-yaml.js'
import {fillIn} from './variables.js'

const firstLine = {start: {line: 1, column: 1}, end: {line: 1, column: 1}}
const hasMarker = (value: unknown): boolean => typeof value === 'string' && /(?<!\\)!var\[/.test(value)

/** Fills in the front matter of plain Markdown. Elsewhere, warns that it is left as it is. */
export function settleFrontMatter({tree, file, output}: Expansion): void {
  if (pageStateOf(file).fillsFrontMatter) return
  const [first]: AnyNode[] = tree.children
  const node = first?.type === 'yaml' && hasMarker(first.value) ? first : undefined
  if (node && output === 'markdown')
    return void Object.assign(node, {value: filledYaml(String(node.value), pageAt(node, file))})

  const {matter, frontMatter, astro} = file.data as Record<string, {frontmatter?: unknown} | undefined>
  if (!node && ![matter, frontMatter, astro?.frontmatter].some((data) => Object.values(data ?? {}).some(hasMarker)))
    return
  const reason = 'The host reads the front matter itself, so `!var` is not filled in there. Write the value out'
  addMessage(file, createMessage('tag-warning', reason, node?.position ?? firstLine))
}

/** A value may need quotes, so the YAML is written anew. */
function filledYaml(yaml: string, page: Page): string {
  const {parseDocument, visit} = loadYaml()
  const document = parseDocument(yaml)
  if (document.errors.length > 0) {
    page.warn('The front matter is no valid YAML, so `!var` is not filled in there. Put its value in quotes')
    return yaml
  }
  visit(document, {
    Scalar(_, scalar) {
      if (hasMarker(scalar.value)) scalar.value = fillIn(String(scalar.value), page)
    }
  })
  return document.toString({lineWidth: 0}).trimEnd()
}

/** `data` with its variables filled in, for a host that reads it after the page has been expanded. */
export function filledFrontMatter<Data>(data: Data, file: VFile, line = 1): Data {
  if (!pageStateOf(file).reader) return data
  if (hasMarker(data)) {
    const point = {line, column: 1}
    return fillIn(String(data), pageAt({type: 'yaml', position: {start: point, end: point}}, file)) as Data
  }
  if (Array.isArray(data)) return data.map((item) => filledFrontMatter(item, file, line)) as Data
  if (!isPlainObject(data)) return data
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, filledFrontMatter(value, file, line)])
  ) as Data
}
