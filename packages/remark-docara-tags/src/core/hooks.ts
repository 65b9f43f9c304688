// What it takes to call a hook that gives mdast in its tag's place, as `expand` and `plain` do.
import type {ExpandPage} from 'docara-tag-registry'
import {show} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import type {TagNode} from 'mdast-util-docara-tags/internal'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import type {Position} from 'unist'
import type {Expansion} from './expansion-types.js'
import {addMessage} from './messages.js'
import {type AnyNode, isInline} from './nodes.js'
import {pageStateOf} from './page-state.js'
import {pageAt} from './tag-page.js'

/** Work that yields a promise where it has to wait. */
export type Steps<Result> = Generator<Promise<unknown>, Result, unknown>

export function drive(steps: Steps<undefined>, step = steps.next()): Promise<undefined> | undefined {
  return step.value?.then(
    (value) => drive(steps, steps.next(value)),
    (error) => drive(steps, steps.throw(error))
  )
}

/** The second argument of the hook of `tag`. */
export function hookPageAt(tag: TagNode, expansion: Expansion): ExpandPage {
  const {file} = expansion
  const files = pageStateOf(file).reader?.filesAt(tag) ?? {parse: (text: string) => parseAt(tag, text, expansion), read}
  return Object.assign(pageAt(tag, file), files)
}

/** The text stands in no file, so all of it is blamed on the tag. */
function parseAt({position}: TagNode, text: string, {parse, file}: Expansion): Root {
  const {tree, messages} = parse(text)
  for (const {ruleId, reason, fatal} of messages) {
    addMessage(file, Object.assign(createMessage(ruleId as 'tag-warning', reason, position), {fatal}))
  }
  moveTo(tree, position)
  return tree
}

function read(): never {
  throw new Error('reading a file needs remark-docara-tags/reuse, or `reuse` in the config')
}

function moveTo(node: AnyNode, position: Position | undefined): void {
  node.position = position
  for (const child of node.children ?? []) moveTo(child, position)
}

/** What a hook returned, as a list. Throws if it is no mdast. */
export function nodesOf(result: unknown): AnyNode[] {
  return ([result].flat() as AnyNode[]).flatMap((node) => {
    if (!node?.type || node.type === 'element')
      throw new TypeError(`expected mdast nodes or nothing, got ${show(node)}`)
    return node.type === 'root' ? (node.children ?? []) : node
  })
}

const block = /^(?:blockquote|code|containerDirective|customTag|heading|list|math|paragraph|table|thematicBreak)$/

/** `nodes` in a form that can stand where a tag of that `type` does. */
export function fit(nodes: AnyNode[], type: TagNode['type']): AnyNode[] {
  if (type === 'customTag') return nodes.some(isInline) ? [{type: 'paragraph', children: nodes}] : nodes

  const [first, ...others] = nodes
  const inline = first?.type === 'paragraph' ? [...(first.children ?? []), ...others] : nodes
  if (inline.some(({type}) => block.test(type))) throw new TypeError('it gives blocks, so it needs a line of its own')
  return inline
}
