// Finds the inline tags that are still open at the end of the text.
import type {TagSpec} from 'docara-tag-registry'
import {AttrScanner, attrsJsonSchema} from 'docara-tag-registry/internal'
import type {Nodes} from 'mdast'
import {endsInWord, InlineLine, type LineGrammar} from 'micromark-extension-docara-tags/internal'
import {couldMatch} from './partial.js'

/** A text to parse in place of the one that has arrived. */
export interface Ending {
  /** How much of the text to keep. */
  length: number
  /** What then closes each open tag, from the innermost. */
  closers: string[]
}

// Only where a word could start. Anywhere else it ends a sentence.
const loneMark = /(?:^|[\s|])[(["'*_~]*$/

/** How to end `text`, whose last line starts at `lineStart` and ends the paragraph, heading or cell `parent`. */
export function inlineEnding(text: string, lineStart: number, parent: Nodes, grammar: LineGrammar): Ending {
  const start = Math.max(lineStart, parent.position?.start.offset ?? 0)
  let line = text.slice(start)
  const specs = grammar.registry.getSpecs()
  const reader = new InlineLine(grammar, line + specs.map(({type}) => ` !end${type}`).join(''))
  // Code spans, links, HTML and closed tags: a marker in them stays what it is.
  const closed = ('children' in parent ? parent.children : []).filter(({type, position}) => type !== 'text' && position)
  const open: Array<{spec: TagSpec; start: number; end: number}> = []
  const closers: string[] = []
  let next = 0
  let from = 0

  if (parent.type === 'tableCell' && /(?<!\\)\|\s*$/.test(line)) return {length: text.length, closers}

  for (const {0: mark, index} of line.matchAll(/\\.|[!`{]/g)) {
    while ((closed[next]?.position?.end.offset ?? Infinity) <= start + index) next++
    const isRaw = open.at(-1)?.spec.isContainer === false
    if (index < from || (!isRaw && (closed[next]?.position?.start.offset ?? Infinity) <= start + index)) continue

    const rest = line.slice(index)
    const before = line.slice(Math.max(0, index - 8), index)
    const canOpen = mark === '!' && !isRaw && !endsInWord(before)
    const previous = closed[next - 1]
    const followsCompact =
      previous?.type === 'customTagInline' && before.endsWith(']') && previous.position?.end.offset === start + index
    const isTyped =
      mark === '{'
        ? followsCompact
        : rest === '!'
          ? loneMark.test(before) && (canOpen || isRaw)
          : open.some(({spec}) => `!end${spec.type}`.startsWith(rest)) ||
            (canOpen && /^\S{1,200}$/.test(rest) && specs.some((spec) => couldStart(spec, rest)))
    if (isTyped) line = line.slice(0, index)
    // What follows a backtick that is not closed is code to be.
    if (isTyped || (mark === '`' && !isRaw)) break
    if (!canOpen) continue

    const named = grammar.names.at(line, index + 1)
    const unclosed = named ? openBrackets(line, index + 1 + named.type.length) : 0
    if (unclosed > 0) {
      closers.push(']'.repeat(unclosed))
      break
    }

    const marker = reader.open(index)
    if (marker && (marker.spec.allowNestingSame || open.every(({spec}) => spec !== marker.spec))) {
      from = index + marker.text.length
      open.push({spec: marker.spec, start: index, end: from})
    }
  }

  for (const tag of open.reverse()) {
    if (closers.length > 0 || hasText(tag.spec, line.slice(tag.end))) closers.push(` !end${tag.spec.type}`)
    else line = line.slice(0, tag.start)
  }
  return {length: start + line.length, closers}
}

function couldStart({type, openRegex}: TagSpec, word: string): boolean {
  return `!${type}[`.startsWith(word) || couldMatch(openRegex, word)
}

/** How many brackets the one at `index` leaves open by the end of `line`. */
function openBrackets(line: string, index: number): number {
  let depth = line[index] === '[' ? 1 : 0
  while (depth > 0 && ++index < line.length) depth += line[index] === '[' ? 1 : line[index] === ']' ? -1 : 0
  return depth
}

/** Whether what follows an open marker's whole attributes is text, and not one more that is being typed. */
function hasText(spec: TagSpec, after: string): boolean {
  const text = after.trim()
  const keys = ['class', 'id', 'title', 'href', 'style', ...Object.keys(attrsJsonSchema(spec)?.properties ?? {})]
  const couldBeKey = keys.some((key) => `${key}:`.startsWith(text)) || /^(?:[.#{]|\{[.#][^}]*|data-\S*)$/.test(text)
  return !couldBeKey && new AttrScanner(text).next(0)?.kind !== 'malformed'
}
