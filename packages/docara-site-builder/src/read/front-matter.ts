import type {Problems} from '../problems.js'
import {toPlain} from './data.js'
import {lineAt} from './text.js'
import {parseYaml} from './yaml.js'

export interface FrontMatter {
  data: Record<string, unknown>
  /** The line of each key. */
  lines: Record<string, number>
}

const textKeys = new Set<string | undefined>(['title', 'description', 'permalink'])
const fenced = /^(\s*---[ \t]*\n)((?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/
const unclosed = /^\s*---[ \t]*\n[\w-]+:/

/** Splits a page. `bodyLine` is the line of the file on which `body` starts. */
export function splitFrontMatter(
  text: string,
  file: string,
  problems: Problems
): {frontMatter: FrontMatter; body: string; bodyLine: number} {
  const [whole = '', opening = '', yaml = ''] = fenced.exec(text) ?? []
  if (!whole && unclosed.test(text)) problems.error({file, line: 1}, 'The front matter has no closing "---" line.')
  const firstLine = lineAt(text, opening.length)
  const entries = (yaml && problems.attempt({file}, () => parseYaml(yaml, file, firstLine))) || []
  return {
    frontMatter: {
      data: Object.fromEntries(
        entries.map(({key, value, spelling}) => [key, (textKeys.has(key) && spelling) || toPlain(value)])
      ),
      lines: Object.fromEntries(entries.map(({key, line}) => [key, line]))
    },
    body: text.slice(whole.length),
    bodyLine: lineAt(text, whole.length)
  }
}
