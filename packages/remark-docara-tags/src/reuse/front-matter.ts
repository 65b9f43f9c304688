import type {Page} from 'docara-tag-registry'
import {isRecord, lineAt} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import type {VFile} from 'vfile'
import {attempt} from '../core/attempt.js'
import {addMessage} from '../core/messages.js'
import {withLineFeeds} from '../files/decode.js'
import {pathOf, readText} from '../files/stored-page.js'
import {loadYaml} from './load-yaml.js'
import {layered} from './variables.js'

// A host without the syntax leaves a part's front matter to us. Its first key tells it from text between two rules.
const startsWithKey = String.raw`(?=\1|(?:#.*\r?\n\s*)*(?:[\p{L}\d"'$_][^\r\n:=]*(?::\s|=)|\[[\w.]+\]\r?\n))`
const inPart = new RegExp(
  String.raw`^\uFEFF?(---|\+\+\+)[\t ]*\r?\n${startsWithKey}((?:.*\r?\n)*?)(?:\1|\.\.\.)[\t ]*(?=\r?\n|$)`,
  'u'
)

// remark-frontmatter's rule. Some hosts also take blank lines before it, and `...` for its end.
const inPage = /^\uFEFF?(\s*)---(?:yaml)?[\t ]*\n((?:.*\n)*?)(?:---|\.\.\.)[\t ]*(?:\n|$)/

/** The YAML at the start of a page. */
interface Found {
  yaml: string
  /** The line of its first fence, if the parser has had it as front matter. */
  line?: number | undefined
  /** Whether the host has taken it for front matter. Else it may be text between two rules. */
  isSure: boolean
}

/** `text` with blank lines in place of its front matter, so that each line keeps its number. */
export function withoutFrontMatter(text: string): string {
  return text.replace(inPart, (whole) => whole.replace(/[^\n]/g, ''))
}

/** The page's front matter, over what its host has made of that. `source` and `tree` are what was parsed. */
export function frontMatterOf(page: VFile, source: string = String(page), tree?: Root): Page['variables'] {
  const {matter, frontMatter: ofDocusaurus, astro} = page.data as Record<string, {frontmatter?: unknown} | undefined>
  const ofHost = [matter, ofDocusaurus, astro?.frontmatter].find(isRecord)
  const found = find(page, source, tree)
  if (!found?.yaml) return ofHost ?? {}

  const {data, fault} = readYaml(found.yaml)
  if (!fault) return layered(ofHost ?? {}, data)
  // The host has read it in a way of its own, or it is prose.
  if (ofHost || !(found.isSure || inPart.test(source))) return ofHost ?? {}
  const line = (found.line ?? 0) + fault.line
  const reason = `The front matter is no valid YAML, so each key is read by itself. Line ${fault.line + 1}: ${fault.reason}`
  addMessage(page, createMessage('invalid-front-matter', reason, found.line ? {line, column: 1} : undefined))
  return readEachKey(found.yaml)
}

function find(page: VFile, source: string, tree: Root | undefined): Found | undefined {
  const node = tree?.children[0]
  if (node?.type === 'yaml') return {yaml: withLineFeeds(node.value), line: node.position?.start.line, isSure: true}
  const parsed = withLineFeeds(source)
  const [, lead, yaml] = inPage.exec(parsed) ?? []
  if (yaml !== undefined && !lead) return {yaml, line: 1, isSure: false}
  // Some hosts cut it off before they parse.
  const [whole = '', , cut] = inPage.exec(withLineFeeds(readText(pathOf(page)) ?? '')) ?? []
  return cut === undefined || parsed.startsWith(whole) ? undefined : {yaml: cut, isSure: true}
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
