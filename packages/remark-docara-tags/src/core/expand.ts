// Runs the tags' `expand` hooks, before anything renders. It waits only where a hook does.
import type {TagSpec} from 'docara-tag-registry'
import {isThenable, show} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {isTag, type TagNode, withCheckedAttrs} from 'mdast-util-docara-tags/internal'
import {createMessage, maxDepthMessage} from 'micromark-extension-docara-tags/internal'
import type {Position} from 'unist'
import type {Expansion, Reuse} from './expansion-types.js'
import {addMessage, isOwnMessage} from './messages.js'
import type {AnyNode} from './nodes.js'
import {isInline} from './nodes.js'
import {pageStateOf} from './page-state.js'
import {pageAt} from './tag-page.js'

type Steps<Result> = Generator<Promise<unknown>, Result, unknown>

/** Changes the tree in place. Throws a fatal message, which is put on the file too, if a hook fails. */
export function expandTags(expansion: Expansion, reuse: Reuse | undefined): Promise<undefined> | undefined {
  const {tree, file, settings} = expansion
  const reader = reuse?.start(expansion)
  // A hook may return its own tag, inside a wrapper.
  const expanding: AnyNode[] = []
  Object.assign(pageStateOf(file), {isExpanded: true, reader})
  return settings.tags.getSpecs().some(({expand}) => expand) ? drive(all()) : undefined

  function* all(): Steps<undefined> {
    yield* visit([tree], [])
    for (const [block, around] of reader?.readAgain() ?? []) yield* visit([block], [], around)
    reader?.finish()
  }

  function* visit(nodes: AnyNode[], output: AnyNode[], around?: string): Steps<AnyNode[]> {
    for (const node of nodes) {
      if (expanding.length > 0) node.position ??= expanding.at(-1)?.position
      reader?.enter(node, around, output.at(-1))
      const spec = isTag(node) && !expanding.includes(node) ? settings.tags.get(node.name) : undefined
      const replacement = spec?.expand && (yield* callHook(node as TagNode, spec))
      if (replacement) {
        expanding.push(node)
        reader?.open(node, replacement)
        yield* visit(replacement, output, around)
        reader?.close(node, replacement)
        expanding.pop()
      } else {
        if (node.children) node.children = yield* visit(node.children, [], isTag(node) ? node.name : around)
        output.push(node)
      }
    }
    return output
  }

  function* callHook(node: TagNode, spec: TagSpec): Steps<AnyNode[] | undefined> {
    const typed = withCheckedAttrs(node, spec, (warning) => addMessage(file, warning))
    if (!typed) return undefined
    try {
      if (expanding.length >= settings.maxDepth) throw maxDepthMessage(node.name, settings.maxDepth, node.position)
      const page = Object.assign(
        pageAt(node, file),
        reader?.filesAt(node) ?? {parse: (text: string) => parseAt(node, text), read}
      )
      const called = spec.expand?.(Object.assign(node, typed), page)
      const result = isThenable(called) ? yield Promise.resolve(called) : called
      // A class from before this hook may have a method of its name, for its renderer.
      return result && (typeof result === 'object' || !spec.renderer) ? fit(result, node) : undefined
    } catch (error) {
      const failure = isOwnMessage(error)
        ? error
        : createMessage('expand-error', `\`!${node.name}\` failed`, node.position, error)
      throw addMessage(file, failure)
    }
  }

  /** The text stands in no file, so all of it is blamed on the tag. */
  function parseAt({position}: TagNode, text: string): Root {
    const {tree, messages} = expansion.parse(text)
    for (const {ruleId, reason, fatal} of messages) {
      addMessage(file, Object.assign(createMessage(ruleId as 'tag-warning', reason, position), {fatal}))
    }
    moveTo(tree, position)
    return tree
  }
}

function read(): never {
  throw new Error('reading a file needs remark-docara-tags/reuse, or `reuse` in the config')
}

function moveTo(node: AnyNode, position: Position | undefined): void {
  node.position = position
  for (const child of node.children ?? []) moveTo(child, position)
}

/** What a hook returned, as nodes that can stand where its tag does. */
function fit(result: unknown, tag: TagNode): AnyNode[] {
  const nodes = ([result].flat() as AnyNode[]).flatMap((node) => {
    if (!node?.type || node.type === 'element')
      throw new TypeError(`expected mdast nodes or nothing, got ${show(node)}`)
    return node.type === 'root' ? (node.children ?? []) : node
  })
  if (tag.type === 'customTag') return nodes.some(isInline) ? [{type: 'paragraph', children: nodes}] : nodes

  const [first, ...others] = nodes
  const inline = first?.type === 'paragraph' ? [...(first.children ?? []), ...others] : nodes
  if (inline.some(({type}) => /^(?:blockquote|code|customTag|heading|list|paragraph|table)$/.test(type))) {
    throw new TypeError('it gives blocks, so it needs a line of its own')
  }
  return inline
}

function drive(steps: Steps<undefined>, step = steps.next()): Promise<undefined> | undefined {
  return step.value?.then(
    (value) => drive(steps, steps.next(value)),
    (error) => drive(steps, steps.throw(error))
  )
}
