import type {Page} from 'docara-tag-registry'
import {isRecord, lineAt} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import type {VFile} from 'vfile'
import {attempt} from '../core/attempt.js'
import {addMessage} from '../core/messages.js'
import type {AnyNode} from '../core/nodes.js'
import {withLineFeeds} from '../files/decode.js'
import {type Fenced, findFrontMatter} from '../files/front-matter.js'
import {loadYaml} from '../files/load-yaml.js'
import {pathOf, readText} from '../files/stored-page.js'
import {layered} from './variables.js'

/** Tells front matter that is no valid YAML from prose between two rules. */
const startsWithKey = /^(?:$|(?:#.*\n\s*)*(?:[\p{L}\d"'$_][^\n:=]*(?::\s|=)|\[[\w.]+\]\n))/u

/** The front matter at the start of a page. */
interface Found extends Pick<Fenced, 'format' | 'text'> {
  /** The line of its first fence, if the parser has had it as front matter. */
  line?: number | undefined
  /** Whether the host has taken it for front matter. Else it may be text between two rules. */
  isSure: boolean
}

/** A part's text with blank lines in place of its front matter, so that each line keeps its number. */
export function withoutFrontMatter(part: string): string {
  const found = findFrontMatter(part)
  if (!found || found.isLate) return part
  const isData = startsWithKey.test(found.text) || Object.keys(readYaml(found.text).data).length > 0
  return isData ? part.slice(0, found.end).replace(/[^\n]/g, '') + part.slice(found.end) : part
}

/** The page's front matter, over what its host has made of that. `source` and `tree` are what was parsed. */
export function frontMatterOf(page: VFile, source: string = String(page), tree?: Root): Page['variables'] {
  const {matter, frontMatter: ofDocusaurus, astro} = page.data as Record<string, {frontmatter?: unknown} | undefined>
  const ofHost = [matter, ofDocusaurus, astro?.frontmatter].find(isRecord)
  const found = find(page, source, tree)
  if (!found?.text || (ofHost && found.format === 'toml')) return ofHost ?? {}

  const yaml = found.format === 'toml' ? tomlAsYaml(found.text) : found.text
  const {data, fault} = readYaml(yaml)
  if (!fault) return layered(ofHost ?? {}, data)
  // The host has read it in a way of its own, or it is prose.
  if (ofHost || !(found.isSure || startsWithKey.test(yaml))) return ofHost ?? {}
  const line = (found.line ?? 0) + fault.line
  const reason = `The front matter is no valid YAML, so each key is read by itself. Line ${fault.line + 1}: ${fault.reason}`
  addMessage(page, createMessage('invalid-front-matter', reason, found.line ? {line, column: 1} : undefined))
  return readEachKey(yaml)
}

function find(page: VFile, source: string, tree: Root | undefined): Found | undefined {
  const {type, value, position}: Partial<AnyNode> = tree?.children[0] ?? {}
  if (type === 'yaml' || type === 'toml') {
    return {format: type, text: withLineFeeds(String(value)), line: position?.start.line, isSure: true}
  }
  const parsed = withLineFeeds(source)
  const own = findFrontMatter(parsed)
  if (own && !own.isLate) return {...own, line: 1, isSure: false}
  // Some hosts cut it off before they parse.
  const stored = withLineFeeds(readText(pathOf(page)) ?? '').replace(/^\uFEFF/, '')
  const cut = findFrontMatter(stored)
  return cut && !parsed.startsWith(stored.slice(0, cut.end)) ? {...cut, isSure: true} : undefined
}

/** For a host that takes TOML and leaves it unread. Its strings, numbers and lists are written as YAML's are. */
function tomlAsYaml(toml: string): string {
  let table = ''
  return toml.replace(/^[\t ]*(?:\[+([\w.-]+)\]+[\t ]*$|"?([\w.-]+)"?[\t ]*=)/gm, (_, name?: string, key?: string) => {
    if (name) table = `${name}.`
    return key ? `${table}${key}: ` : ''
  })
}

/** Numbers stay as they are written: the version `1.10` is not 1.1. */
function readYaml(text: string): {data: Page['variables']; fault?: {line: number; reason: string}} {
  const {parseDocument, visit} = loadYaml()
  const document = parseDocument(text, {merge: true, uniqueKeys: false, prettyErrors: false})
  const [error] = document.errors
  if (error) return {data: {}, fault: {line: lineAt(text, error.pos[0]), reason: error.message}}
  visit(document, {
    Scalar(_, scalar) {
      if (typeof scalar.value === 'number' && String(scalar.value) !== scalar.source) scalar.value = scalar.source
    }
  })
  // An alias that leads nowhere is only found now.
  const data: unknown = attempt(() => ({value: document.toJS()}))
  if (!isRecord(data)) return {data: {}, fault: {line: 1, reason: 'An alias cannot be resolved'}}
  return {data: isRecord(data.value) ? data.value : {}}
}

/** One key's fault must not let the config's value win for another. The key at fault is its text. */
function readEachKey(text: string): Page['variables'] {
  const entries = text.split(/\n(?=[^\s#-])/).flatMap((entry): [string, unknown][] => {
    const {data, fault} = readYaml(entry)
    const [, key, value] = /^([^\s:#]+):[\t ]*(.*)/.exec(entry) ?? []
    return fault ? (key ? [[key, value]] : []) : Object.entries(data)
  })
  return Object.fromEntries(entries)
}
