import {createRequire} from 'node:module'
import {lineAt} from 'docara-tag-registry/internal'
import type {Document, Node, Pair} from 'yaml'
import {maxNesting, maxYamlSize, tooDeep} from '../limits.js'
import {InputError, type Problems} from '../problems.js'
import {type Entry, keyedEntries, type Scalar, type Value} from './values.js'

let loaded: typeof import('yaml') | undefined

/** Loaded on first use: a cached build of a site with PHP settings parses no YAML. */
function library(): typeof import('yaml') {
  loaded ??= createRequire(import.meta.url)('yaml') as typeof import('yaml')
  return loaded
}

const plainLine = /^([a-z]\w*): (?!(?:true|false|null)$)([\p{L}_](?:[\p{L}\p{N} _.,()/-]*[\p{L}\p{N}.)])?)$/iu
const oddSpace = /(?! )\p{Zs}/gu
// What a line has before its value: the indentation, and dashes or a key.
const lineHead = /^\p{Zs}*(?:(?:-\p{Zs}+)+|(?:"[^"\n]*"|'[^'\n]*'|(?:[^#:\n]|:(?!\s))+):(?:(?! )\p{Zs}+)?)?/gmu

/** Most front matter is only `key: some words`, which needs no parser. Gives up on anything else. */
function plainEntries(text: string, firstLine: number): Entry[] | undefined {
  const entries = new Map<string, Entry>()
  for (const line of text.replace(/\n$/, '').split('\n')) {
    const [, key = '', value] = plainLine.exec(line) ?? []
    if (!value || entries.has(key)) return undefined
    entries.set(key, {key, value, line: firstLine + entries.size})
  }
  return [...entries.values()]
}

function parse(text: string, file: string, firstLine: number): Document {
  if (text.length > maxYamlSize) {
    throw new InputError(
      {file, line: firstLine},
      `This YAML has more than ${maxYamlSize} characters, which is the limit.`
    )
  }
  const {Composer, Lexer, Parser} = library()
  const parser = new Parser()
  const tokens = []
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme))
    // The stack also holds the document and a value.
    if (parser.stack.length > maxNesting + 2) {
      throw new InputError({file, line: lineAt(text, parser.offset) + firstLine - 1}, tooDeep('YAML values'))
    }
  }
  // The library's check of keys is quadratic.
  const [document, second] = new Composer({uniqueKeys: false}).compose([...tokens, ...parser.end()], true, text.length)
  if (!second) return document as Document
  throw new InputError(
    {file, line: lineAt(text, second.range[0]) + firstLine - 1},
    'Invalid YAML: a second document starts here.'
  )
}

/** Text that is pasted from a web page has no-break spaces, which YAML takes for letters. Offsets stay as they are. */
export function withPlainSpaces(text: string, file: string, firstLine = 1): string {
  if (text.search(oddSpace) < 0) return text
  const written = parse(text, file, firstLine)
  const isLiteral = new Uint8Array(text.length)
  library().visit(written, {
    Scalar(_, {type, range}): void {
      if (range && type !== 'PLAIN' && range[1] > range[0]) isLiteral.fill(1, range[0] + 1, range[1])
    }
  })
  const mended = text.replace(lineHead, (head: string, offset: number) =>
    isLiteral[offset] && !/^(?! )\p{Zs}/u.test(head)
      ? head
      : head.replace(/^[\p{Zs}-]*\p{Zs}|(?<=:)\p{Zs}+$/gu, (spaces) => spaces.replace(oddSpace, ' '))
  )
  return written.errors.length === 0 && parse(mended, file, firstLine).errors.length > 0 ? text : mended
}

function adviceOn(code: string, line: string): string {
  const [space] = line.match(oddSpace) ?? []
  const point = space?.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
  if (point) return ` The line holds U+${point}, which looks like a space but is none to YAML.`
  return code === 'BLOCK_AS_IMPLICIT_KEY' ? ' Put a value that holds ": " in quotes.' : ''
}

/** The keys and values of a YAML text that starts at `firstLine` of `file`. */
export function parseYaml(written: string, file: string, firstLine = 1, problems?: Problems): Entry[] {
  const plain = written.length <= maxYamlSize && plainEntries(written, firstLine)
  if (plain) return plain
  const yaml = library()
  const text = withPlainSpaces(written, file, firstLine)
  const lines = new yaml.LineCounter()
  for (const {index} of `\n${text}`.matchAll(/\n/g)) lines.addNewLine(index)
  const lineOf = (node: unknown): number => lines.linePos((node as Node | null)?.range?.[0] ?? 0).line + firstLine - 1
  const fail = (node: unknown, message: string): never => {
    throw new InputError({file, line: lineOf(node)}, message)
  }

  const {errors, contents} = parse(text, file, firstLine)
  if (errors[0]) {
    const line = lineAt(text, Math.min(errors[0].pos[0], text.trimEnd().length))
    const advice = adviceOn(errors[0].code, text.split('\n')[line - 1] ?? '')
    throw new InputError({file, line: line + firstLine - 1}, `Invalid YAML: ${errors[0].message}.${advice}`)
  }

  const anchors = new Map<string, {value: Value; size: number; height: number}>()
  let size = 0
  let deepest = 0

  function toValue(node: unknown, depth: number): Value {
    if (yaml.isAlias(node)) {
      const target = anchors.get(node.source) ?? fail(node, `Invalid YAML: cannot resolve *${node.source}.`)
      size += target.size
      deepest = Math.max(deepest, depth + target.height)
      if (size > maxYamlSize) fail(node, `Invalid YAML: its aliases multiply to more than ${maxYamlSize} values.`)
      return deepest > maxNesting ? fail(node, tooDeep('YAML values')) : target.value
    }
    const [sizeBefore, deepestBefore] = [size++, deepest]
    deepest = depth
    const value = yaml.isCollection(node)
      ? toEntries(node.items, depth + 1)
      : yaml.isScalar(node)
        ? (node.value as Scalar)
        : null
    const {anchor} = (node ?? {}) as Partial<Node>
    if (anchor) anchors.set(anchor, {value, size: size - sizeBefore, height: deepest - depth})
    deepest = Math.max(deepest, deepestBefore)
    return value
  }

  /** The entries that `<<: *base` or `<<: [*a, *b]` brings in. */
  function mergedBy({key}: Pair, value: Value): Entry[] | undefined {
    if (!yaml.isScalar(key) || key.type !== 'PLAIN' || key.source !== '<<' || !Array.isArray(value)) return undefined
    const entries = value.flatMap((entry) =>
      entry.key === undefined && Array.isArray(entry.value) ? entry.value : entry
    )
    return entries.every((entry) => entry.key !== undefined) ? entries : undefined
  }

  /** A comment is written with a space after its `#`. Without one, the rest of the line may be meant as text. */
  function reportCut(node: unknown): void {
    if (!yaml.isScalar(node) || node.type !== 'PLAIN' || (typeof node.value !== 'string' && node.source)) return
    const cut = /[ \t]*(#[^\s#].*)/y
    cut.lastIndex = node.range?.[1] ?? 0
    const [, rest] = cut.exec(text) ?? []
    const whole = JSON.stringify(`${node.source} ${rest}`.trim())
    const message = `To YAML, "${rest}" is a comment, so it is left out. To keep it, put the value in quotes: ${whole}.`
    if (rest) problems?.inform({file, line: lineOf(node)}, message)
  }

  function toEntries(items: unknown[], depth: number): Entry[] {
    const entries = new Map<unknown, Entry>()
    const ownKeys = new Set<string>()
    for (const item of items) {
      const [keyNode, node] = yaml.isPair(item) ? [item.key, item.value] : [undefined, item]
      if (keyNode) toValue(keyNode, depth)
      const value = toValue(node, depth)
      reportCut(node)
      const merged = yaml.isPair(item) ? mergedBy(item, value) : undefined
      for (const entry of merged ?? []) if (!entries.has(entry.key)) entries.set(entry.key, entry)
      if (merged) continue
      // The key as written: `01` and `1.10` name files.
      const key = yaml.isScalar(keyNode) ? (keyNode.source ?? String(keyNode.value)) : undefined
      if (key !== undefined && ownKeys.has(key)) fail(keyNode, `Invalid YAML: the key "${key}" stands twice.`)
      if (key !== undefined) ownKeys.add(key)
      const spelling = yaml.isScalar(node) && typeof node.value === 'number' ? node.source : undefined
      entries.set(key ?? entries.size, {key, value, spelling, line: lineOf(keyNode ?? node)})
    }
    return [...entries.values()]
  }

  return keyedEntries(toValue(contents, 0), file, firstLine)
}
