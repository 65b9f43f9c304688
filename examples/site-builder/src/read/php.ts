// Reads the array that a PHP file returns. The file is parsed, never run.
import {Engine} from 'php-parser'
import {InputError, messageOf} from '../problems.js'
import {code, type Entry, toText, type Value} from './data.js'

interface Position {
  line: number
  offset: number
}

/** The parts of php-parser's nodes that data files use. Its own types do not narrow by `kind`. */
export interface PhpNode {
  kind: string
  loc: {start: Position; end: Position}
  name?: string
  type?: string
  operator?: string
  value?: PhpNode | string | boolean
  key?: PhpNode | null
  unpack?: boolean
  items?: PhpNode[]
  children?: PhpNode[]
  expr?: PhpNode | null
  expression?: PhpNode
  left?: PhpNode
  right?: PhpNode
  what?: PhpNode
  offset?: PhpNode
}

type Variables = Map<string | undefined, PhpNode | undefined>

const engine = new Engine({ast: {withPositions: true}})

function parse(text: string, file: string): PhpNode[] {
  try {
    const program = engine.parseCode(text, file) as unknown as PhpNode
    return (program.children ?? []).flatMap((node) => (node.kind === 'namespace' ? (node.children ?? []) : node))
  } catch (error) {
    const {lineNumber: line} = error as {lineNumber?: number}
    const reason = messageOf(error).replace(/^Parse Error : | on line \d+$/g, '')
    throw new InputError({file, line}, `Invalid PHP: ${reason}.`)
  }
}

/** The array node that a file returns, with variables that were assigned once before it put in their places. */
export function returnedArray(text: string, file: string): PhpNode {
  const variables: Variables = new Map()
  for (const {kind, expr, expression, loc} of parse(text, file)) {
    if (expression?.kind === 'assign' && expression.left) {
      let target = expression.left
      while (target.what) target = target.what
      const isWhole = target === expression.left && expression.operator === '='
      variables.set(target.name, isWhole && expression.right ? substitute(expression.right, variables) : undefined)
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
    if (typeof item.value === 'object') item.value = substitute(item.value, variables)
  }
  return node
}

export function evaluate(node: PhpNode | undefined): Value {
  switch (node?.kind) {
    case 'string':
    case 'nowdoc':
    case 'boolean':
      return node.value as string | boolean
    case 'number':
      return Number(String(node.value).replaceAll('_', ''))
    case 'nullkeyword':
      return null
    case 'unary': {
      const operand = evaluate(node.what)
      return node.type === '-' && typeof operand === 'number' ? -operand : code
    }
    case 'bin': {
      const [left, right] = [toText(evaluate(node.left)), toText(evaluate(node.right))]
      return node.type === '.' && left !== undefined && right !== undefined ? left + right : code
    }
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

function entriesOf(array: PhpNode): Entry[] {
  // As in PHP, a repeated key keeps its first place and its last value.
  const entries = new Map<string | PhpNode, Entry>()
  for (const item of array.items ?? []) {
    const key = item.key ? toText(evaluate(item.key)) : undefined
    const isLiteral = !item.unpack && (!item.key || key !== undefined)
    const value = isLiteral ? evaluate(item.value as PhpNode) : code
    entries.set(key ?? item, {key, value, line: item.loc.start.line})
  }
  return [...entries.values()]
}

export function parsePhp(text: string, file: string): Entry[] {
  return entriesOf(returnedArray(text, file))
}
