// Writes a page for Sätteri: each marker becomes a placeholder that Markdown treats as the marker is treated.
// A block's is a heading, which ends a paragraph, a list or a quote. Lines keep their numbers in MDX.
import {randomInt} from 'node:crypto'
import type {TagNode} from 'mdast-util-docara-tags/internal'
import type {AnyNode} from '../../../core/nodes.js'
import type {Findings, Indent, Marker} from './markers.js'

interface Edit {
  start: number
  end: number
  text: string
}

export interface Draft {
  text: string
  original: string
  /** A stretch of `text` with the markers back in it. */
  restore(stretch: string): string
  /** Matches a placeholder, and captures the index of its marker in `markers`. */
  placeholder: RegExp
  markers: Marker[]
  /** Where an offset of the source lies in `text`. */
  offsetOf(sourceOffset: number): number
}

export function hasLiteralBody({meta}: TagNode): boolean {
  return meta.raw !== undefined || meta.innerRaw !== undefined
}

function expandTabs(text: string, column = 0): string {
  let expanded = ''
  for (const character of text) {
    expanded += character === '\t' ? ' '.repeat(4 - ((column + expanded.length) % 4)) : character
  }
  return expanded
}

function endsInHtml(node: AnyNode): boolean {
  const last = node.children?.at(-1)
  return last && node.type !== 'paragraph' ? endsInHtml(last) : node.type === 'html'
}

function codeLinesOf(tree: AnyNode): Set<number> {
  const lines = new Set<number>()
  const waiting = [tree]
  for (const {type, children = [], position} of waiting) {
    for (const child of children) waiting.push(child)
    if (type !== 'code' || !position) continue
    for (let line = position.start.line + 1; line < position.end.line; line++) lines.add(line)
  }
  return lines
}

/** The start of a line without `indents`, whose offsets count from there, and how much of the line that replaces. */
function outdent(line: string, indents: Indent[], isCode: boolean): [text: string, length: number] {
  const length = Math.max(0, ...indents.map(({end}) => end))
  const columns = [...expandTabs(line.slice(0, length))]
  for (const {end, width} of indents) {
    let left = width
    for (let index = expandTabs(line.slice(0, end)).length - 1; index >= 0 && left > 0; index--) {
      if (columns[index] === ' ') left--
      if (columns[index] === ' ') columns[index] = ''
    }
  }
  const kept = columns.join('')
  // The tab stops of further indentation have moved.
  const hasMoved = !isCode && (columns.length - kept.length) % 4 !== 0
  const further = hasMoved ? (/^[\s\d>*+.)-]*\t/.exec(line.slice(length))?.[0] ?? '') : ''
  return [kept + expandTabs(further, columns.length), length + further.length]
}

/** The prefix that keeps a line in the quotes, items and notes that `prefix` starts or continues. */
function continuing(prefix: string): string {
  return prefix.replace(/\[\^[^\]]*\]:\s*/g, '    ').replace(/[^>\t]/g, ' ')
}

/** Keeps the delimiters in an inline tag from pairing with those outside it. */
function escapesFor(tag: TagNode, source: string): Edit[] {
  return (tag.children as AnyNode[]).flatMap(({type, position}) => {
    const start = position?.start.offset ?? 0
    const text = type === 'text' ? source.slice(start, position?.end.offset) : ''
    const delimiters = [...text.matchAll(/\\.|[*_~^$[\]]/g)].filter(([match]) => match.length === 1)
    return delimiters.map(({index}) => ({start: start + index, end: start + index, text: '\\'}))
  })
}

function blockEdits(source: string, findings: Findings, place: (marker: Marker) => string): Edit[] {
  const edits: Edit[] = []
  const codeLines = codeLinesOf(findings.tree)
  const markers = findings.markers.filter(({tag}) => tag.type === 'customTag').reverse()
  const indents = findings.indents.toSorted((a, b) => b.end - a.end)
  const prefixes = new Map<TagNode, string>()
  let raw: TagNode | undefined
  let number = 0

  for (const {1: line = '', index: start} of source.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    number++
    const end = start + line.length
    const own: Indent[] = []
    for (let next = indents.at(-1); next && next.end <= end; next = indents.at(-1)) {
      own.push({end: next.end - start, width: next.width})
      indents.pop()
    }
    const marker = (markers.at(-1)?.start ?? Infinity) <= end ? markers.pop() : undefined
    if (raw && start >= (raw.position?.end.offset ?? 0)) raw = undefined

    if (marker?.kind === 'open') {
      const before = line.slice(0, marker.start - start)
      const [outdented, length] = outdent(before, own, false)
      const prefix = outdented + before.slice(length)
      prefixes.set(marker.tag, continuing(prefix))
      edits.push({start, end, text: `${prefix}# ${place(marker)}`})
      if (marker.tag.meta.raw !== undefined) raw = marker.tag
    } else if (marker) {
      const prefix = prefixes.get(marker.tag)
      // Only a blank line ends HTML. MDX has none.
      const blank = endsInHtml(marker.tag) ? `${prefix}\n` : ''
      edits.push({start, end, text: `${blank}${prefix}# ${place(marker)}`})
    } else if (raw) edits.push({start, end, text: prefixes.get(raw) ?? ''})
    else if (own.length > 0) {
      const [text, length] = outdent(line, own, codeLines.has(number))
      edits.push({start, end: start + length, text})
    }
  }
  return edits
}

/** `escaped` are the offsets of the inline tags that emphasis or a link has crossed. */
export function writeDraft(source: string, findings: Findings, escaped: readonly number[]): Draft {
  // It starts and ends with punctuation, as a marker does, and is valid JavaScript, as `!steps[0]` is.
  const name = `!docara${randomInt(2 ** 47).toString(36)}x`
  const markers: Marker[] = []
  const place = (marker: Marker): string => `${name}${markers.push(marker) - 1}()`

  const edits = blockEdits(source, findings, place)
  for (const marker of findings.markers) {
    const {tag, kind, start, end} = marker
    if (tag.type === 'customTag' || (kind === 'close' && hasLiteralBody(tag))) continue
    if (hasLiteralBody(tag)) edits.push({start, end: tag.position?.end.offset ?? end, text: place(marker)})
    else edits.push({start, end, text: kind === 'open' ? `${place(marker)} ` : ` ${place(marker)}`})
    if (kind === 'open' && escaped.includes(start)) edits.push(...escapesFor(tag, source))
  }
  edits.sort((a, b) => a.start - b.start || a.end - b.end)

  const pieces = edits.map(({start, text}, index) => source.slice(edits[index - 1]?.end ?? 0, start) + text)
  const placeholder = new RegExp(String.raw`${name}(\d+)\(\)`)
  const written = (_: string, index: string): string => {
    const {tag, start, end} = markers[Number(index)] as Marker
    return source.slice(start, hasLiteralBody(tag) ? tag.position?.end.offset : end)
  }
  return {
    original: source,
    restore: (stretch) => stretch.replace(new RegExp(placeholder, 'g'), written),
    text: pieces.join('') + source.slice(edits.at(-1)?.end ?? 0),
    placeholder,
    markers,
    offsetOf: (offset) =>
      edits.reduce((sum, {start, end, text}) => (end <= offset ? sum + text.length - (end - start) : sum), offset)
  }
}
