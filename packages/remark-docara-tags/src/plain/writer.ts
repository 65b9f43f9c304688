// Writes a page whose tags are gone. What is as its author wrote it is cut from the source, wherever that is safe.
import type {List, ListItem, Root, Text} from 'mdast'
import {lastLine} from 'mdast-util-docara-tags/internal'
import {gfmToMarkdown} from 'mdast-util-gfm'
import type {Handle, Info, Join, Options, State} from 'mdast-util-to-markdown'
import type {Written} from '../core/expansion-types.js'
import type {AnyNode} from '../core/nodes.js'
import {pageStateOfTree} from '../core/page-state.js'
import {writeRoot} from '../core/write-root.js'
import {createUnchangedTest, type Notes, textOf} from './written.js'

/** Their text has the markers of the list or table around them. */
const neverCut = /^(?:root|listItem|tableRow|tableCell|customTag(?:Inline)?)$/
const alertMarker = /^\[!(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]$/
const closedFence = /^ *([`~$])\1.*\n *\1\1+\s*$/s

const root: Handle = (tree: Root, _, state, info) => {
  const notes: Notes = pageStateOfTree(tree)?.written ?? new Map()
  const isUnchanged = createUnchangedTest(notes)
  const whole = isUnchanged(tree) && notes.get(tree)?.source
  if (whole) return whole.replace(/\r\n?/g, '\n').replace(/^(?:[\t ]*\n)+/, '')

  // The handlers in use are wrapped, as those of other extensions are to write what has changed.
  const handlers: Record<string, Handle & {peek?: Handle}> = state.handlers
  for (const [type, write] of Object.entries(handlers)) {
    if (neverCut.test(type)) continue
    const cutting: Handle = (node: AnyNode, parent, ...rest) => {
      const written = notes.get(node)
      const text = written && textOf(written)
      const anew = (): string =>
        type === 'text' ? withFewerEscapes(node, state, write(node, parent, ...rest)) : write(node, parent, ...rest)
      if (!written || !text) return anew()
      const kept = isUnchanged(node) ? text : withNewUrl(text, node, written.fields, isUnchanged)
      if (!kept || !fits(node, kept, isInPlace(written, parent, notes, state), ...rest))
        return withMarkersOf(text, node, state, anew)
      if (type === 'list') state.bulletLastUsed = listMarkerOf(text)
      return type === 'list' ? text.trimEnd() : kept
    }
    handlers[type] = Object.assign(cutting, {peek: write.peek ?? (type === 'text' ? firstSign : write)})
  }
  state.join.push(joinBy(notes))
  return writeRoot(tree, state, info)
}

const firstSign: Handle = ({value}: Text) => value.charAt(0)

/** A link of which only the address has changed keeps the rest of its text. */
function withNewUrl(
  text: string,
  node: AnyNode & {url?: string},
  fields: AnyNode & {url?: string},
  isUnchanged: (node: AnyNode, but: string) => boolean
): string | undefined {
  const end = `](${fields.url})`
  if (!node.url || !text.endsWith(end) || /[\s()<>\\&|]/.test(node.url) || !isUnchanged(node, 'url')) return undefined
  return `${text.slice(0, -end.length)}](${node.url})`
}

/** A person would escape neither the marker of an alert nor the `_` within a word. */
function withFewerEscapes({value}: AnyNode, {stack}: State, text: string): string {
  if (stack.at(-3) === 'blockquote' && alertMarker.test(String(value))) return String(value)
  return text.replace(/(?<=[\p{L}\d])\\_(?=[\p{L}\d])/gu, '_')
}

interface Place {
  isAfterSame: boolean
  isBeforeSame: boolean
  isAmongSame: boolean
  isInTask: boolean
}

/** Whether the node that is being written has the neighbours that it had. */
function isInPlace({parent: home, index}: Written, parent: AnyNode | undefined, notes: Notes, state: State): Place {
  const [before, now] = [home && notes.get(home)?.fields.children, parent?.children]
  const at = state.indexStack.at(-1) ?? 0
  const isSame = (step: number): boolean =>
    now?.[at + step] === before?.[index + step] && (parent === home || now?.[at + step] !== undefined)
  return {
    isAfterSame: isSame(-1),
    isBeforeSame: isSame(1),
    isAmongSame: parent === home && now?.length === before?.length,
    isInTask: typeof (parent as ListItem | undefined)?.checked === 'boolean'
  }
}

/** Whether `text` means in the node's present place what it meant in the source. */
function fits(node: AnyNode, text: string, place: Place, {stack, bulletLastUsed}: State, {before}: Info): boolean {
  if (node.type === 'list') return listMarkerOf(text) !== bulletLastUsed
  // The end of a file closes a fence, and indented code would join a list.
  if (node.type === 'code' || node.type === 'math')
    return closedFence.test(text) || (place.isAfterSame && /^\s/.test(text))
  // The handler writes a task's box, which its text may or may not hold.
  if (node.type === 'paragraph') return !place.isInTask
  if (!stack.includes('phrasing')) return true

  if (stack.includes('tableCell') && /\n|(?<!\\)\|/.test(text)) return false
  if (stack.includes('headingAtx') && text.includes('\n')) return false
  if (node.type !== 'text')
    return (place.isAfterSame || !text.startsWith('_')) && (place.isBeforeSame || !text.endsWith('_'))
  const pairsUp = stack.includes('label') ? /(?<!\\)[`[\]]/ : /(?<!\\)`/
  if (!(place.isAmongSame && place.isAfterSame && place.isBeforeSame) && pairsUp.test(text)) return false
  const startsWell = place.isAfterSame || (before.endsWith('\n') ? /^\p{L}/u : /^[^([{_*~]/).test(text)
  return startsWell && (place.isBeforeSame || !/[!\\_*~<&[\]\n]$/.test(text))
}

function listMarkerOf(text: string): string | undefined {
  return /^\s*\d*(\S)/.exec(text)?.[1]
}

/** What has changed keeps its author's choice of bullet, or of `*` and `_`. */
function withMarkersOf(text: string, node: AnyNode, state: State, write: () => string): string {
  const {options} = state
  const marker = listMarkerOf(text) ?? ''
  if (node.type === 'list' && /[-+*.)]/.test(marker)) {
    const own = (node as List).ordered ? {bulletOrdered: marker} : {bullet: marker, bulletOther: undefined}
    state.options = {...options, ...own} as Options
  } else if (/^(?:emphasis|strong)$/.test(node.type) && /[*_]/.test(marker))
    state.options = {...options, [node.type]: marker}
  const result = write()
  state.options = options
  return result
}

/** Blocks that stood together keep the gap that they had. In a list item, others get one unless they cannot run together. */
function joinBy(notes: Notes): Join {
  return (left, right, parent) => {
    const [above, below] = [notes.get(left), notes.get(right)]
    if (above && above.parent === below?.parent && above.index + 1 === below?.index && parent.type !== 'list') {
      const gap = (right.position?.start.line ?? 0) - lastLine(left) - 1
      if (gap >= 0 && left.type === above.fields.type && right.type === below.fields.type) return gap
    }
    const [first, more] = left.type === 'paragraph' ? left.children : []
    if (!more && first?.type === 'text' && alertMarker.test(first.value) && right.type === 'paragraph') return 0
    if (parent.type !== 'listItem') return undefined
    const interrupts = right.type === 'code' || (right.type === 'list' && (right.start ?? 1) === 1)
    return !parent.spread && left.type === 'paragraph' && interrupts ? 0 : 1
  }
}

function refuse({name}: {name: string}): never {
  throw new Error(`A plugin has added \`!${name}\` after the page was made plain. Use it before remark-docara-tags`)
}

export const plainWriter: Options = {
  // What a renderer makes may hold a table, whether or not the pipeline reads one.
  extensions: [gfmToMarkdown()],
  handlers: {root, customTag: refuse, customTagInline: refuse},
  bullet: '-'
}
