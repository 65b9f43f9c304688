// Makes a node of each `!body` in the file of a tag. The parser knows that marker only on a line of its own.
import {isTag} from 'mdast-util-docara-tags/internal'
import {type AnyNode, isNamed, nodesIn} from '../core/nodes.js'

const inText = /!body(?![\p{L}\d_-])/u
const withSlashes = new RegExp(`(\\\\*)${inText.source}`, 'gu')

/** Throws if `content` has fewer than `count`, which is how many its text has. */
export function markBodies(content: AnyNode[], count: number, sourceOf: (node: AnyNode) => string): void {
  const isCompact = (node: AnyNode): boolean => isTag(node) && node.meta.innerRaw !== undefined
  const holdsOne = (node: AnyNode): boolean => node.type === 'text' && inText.test(String(node.value))
  for (const parent of nodesIn({type: 'root', children: content}, isCompact)) {
    if (isCompact(parent) || !parent.children?.some(holdsOne)) continue
    parent.children = parent.children.flatMap((node) => (holdsOne(node) ? splitAtBodies(node, sourceOf(node)) : node))
  }
  if (nodesIn({type: 'root', children: content}).filter((node) => isNamed(node, 'body')).length < count)
    throw new Error(
      'a `!body` in its file stands in a marker, a URL, HTML or indented code, where it cannot show. Put it in prose'
    )
}

/** Markdown has taken the backslashes out of the text, so its `source` tells which markers are escaped. */
function splitAtBodies({value, position}: AnyNode, source: string): AnyNode[] {
  const areEscaped = Array.from(source.matchAll(withSlashes), ([, slashes = '']) => slashes.length % 2 === 1)
  const text = (value: string): AnyNode[] => (value ? [{type: 'text', value, position}] : [])
  const marker = (): AnyNode => {
    const meta = {attrStr: '', openMatch: {}, args: []}
    return {type: 'customTagInline', name: 'body', attrs: {}, meta, children: [], position} as AnyNode
  }
  const [first = '', ...others] = String(value).split(inText)
  return [
    ...text(first),
    ...others.flatMap((after, index) => (areEscaped[index] ? text(`!body${after}`) : [marker(), ...text(after)]))
  ]
}
