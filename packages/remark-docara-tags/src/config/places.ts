// Finds where something is written, for a message about it. A wrong guess costs no more than a wrong line.
import {lineAt} from 'docara-tag-registry/internal'
import type {Place} from '../core/loaded-config.js'

/** A word, a sign, or a string without its quotes. `parent` is the bracket that it stands in. */
type Token = {text: string; isString: boolean; line: number; parent: Token | undefined}

const tokenPattern = /\n|\/\/.*|\/\*[\s\S]*?\*\/|(['"])((?:\\.|[^\\\n])*?)\1|`([^`]*)`|([\w$]+|\.\.\.|\S)/g

function tokensOf(source: string): Token[] {
  const tokens: Token[] = []
  let parent: Token | undefined
  let line = 1
  for (const [all, , quoted, template, bare] of source.matchAll(tokenPattern)) {
    const text = bare ?? quoted ?? template
    if (bare && ')]}'.includes(bare)) parent = parent?.parent
    else if (text !== undefined) tokens.push({text, isString: !bare, line, parent})
    if (bare && '([{'.includes(bare)) parent = tokens.at(-1)
    line += all.split('\n').length - 1
  }
  return tokens
}

/** Where the first value of a member or variable `key` starts, or the first such that starts with `start`. */
function findValue(tokens: Token[], key: string, start?: string): Token | undefined {
  const isValue = (at: number): boolean => tokens[at - 2]?.text === key && /^[:=]$/.test(tokens[at - 1]?.text ?? '')
  return tokens.find(({text}, at) => isValue(at) && text === (start ?? text))
}

export const lineOfKey = (source: string, key: string): number => findValue(tokensOf(source), key)?.line ?? 0

export function lineOfDefaultExport(source: string): number {
  return lineAt(source, source.search(/^[ \t]*(?:export\s+default|module\.exports)\b/m))
}

/** The line of a string that is `value`, after any namespace of PHP; from `start` on if there is one there; or 0. */
export function lineOfString(source: string, value: string, start = 1): number {
  const found = tokensOf(source).filter(({isString, text}) => isString && `\\${text}`.endsWith(`\\${value}`))
  return (found.find(({line}) => line >= start) ?? found[0])?.line ?? 0
}

/** The first of the files in which `lineIn` finds a line. */
export function findPlace(texts: Iterable<[string, string]>, lineIn: (source: string) => number): Place | undefined {
  return Array.from(texts, ([file, source]) => ({file, line: lineIn(source)})).find(({line}) => line > 0)
}

/** The line where the tag of a type is defined, or its `field`; or 0. */
export function lineOfType(source: string, type: string, field: string | undefined): number {
  const tokens = tokensOf(source)
  const value = findValue(tokens, 'type', type)
  return value ? (tokens.find(({parent, text}) => parent === value.parent && text === field) ?? value).line : 0
}

/** The line of an item of `tags`, if the list is a literal that tells; or 0. */
export function lineOfItem(source: string, index: number, length: number): number {
  const tokens = tokensOf(source)
  const bracket = findValue(tokens, 'tags', '[')
  const inList = tokens.filter(({parent}) => bracket && parent === bracket)
  const items = inList.filter((_, at) => at === 0 || inList[at - 1]?.text === ',')
  // A spread stands for any number of tags, so the count is from an end that has none before the item.
  const fromEitherEnd = [items.slice(0, index + 1), items.toReversed().slice(0, length - index)]
  const counted = fromEitherEnd.find((part) => part.every(({text}) => text !== '...'))
  return (counted?.at(-1) ?? items.find(({text}) => text === '...'))?.line ?? 0
}
