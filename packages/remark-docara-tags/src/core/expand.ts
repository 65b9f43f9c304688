// Runs the tags' `expand` hooks, before anything renders. It waits only where a hook does.
import type {TagSpec} from 'docara-tag-registry'
import {isThenable} from 'docara-tag-registry/internal'
import {isTag, type TagNode, withCheckedAttrs} from 'mdast-util-docara-tags/internal'
import {createMessage, maxDepthMessage} from 'micromark-extension-docara-tags/internal'
import type {Expansion, Reuse} from './expansion-types.js'
import {drive, fit, hookPageAt, nodesOf, type Steps} from './hooks.js'
import {addMessage, isOwnMessage} from './messages.js'
import type {AnyNode} from './nodes.js'
import {pageStateOf} from './page-state.js'
import {tagFileOf} from './tag-file.js'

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
        const inner = isTag(node) ? node.name : around
        if (!node.children?.some(holdsHook)) enterAll(node, inner)
        else node.children = yield* visit(node.children, [], inner)
        output.push(node)
      }
    }
    return output
  }

  function holdsHook(node: AnyNode): boolean {
    return (
      (isTag(node) && settings.tags.get(node.name)?.expand !== undefined) || (node.children?.some(holdsHook) ?? false)
    )
  }

  /** Most of a page has no hook, and a generator for each of its nodes would take a thirtieth of its time. */
  function enterAll({children}: AnyNode, around: string | undefined): void {
    let previous: AnyNode | undefined
    for (const node of children ?? []) {
      if (expanding.length > 0) node.position ??= expanding.at(-1)?.position
      reader?.enter(node, around, previous)
      if (node.children) enterAll(node, isTag(node) ? node.name : around)
      previous = node
    }
  }

  function* callHook(node: TagNode, spec: TagSpec): Steps<AnyNode[] | undefined> {
    // Markdown takes any text for a value, so such a tag shows after its warning too.
    const typed = withCheckedAttrs(node, spec, (warning) => addMessage(file, warning)) ?? (tagFileOf(spec) && node)
    if (!typed) return undefined
    try {
      if (expanding.length >= settings.maxDepth) throw maxDepthMessage(node.name, settings.maxDepth, node.position)
      // The hook may make its own tag an inline one.
      const {type} = node
      const called = spec.expand?.(Object.assign(node, typed), hookPageAt(node, expansion))
      const result = isThenable(called) ? yield Promise.resolve(called) : called
      // A class from before this hook may have a method of its name, for its renderer.
      return result && (typeof result === 'object' || !spec.renderer) ? fit(nodesOf(result), type) : undefined
    } catch (error) {
      const failure = isOwnMessage(error)
        ? error
        : createMessage('expand-error', `\`!${node.name}\` failed`, node.position, error)
      throw addMessage(file, failure)
    }
  }
}
