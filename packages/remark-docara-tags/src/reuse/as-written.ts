// Writing a page back with its tags. Some of its text only gets its meaning once the page is whole: brackets whose
// label another file defines, rows under a marker, a variable in a URL. So those keep the author's escapes, and lists
// and tables keep the author's blank lines beside a marker.
import type {Root, RootContent} from 'mdast'
import {isTag, lastLine} from 'mdast-util-docara-tags/internal'
import type {Handle, Join, Options} from 'mdast-util-to-markdown'
import {toString as textOf} from 'mdast-util-to-string'
import type {AnyNode} from '../core/nodes.js'
import {pageStateOfTree} from '../core/page-state.js'
import {writeRoot} from '../core/write-root.js'
import {reuseTags} from './tags/all.js'

/** Text that an address has split has no place, so the blocks around it are looked at too. */
const withText = ['text', 'link', 'image', 'imageReference', 'definition', 'paragraph', 'heading', 'table'] as const
const signs = [/(\\*)(\[)/g, /(\\*)(\])/g, /(\\*)(\|)/g, /(?<=\])(\\*)(\()/g, /(\\*)(!)(?=(?:var)?\\?\[)/g]

const root: Handle = (tree: Root, _, state, info) => {
  const source = pageStateOfTree(tree)?.source?.replace(/^\uFEFF/, '') ?? ''
  // The handlers in use are wrapped, as ours would replace those of other extensions.
  for (const type of withText) {
    const write = state.handlers[type]
    const keeping: Handle = (node: AnyNode, ...rest) => {
      const {start, end} = node.position ?? {}
      if (isAddressInBrackets(node)) return textOf(node)
      return withEscapesOf(source.slice(start?.offset ?? 0, end?.offset ?? 0), write(node, ...rest))
    }
    state.handlers[type] = Object.assign(keeping, write)
  }
  return writeRoot(tree, state, info)
}

/** GFM finds such an address after parsing, so it has no place. It may be part of a reference's text. */
function isAddressInBrackets(node: AnyNode & {url?: string}): boolean {
  return (
    node.type === 'link' &&
    !node.position &&
    /^(?:https?:|www\.|\S+@)/.test(textOf(node)) &&
    node.url?.endsWith(textOf(node)) === true
  )
}

/** `text` with a backslash before just those signs that have one in `source`, provided that both have as many. */
function withEscapesOf(source: string, text: string): string {
  return signs.reduce((result, sign) => {
    const escapes = Array.from(source.matchAll(sign), ([, slashes = '']) => slashes.length % 2)
    if (escapes.length !== result.match(sign)?.length) return result
    let index = 0
    return result.replace(sign, (_, slashes: string, character: string) => {
      const count = slashes.length - (slashes.length % 2) + (escapes[index++] ?? 0)
      return '\\'.repeat(count) + character
    })
  }, text)
}

export function isReuse(node: AnyNode): boolean {
  return isTag(node) && (node.data?.docaraTag?.isOfFile ?? reuseTags.some(({type}) => type === node.name))
}

/** Whether a blank line between `node` and a marker changes what the page gives. */
export function goesOnPastMarkers(node: AnyNode): boolean {
  const hasPipe = node.children?.some(({type, value}) => type === 'text' && String(value).includes('|'))
  return node.type === 'list' || node.type === 'table' || isReuse(node) || (node.type === 'paragraph' && !!hasPipe)
}

const join: Join = (left, right, parent, state) => {
  const isSeam = (isReuse(left) || isReuse(right)) && goesOnPastMarkers(left) && goesOnPastMarkers(right)
  const isInItem = isReuse(parent) && state.stack.includes('listItem')
  if (!isSeam && !isInItem) return undefined
  // The blank lines just inside a tag's markers are not written, so they count as outside.
  const [last, first] = [left, right].map((node, side) =>
    isReuse(node) ? (node as AnyNode).children?.at(side - 1) : undefined
  )
  const isTouching = (above: number, below: AnyNode): boolean => below.position?.start.line === above + 1
  const end = lastLine(left)
  const isTight =
    isTouching(end, right) &&
    (!last || lastLine(last as RootContent) + 1 >= end) &&
    (!first || isTouching(end + 1, first))
  return isTight ? 0 : undefined
}

export const asWritten: Options = {handlers: {root}, join: [join]}
