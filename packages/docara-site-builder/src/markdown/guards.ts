// Refuses a page that passes a limit, as soon as it does.

import {lineAt} from 'docara-tag-registry/internal'
import type {Nodes, Root} from 'mdast'
import type {Code, Construct, Effects, Extension, State, TokenizeContext} from 'micromark-util-types'
import {offsetOverLimit} from 'remark-docara-tags/internal'
import {bytesPerSign, maxMarks, maxNesting, maxRereads, tooDeep} from '../limits.js'
import {InputError} from '../problems.js'

function refuse(line: number | undefined, message: string): never {
  throw new InputError({file: '', line}, message)
}

/** A watcher is tried only where another construct is. Trying those anywhere else would change what they match. */
const never = (): boolean => false

/** A construct that never matches, and only looks. */
function watcher(look: (context: TokenizeContext, effects: Effects) => void): Construct[] {
  const tokenize: Construct['tokenize'] = function (effects, _ok, nok) {
    look(this, effects)
    return nok
  }
  return [{partial: true, previous: never, tokenize}]
}

function on(characters: string, constructs: Construct[]): Record<number, Construct[]> {
  return Object.fromEntries([...characters].map((character) => [character.charCodeAt(0), constructs]))
}

function tooManySigns(line: number | undefined, limit: number, what: string): never {
  const advice = 'Split it, or raise "maxPageSize" in the config.'
  refuse(line, `This page has more than ${limit.toLocaleString('en')} ${what}, which is the limit. ${advice}`)
}

export function checkSigns(text: string, maxPageSize: number): void {
  const limit = Math.floor(maxPageSize / bytesPerSign)
  const offset = offsetOverLimit(text, limit)
  if (offset !== undefined) tooManySigns(lineAt(text, offset), limit, 'lines and signs of markup')
}

const levelTypes = /^(?:blockQuotePrefix|listItemPrefix|listItemIndent|gfmFootnoteDefinition(?:Indent)?)$/

/** A line can open thousands of levels in a few bytes, so this does not wait for the tree. */
function watchContainers(text: string): Construct[] {
  // At each of these markers, micromark would read the rest of the line to see if it is a rule.
  const manyMarkers = new RegExp(String.raw`(?=(?:[-*](?: {1,4}|\t)){${maxNesting + 1}})(?!(?:[- \t]*|[* \t]*)$)`, 'my')
  return watcher((context) => {
    const {line, column, offset} = context.now()
    manyMarkers.lastIndex = offset
    if (manyMarkers.test(text)) refuse(line, tooDeep('Quotes and lists'))
    if (column <= maxNesting) return
    const start = context.events.findLastIndex(([, {type}]) => type === 'chunkFlow' || type === 'lineEnding')
    const levels = context.events.slice(start + 1).filter(([kind, {type}]) => kind === 'enter' && levelTypes.test(type))
    if (levels.length > maxNesting) refuse(line, tooDeep('Quotes and lists'))
  })
}

function watchLazyLines(): Construct[] {
  const run = {line: 0, length: 0}
  return watcher((context) => {
    const {line} = context.now()
    if (line !== run.line) Object.assign(run, {line, length: context.parser.lazy[line - 1] ? run.length + 1 : 0})
    if (run.length <= maxMarks) return
    refuse(
      line,
      `More than ${maxMarks} lines go on with a quote or list item without its ">" or indent, which is the limit.`
    )
  })
}

function watchBrackets(): Construct[] {
  return watcher((context) => {
    const open = context._labelStarts ?? []
    if (open.length >= maxNesting && open.filter(({_balanced}) => !_balanced).length >= maxNesting) {
      refuse(context.now().line, tooDeep('Brackets'))
    }
  })
}

const isLetter = (code: Code): boolean => code !== null && code > 0 && /[\p{L}\p{N}]/u.test(String.fromCharCode(code))

/** `*` and `**` are one mark each. An underscore inside a word is none. */
function watchEmphasis(): Construct[] {
  const counts = new WeakMap<TokenizeContext, number>()
  const tokenize: Construct['tokenize'] = function (effects, _ok, nok) {
    const followsLetter = isLetter(this.previous)
    let length = 0
    const inRun = (code: Code): State | undefined => {
      if (length === 0 || code === this.previous) {
        length++
        effects.consume(code)
        return inRun
      }
      const isInWord = this.previous === '_'.charCodeAt(0) && followsLetter && isLetter(code)
      const count = (counts.get(this) ?? 0) + (isInWord ? 0 : Math.ceil(length / 2))
      counts.set(this, count)
      if (count <= maxMarks) return nok(code)
      refuse(
        this.now().line,
        `This paragraph has more than ${maxMarks} marks of emphasis, which is the limit. Split it.`
      )
    }
    effects.enter('data')
    return inRun
  }
  return [{partial: true, previous: never, tokenize}]
}

/** Whatever is opened and never closed makes micromark read to the end of its paragraph, and then go back. */
function watchRereading(length: number): Construct[] {
  const counted = new WeakSet<Effects>()
  let steps = maxRereads * (length + 10_000)
  return watcher((context, effects) => {
    if (steps < 0) {
      refuse(
        context.now().line,
        'This paragraph leaves too many comments, links or code spans open. Close or escape them.'
      )
    }
    if (counted.has(effects)) return
    const {consume} = effects
    counted.add(effects)
    effects.consume = (code) => {
      steps--
      return consume(code)
    }
  })
}

/** Watches the parse of one text. */
export function createGuard(text: string): Extension {
  return {
    document: {...on('>-+*0123456789[', watchContainers(text)), null: watchLazyLines()},
    text: {...on('[!', watchBrackets()), ...on('*_~', watchEmphasis()), ...on('<`]$', watchRereading(text.length))}
  }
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
