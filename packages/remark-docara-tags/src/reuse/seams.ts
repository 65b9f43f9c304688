// Mends the places where a tag stood, so that the page reads as if its content had been written there.
import type {List} from 'mdast'
import type {AnyNode} from '../render/nodes.js'

/** `held` are the nodes that held a tag that was expanded. */
export function mendSeams(parent: AnyNode, held: Set<AnyNode>, sourceOf: (node: AnyNode) => string): void {
  if (!parent.children) return
  const children: AnyNode[] = []
  for (const node of parent.children) {
    mendSeams(node, held, sourceOf)
    const last = children.at(-1)
    if (isLeftEmpty(node, held)) held.add(parent)
    else if (last && continuesList(last, node, sourceOf)) joinLists(last as List, node as List)
    else children.push(node)
  }
  parent.children = children

  // In a tight item, two paragraphs would run into one.
  const followsParagraph = (index: number): boolean => children[index - 1]?.type === 'paragraph'
  if (parent.type === 'listItem' && children.some(({type}, index) => type === 'paragraph' && followsParagraph(index))) {
    Object.assign(parent, {spread: true})
  }
}

function isLeftEmpty(node: AnyNode, held: ReadonlySet<AnyNode>): boolean {
  const isEmpty = node.children?.every(({type, value}) => type === 'text' && !String(value).trim()) === true
  return isEmpty && held.has(node) && /^(?:list|listItem|paragraph)$/.test(node.type)
}

/** As in Markdown, lists with the same kind of marker are one. */
function continuesList(first: AnyNode, second: AnyNode, sourceOf: (node: AnyNode) => string): boolean {
  if (first.type !== 'list' || second.type !== 'list') return false
  const [one, other] = [first, second].map((list) => /^\s*\d*([-*+.)])/.exec(sourceOf(list))?.[1])
  return one !== undefined && one === other
}

function joinLists(first: List, second: List): void {
  first.children = first.children.concat(second.children)
  first.spread ||= second.spread
}
