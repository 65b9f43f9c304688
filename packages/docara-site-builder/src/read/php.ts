// Reads the array that a PHP file returns. The file is parsed, never run.
// A value may be a literal, a heredoc, an array, strings joined with `.`, `__DIR__`, `Name::class`, or a variable that
// is assigned above the `return`, even inside a string.
import {createRequire} from 'node:module'
import {messageOf} from 'docara-tag-registry/internal'
import type {Engine} from 'php-parser'
import {InputError} from '../problems.js'
import {decodeBytes, toPhpNumber, unescapeString} from './php-literals.js'
import type {PhpNode} from './php-node.js'
import {plainArray} from './plain-php.js'
import {code, type Entry, toText, type Value} from './values.js'

type Variables = Map<string | undefined, PhpNode | undefined>

let engine: Engine | undefined

/** Loaded on first use, as many sites have no PHP. */
function createEngine(): Engine {
  const created: Engine = new (createRequire(import.meta.url)('php-parser').Engine)({ast: {withPositions: true}})
  // Its own reads each escaped byte as a Latin-1 letter.
  Object.assign(created.parser, {resolve_special_chars: unescapeString})
  return created
}

export function phpStatements(text: string, file: string): PhpNode[] {
  try {
    engine ??= createEngine()
    const program = engine.parseCode(text, file) as unknown as PhpNode
    return (program.children ?? []).flatMap((node) => (node.kind === 'namespace' ? (node.children ?? []) : node))
  } catch (error) {
    const {lineNumber: line} = error as {lineNumber?: number}
    const reason = messageOf(error).replace(/^Parse Error : | on line \d+$/g, '')
    throw new InputError({file, line}, `Invalid PHP: ${reason}.`)
  }
}

function assign({left, right, operator, loc}: PhpNode, variables: Variables): void {
  let [target, outermost]: (PhpNode | undefined)[] = [left]
  while (target?.what) [target, outermost] = [target.what, target]
  const value = operator === '=' && right ? substitute(right, variables) : undefined
  const array = variables.get(target?.name)
  if (!outermost) variables.set(target?.name, value)
  else if (array?.kind === 'array') {
    // A change deeper in the array makes only that one item unknown.
    const item = {kind: 'entry', loc, key: outermost.offset, value: outermost === left ? value : undefined}
    variables.set(target?.name, {...array, assigned: [...(array.assigned ?? []), item]})
  } else variables.delete(target?.name)
}

/** The array node that a file returns, with the variables that were assigned before it put in their places. */
export function returnedArray(text: string, file: string): PhpNode {
  const variables: Variables = new Map()
  for (const {kind, expr, expression, loc} of phpStatements(text, file)) {
    if (expression?.kind === 'assign') {
      assign(expression, variables)
    } else if (kind === 'return') {
      const returned = expr && substitute(expr, variables)
      if (returned?.kind === 'array') return returned
      throw new InputError({file, line: loc.start.line}, 'Return a literal array here: PHP is parsed, never run.')
    }
  }
  throw new InputError({file, line: 1}, 'Expected "<?php return [...];" in this file.')
}

function substitute(node: PhpNode, variables: Variables): PhpNode {
  if (node.kind === 'variable') return variables.get(node.name) ?? node
  for (const item of node.items ?? []) {
    if (item.value) item.value = substitute(item.value as PhpNode, variables)
  }
  for (const side of node.kind === 'bin' ? (['left', 'right'] as const) : []) {
    node[side] &&= substitute(node[side], variables)
  }
  for (const part of node.kind === 'encapsed' ? (node.value as PhpNode[]) : []) {
    part.expression &&= substitute(part.expression, variables)
  }
  return node
}

function joined(parts: (PhpNode | undefined)[]): Value {
  const texts = parts.map((part) => toText(evaluate(part)))
  return texts.includes(undefined) ? code : decodeBytes(texts.join(''))
}

export function evaluate(node: PhpNode | undefined): Value {
  switch (node?.kind) {
    case 'string':
      return decodeBytes(node.value as string)
    case 'nowdoc':
    case 'boolean':
      return node.value as string | boolean
    case 'number':
      return toPhpNumber(String(node.value))
    case 'nullkeyword':
      return null
    case 'unary': {
      const operand = evaluate(node.what)
      if (typeof operand !== 'number') return code
      return node.type === '-' ? -operand : node.type === '+' ? operand : code
    }
    case 'bin':
      return node.type === '.' ? joined([node.left, node.right]) : code
    // A heredoc, or a string with variables in it. Backticks run a command.
    case 'encapsed':
      return node.type === 'shell' ? code : joined((node.value as PhpNode[]).map((part) => part.expression))
    case 'magic':
      return node.value === '__DIR__' ? '.' : code
    case 'staticlookup':
      return node.offset?.name === 'class' ? (node.what?.name ?? code) : code
    case 'array':
      return entriesOf(node)
    default:
      return code
  }
}

/** A key as PHP stores it. */
function keyOf(node: PhpNode): string | undefined {
  const key = evaluate(node)
  if (key === null) return ''
  return typeof key === 'boolean' || typeof key === 'number' ? String(Math.trunc(Number(key))) : toText(key)
}

function kindOfCode(node: PhpNode | undefined): Entry['code'] {
  const requires = node?.kind === 'include' ? toText(evaluate(node.target)) : undefined
  return {isClosure: node?.kind === 'closure' || node?.kind === 'arrowfunc', requires}
}

function entriesOf(array: PhpNode): Entry[] {
  // As in PHP, a repeated key keeps its first place and its last value.
  const entries = new Map<string | PhpNode, Entry>()
  let next: number | undefined
  for (const item of [...(array.items ?? []), ...(array.assigned ?? [])]) {
    const key = item.key ? keyOf(item.key) : undefined
    const isLiteral = !item.unpack && (!item.key || key !== undefined)
    const value = isLiteral ? evaluate(item.value as PhpNode) : code
    const entry: Entry = {key, value, line: item.loc.start.line}
    if (value === code) entry.code = kindOfCode(item.value as PhpNode | undefined)
    if (!item.key) entry.index = next ?? 0
    const slot = key ?? entry.index?.toString()
    if (slot && /^(?:0|-?[1-9]\d*)$/.test(slot)) next = Math.max(next ?? -Infinity, Number(slot) + 1)
    entries.set(slot ?? item, entry)
  }
  return [...entries.values()]
}

export function parsePhp(text: string, file: string): Entry[] {
  return entriesOf(plainArray(text) ?? returnedArray(text, file))
}
