// Gives each tag of an expanded page its form in plain Markdown. It waits only where a hook does.
import type {TagSpec} from 'docara-tag-registry'
import {isThenable, mayBeHelper, messageOf, writtenFor} from 'docara-tag-registry/internal'
import {isTag, type TagNode, withCheckedAttrs} from 'mdast-util-docara-tags/internal'
import {createMessage, maxDepthMessage} from 'micromark-extension-docara-tags/internal'
import type {Expansion} from '../core/expansion-types.js'
import {drive, fit, hookPageAt, nodesOf, type Steps} from '../core/hooks.js'
import {addMessage, isOwnMessage} from '../core/messages.js'
import {type AnyNode, isDefinition, labelKeyOf, nodesIn} from '../core/nodes.js'
import {linkTree, pageStateOfTree} from '../core/page-state.js'
import {asBlocks} from './blocks.js'
import {defaultForm} from './default-form.js'
import {shippedForms} from './shipped-forms.js'

/** Changes the tree in place. Throws a fatal message, which is put on the file too, if a hook or a renderer fails. */
export function convertTags(expansion: Expansion): Promise<undefined> | undefined {
  const {tree, file, settings} = expansion
  /** The tags whose forms are being visited. A hook may return its own tag, inside a wrapper. */
  const open: AnyNode[] = []
  /** The tags that have had their turn to expand. Any other comes from a hook. */
  const expanded = new Set<AnyNode>()
  /** Those in a tag serve the whole page, even if its form leaves them out. */
  const definitions = new Set<AnyNode>()
  for (const node of nodesIn(tree)) {
    if (isTag(node)) expanded.add(node)
    else if (isDefinition(node)) definitions.add(node)
  }
  if (!pageStateOfTree(tree)) linkTree(tree, file)
  if (tree.children.some(isModule)) tree.children = tree.children.filter((node) => !isModule(node))
  return expanded.size > 0 ? drive(all()) : undefined

  function* all(): Steps<undefined> {
    yield* visit([tree], [])
    // One that nothing names shows in no HTML, and may be of a body that is to stay hidden.
    for (let left = firstNamed(definitions, tree); left; left = firstNamed(definitions, tree))
      yield* visit([left], tree.children)
  }

  function* visit(nodes: AnyNode[], output: AnyNode[]): Steps<AnyNode[]> {
    for (const node of nodes) {
      if (isTag(node)) {
        node.position ??= open.at(-1)?.position
        // A form may put a tag of its own around each of its children.
        if (open.length > 2 * settings.maxDepth)
          throw addMessage(file, maxDepthMessage(node.name, settings.maxDepth, node.position))
        const form = yield* formOf(node)
        open.push(node)
        yield* visit(form, output)
        open.pop()
      } else if (!isModule(node)) {
        definitions.delete(node)
        const hadContent = Boolean(node.children?.length)
        if (node.children?.some((child) => child.children || isDefinition(child)))
          node.children = yield* visit(node.children, [])
        // Two code spans that touch would be read as one.
        if (node.type === 'inlineCode' && output.at(-1)?.type === 'inlineCode') output.push({type: 'text', value: ' '})
        if (node.type !== 'paragraph' || !hadContent || node.children?.length) output.push(node)
      }
    }
    return output
  }

  function* formOf(node: TagNode): Steps<AnyNode[]> {
    const spec = settings.tags.get(node.name)
    // Alone on its line, a compact tag has its text in `meta` alone.
    const value = node.meta?.innerRaw
    if (value && node.children?.length === 0) (node as AnyNode).children = [{type: 'text', value}]
    for (const hook of spec && !open.includes(node) ? hooksOf(node, spec) : []) {
      const form = yield* callHook(node, spec as TagSpec, hook)
      if (form) return form
    }
    return defaultForm(node, expansion)
  }

  function hooksOf(node: TagNode, spec: TagSpec): ('expand' | 'plain')[] {
    // A tag that spreads a shipped one and brings another renderer shows more than the shipped form knows of.
    const owner = spec.plain && Reflect.get(spec.plain, writtenFor)
    const isOwnForm = !owner || !spec.renderer || Reflect.get(spec.renderer, writtenFor) === owner
    return [
      ...(spec.expand && !expanded.has(node) && !('isWrapper' in Object(node.meta)) ? ['expand' as const] : []),
      ...(spec.plain && isOwnForm ? ['plain' as const] : [])
    ]
  }

  function* callHook(node: TagNode, spec: TagSpec, hook: 'expand' | 'plain'): Steps<AnyNode[] | undefined> {
    const typed = withCheckedAttrs(node, spec, (warning) => addMessage(file, warning))
    if (!typed) return undefined
    try {
      const called = spec[hook]?.(
        Object.assign(node, typed),
        Object.assign(hookPageAt(node, expansion), {shippedForms})
      )
      const result = isThenable(called) ? yield Promise.resolve(called) : called
      if (!result || (typeof result !== 'object' && spec.renderer)) return undefined
      return node.type === 'customTag' ? asBlocks(nodesOf(result)) : fit(nodesOf(result), node.type)
    } catch (error) {
      if (isOwnMessage(error)) throw addMessage(file, error)
      const subject = `The \`${hook}\` of \`!${node.name}\``
      if (!Reflect.get(spec[hook] ?? {}, mayBeHelper) || !(spec.renderer ?? spec.inlineRenderer))
        throw addMessage(file, createMessage('plain-error', `${subject} failed`, node.position, error))
      const reason = `${subject} gives no Markdown, so its renderer is used: ${messageOf(error)}`
      addMessage(file, createMessage('unused-plain', reason, node.position))
      return undefined
    }
  }
}

function firstNamed(definitions: ReadonlySet<AnyNode>, tree: AnyNode): AnyNode | undefined {
  if (definitions.size === 0) return undefined
  const named = new Set(
    nodesIn(tree)
      .filter(({type}) => type.endsWith('Reference'))
      .map(labelKeyOf)
  )
  return [...definitions].find((definition) => named.has(labelKeyOf(definition)))
}

/** The `import` and `export` lines of MDX. */
function isModule({type}: AnyNode): boolean {
  return type === 'mdxjsEsm'
}
