import {createRequire} from 'node:module'
import type {Document, Node} from 'yaml'
import {InputError, messageOf} from '../problems.js'
import {type Entry, keyedEntries, type Scalar, type Value} from './data.js'
import {lineAt} from './text.js'

/** Loaded on first use: a cached build of a site with PHP settings parses no YAML. */
let yaml: typeof import('yaml')

const plainLine = /^([a-z]\w*): (?!(?:true|false|null)$)([\p{L}_](?:[\p{L}\p{N} _.,()/-]*[\p{L}\p{N}.)])?)$/iu

/** Most front matter is only `key: some words`, which needs no parser. Gives up on anything else. */
function plainEntries(text: string, firstLine: number): Entry[] | undefined {
  const entries: Entry[] = []
  for (const line of text.replace(/\n$/, '').split('\n')) {
    const [, key, value] = plainLine.exec(line) ?? []
    if (!value || entries.some((entry) => entry.key === key)) return undefined
    entries.push({key, value, line: firstLine + entries.length})
  }
  return entries
}

/** The keys and values of a YAML text that starts at `firstLine` of `file`. */
export function parseYaml(text: string, file: string, firstLine = 1): Entry[] {
  const plain = plainEntries(text, firstLine)
  if (plain) return plain
  yaml ??= createRequire(import.meta.url)('yaml')
  const lineOf = (offset = 0): number => lineAt(text, offset) + firstLine - 1
  const document: Document = yaml.parseDocument(text, {prettyErrors: false})
  const [error] = document.errors
  if (error) {
    const line = lineOf(Math.min(error.pos[0], text.trimEnd().length))
    const advice = error.code === 'BLOCK_AS_IMPLICIT_KEY' ? ' Put a value that holds ": " in quotes.' : ''
    throw new InputError({file, line}, `Invalid YAML: ${error.message}.${advice}`)
  }

  function toValue(node: unknown, ancestors: unknown[]): Value {
    if (yaml.isAlias(node)) {
      const target = node.resolve(document)
      if (target && !ancestors.includes(target)) return toValue(target, ancestors)
      throw new InputError({file, line: lineOf(node.range?.[0])}, `Invalid YAML: cannot resolve *${node.source}.`)
    }
    if (!yaml.isCollection(node)) return yaml.isScalar(node) ? (node.value as Scalar) : null
    return node.items.map((item) => {
      const [key, value] = yaml.isPair(item) ? [item.key, item.value] : [undefined, item]
      return {
        // The key as written: `01` and `1.10` name files.
        key: yaml.isScalar(key) ? (key.source ?? String(key.value)) : undefined,
        value: toValue(value, [...ancestors, node]),
        spelling: yaml.isScalar(value) && typeof value.value === 'number' ? value.source : undefined,
        line: lineOf(((key ?? value) as Node | null)?.range?.[0])
      }
    })
  }

  try {
    // The library's own conversion refuses aliases that multiply without end.
    if (text.includes('*')) document.toJS()
  } catch (error) {
    throw new InputError({file, line: lineOf(text.indexOf('*'))}, `Invalid YAML: ${messageOf(error)}.`)
  }
  return keyedEntries(toValue(document.contents, []), file, firstLine)
}
