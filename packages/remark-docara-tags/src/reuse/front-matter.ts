import type {Page} from 'docara-tag-registry'
import {isRecord} from 'docara-tag-registry/internal'
import type {VFile} from 'vfile'
import {pathOf, readText} from '../files/stored-page.js'
import {layered} from './variables.js'
import lazy from './yaml.cjs'

// After any comments it has a key, which tells it from text between two rules.
const startsWithKey = String.raw`(?=\1|(?:#.*\r?\n\s*)*(?:[\p{L}\d"'$_][^\r\n:=]*(?::\s|=)|\[[\w.]+\]\r?\n))`
const frontMatter = new RegExp(
  String.raw`^\uFEFF?(---|\+\+\+)[\t ]*\r?\n${startsWithKey}((?:.*\r?\n)*?)(?:\1|\.\.\.)[\t ]*(?=\r?\n|$)`,
  'u'
)

/** `text` with blank lines in place of its front matter, so that each line keeps its number. */
export function withoutFrontMatter(text: string): string {
  return text.replace(frontMatter, (whole) => whole.replace(/[^\n]/g, ''))
}

/** The page's front matter, over what its host has made of that. */
export function frontMatterOf(page: VFile, source: string = String(page)): Page['variables'] {
  const {matter, frontMatter: ofDocusaurus, astro} = page.data as Record<string, {frontmatter?: unknown} | undefined>
  const ofHost = [matter, ofDocusaurus, astro?.frontmatter].find(isRecord) ?? {}
  // Some hosts cut it off before they parse.
  const [, fence, yaml] = frontMatter.exec(source) ?? frontMatter.exec(readText(pathOf(page)) ?? '') ?? []
  return fence === '---' && yaml ? layered(ofHost, readYaml(yaml)) : ofHost
}

/** Numbers stay as they are written: the version `1.10` is not 1.1. Faults are for the host to report. */
function readYaml(text: string): Page['variables'] {
  // Loaded here, as most builds never ask for a variable.
  const {parseDocument, visit} = lazy.loadYaml()
  const document = parseDocument(text, {merge: true, uniqueKeys: false})
  visit(document, {
    Scalar(_, scalar) {
      if (typeof scalar.value === 'number' && String(scalar.value) !== scalar.source) scalar.value = scalar.source
    }
  })
  const data: unknown = document.errors.length > 0 ? undefined : document.toJS()
  return isRecord(data) ? data : {}
}
