import {createRequire} from 'node:module'
import {lineAt, messageOf} from 'docara-tag-registry/internal'
import {findFrontMatter} from 'remark-docara-tags/internal-files'
import {maxNesting} from '../limits.js'
import type {Problems} from '../problems.js'
import {toPlain} from './values.js'
import {parseYaml} from './yaml.js'

export interface FrontMatter {
  data: Record<string, unknown>
  /** The line of each key. */
  lines: Record<string, number>
}

const textKeys = new Set<string | undefined>(['title', 'description', 'permalink'])
const opening = /^\s*(---|\+\+\+)(?:yaml|toml|json)?[^\S\n]*\n/
// Other generators' front matter: code, and JSON between semicolons or bare.
const foreign = /^\s*(?:---[a-z]+[ \t]*\n|;;;[ \t]*\n|\{[ \t]*\n\s*"\w+"\s*:)/

function readYaml(text: string, file: string, firstLine: number, problems: Problems): FrontMatter {
  const entries = (text && problems.attempt({file}, () => parseYaml(text, file, firstLine, problems))) || []
  return {
    data: Object.fromEntries(
      entries.map(({key, value, spelling}) => [key, (textKeys.has(key) && spelling) || toPlain(value)])
    ),
    lines: Object.fromEntries(entries.map(({key, line}) => [key, line]))
  }
}

function readToml(text: string, file: string, firstLine: number, problems: Problems): FrontMatter | undefined {
  const {parse}: typeof import('smol-toml') = createRequire(import.meta.url)('smol-toml')
  try {
    const keys = text.split('\n').map((line) => /^[\s["']*([\w-]+)/.exec(line)?.[1])
    // Through JSON, a date is text, as it is in YAML.
    const data = JSON.parse(JSON.stringify(parse(text, {maxDepth: maxNesting})))
    const lines = Object.fromEntries(keys.map((key, index) => [key, firstLine + index]).reverse())
    return {data, lines}
  } catch (error) {
    const line = firstLine + ((error as {line?: number}).line ?? 1) - 1
    const message = `${messageOf(error).split('\n')[0]}. This front matter is shown as text.`
    // Without a key, it may as well be prose between two lines of plus signs.
    if (/^\s*[\w"'.-]+\s*[=:]/m.test(text)) problems.warn({file, line}, message)
    return undefined
  }
}

/** Splits a page. `bodyLine` is the line of the file on which `body` starts. */
export function splitFrontMatter(
  text: string,
  file: string,
  problems: Problems
): {frontMatter: FrontMatter; body: string; bodyLine: number} {
  const [head = '', fence] = opening.exec(text) ?? []
  const found = head ? findFrontMatter(text) : undefined
  const read = found?.format === 'toml' ? readToml : readYaml
  const frontMatter = found && read(found.text, file, lineAt(text, found.start), problems)
  if (found && frontMatter) return {frontMatter, body: text.slice(found.end), bodyLine: lineAt(text, found.end)}

  const rest = text.slice(head.length)
  const place = {file, line: 1}
  if (fence === '---' && /^[\w-]+:/.test(rest)) problems.error(place, 'The front matter has no closing "---" line.')
  else if (fence === '+++' && !found && /^[\w-]+ *=/.test(rest)) {
    problems.warn(place, 'The front matter has no closing "+++" line, so it is shown as text.')
  } else if (!head && !file.endsWith('.edge') && foreign.test(text)) {
    problems.warn(place, 'This kind of front matter is shown as text. Write YAML between two "---" lines.')
  }
  return {frontMatter: {data: {}, lines: {}}, body: text, bodyLine: 1}
}
