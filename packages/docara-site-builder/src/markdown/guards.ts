// Refuses a page that passes a limit, as soon as it does.
import type {Nodes, Root} from 'mdast'
import type {Construct, Extension, TokenizeContext} from 'micromark-util-types'
import {bytesPerSign, maxMarks, maxNesting, tooDeep} from '../limits.js'
import {InputError, lineAt} from '../problems.js'

function refuse(line: number | undefined, message: string): never {
  throw new InputError({file: '', line}, message)
}

/** A construct that never matches, and only looks. */
function watcher(look: (context: TokenizeContext) => void): Construct[] {
  const tokenize: Construct['tokenize'] = function (_effects, _ok, nok) {
    look(this)
    return nok
  }
  return [{partial: true, tokenize}]
}

function on(characters: string, constructs: Construct[]): Record<number, Construct[]> {
  return Object.fromEntries([...characters].map((character) => [character.charCodeAt(0), constructs]))
}

const sign = /[\n>*~[\]`<|&\\!@{]|(?<![a-z\d])_|[-+.)](?=[ \t]+(?:[-+*>]|\d+[.)])[ \t])|www\.|:\/\//gi

function tooManySigns(line: number | undefined, limit: number, what: string): never {
  const advice = 'Split it, or raise "maxPageSize" in the config.'
  refuse(line, `This page has more than ${limit.toLocaleString('en')} ${what}, which is the limit. ${advice}`)
}

export function checkSigns(text: string, maxPageSize: number): void {
  const limit = Math.floor(maxPageSize / bytesPerSign)
  let count = 0
  for (const {index} of text.length > limit ? text.matchAll(sign) : []) {
    if (++count > limit) tooManySigns(lineAt(text, index), limit, 'lines and signs of markup')
  }
}

/** Watches one parse. */
export function createGuard(): Extension {
  const marks = new WeakMap<TokenizeContext, number>()
  const containers = {line: 0, offset: -1, count: 0}

  // A line's own markers are what can open thousands of levels in a few bytes.
  const container = watcher((context) => {
    const {line, offset} = context.now()
    if (offset === containers.offset) return
    Object.assign(containers, {line, offset, count: line === containers.line ? containers.count + 1 : 0})
    if (containers.count > maxNesting) refuse(line, tooDeep('Quotes and lists'))
  })
  const bracket = watcher((context) => {
    const open = context._labelStarts ?? []
    if (open.length >= maxNesting && open.filter(({_balanced}) => !_balanced).length >= maxNesting) {
      refuse(context.now().line, tooDeep('Brackets'))
    }
  })
  const mark = watcher((context) => {
    const count = (marks.get(context) ?? 0) + 1
    marks.set(context, count)
    if (count <= maxMarks) return
    refuse(
      context.now().line,
      `This paragraph has more than ${maxMarks} marks of emphasis, which is the limit. Split it.`
    )
  })
  return {document: on('>-+*0123456789[', container), text: {...on('[!', bracket), ...on('*_~', mark)}}
}

/** Nodes that are no level of their own: a list counts with its item, and a block of text not at all. */
const flatTypes = /^(?:root|listItem|paragraph|heading|table|tableRow|tableCell)$/

/** Refuses a tree that is too deep for the functions that walk it, or whose tables grow as their rows are filled up. */
export function checkTree(root: Root, maxPageSize: number): void {
  const maxCells = Math.floor(maxPageSize / bytesPerSign)
  let cells = 0
  const visit = (node: Nodes, outerDepth: number): void => {
    if (!('children' in node)) return
    const line = node.position?.start.line
    const depth = outerDepth + Number(!flatTypes.test(node.type))
    if (depth > maxNesting) refuse(line, tooDeep('Quotes, lists, tags and emphasis'))
    if (node.type === 'table') cells += node.children.length * (node.align?.length ?? 0)
    if (cells > maxCells) tooManySigns(line, maxCells, 'table cells')
    for (const child of node.children) visit(child, depth)
  }
  visit(root, 0)
}
