// What a piece of a file needs from the rest of it: definitions, footnotes, and MDX's imports and exports.
import type {TagMeta} from 'docara-tag-registry'
import type {Root, RootContent} from 'mdast'
import type {TagNode} from 'mdast-util-docara-tags/internal'
import {type AnyNode, isDefinition, isNamed, nodesIn} from '../../core/nodes.js'
import {hasLooseBracket, labelOf, labelsNamedIn} from '../labels.js'
import type {Part} from '../parts.js'
import {isBranchMarker} from './condition.js'

/** On an `!include` outside the piece: it is to bring in the definitions of these labels, and nothing else. */
export interface ForLabels extends TagMeta {
  labels?: string[]
}

interface Supports {
  /** The file with nothing but those nodes, and the conditions around them. */
  tree: AnyNode
  all: AnyNode[]
  byLabel: Map<string | undefined, AnyNode[]>
}

const supportsByTree = new WeakMap<Root, Supports>()

const isInclude = (node: AnyNode): boolean => node.type === 'customTag' && isNamed(node, 'include')
const isSupport = (node: AnyNode): boolean => isDefinition(node) || node.type === 'mdxjsEsm' || isInclude(node)

/** What `piece` needs from the rest of its part. `labels` are those that another file asks for. */
export function supportFor(piece: RootContent[], part: Part, labels: string[] = []): RootContent[] {
  const {tree, all, byLabel} = supportsOf(part.tree)
  const inside = new Set(piece.flatMap((node) => nodesIn(node)))
  const outside = all.filter((node) => !inside.has(node))
  const needed = new Set(outside.filter(({type}) => type === 'mdxjsEsm' && piece.length > 0))
  const need = (label: string | undefined): void => {
    for (const definition of (label && byLabel.get(label)) || []) {
      if (inside.has(definition)) continue
      needed.add(definition)
      for (const inner of nodesIn(definition)) inside.add(inner)
    }
  }
  for (const label of labels) need(label)
  // A set visits what is added to it, and so the references in a footnote too.
  for (const node of inside) need(labelOf(node))

  const includes = outside.filter(isInclude)
  const loose = includes.length > 0 ? [...piece, ...needed].filter(hasLooseBracket) : []
  const named = loose.flatMap(({position}) =>
    labelsNamedIn(part.source.slice(position?.start.offset, position?.end.offset))
  )
  const lacking = [...labels, ...named].filter((label) => !byLabel.has(label))
  return only(tree, (node) => {
    if (lacking.length === 0 || !isInclude(node) || inside.has(node)) return needed.has(node) && node
    const meta: ForLabels = {...(node as TagNode).meta, labels: lacking}
    return {...node, meta}
  }) as RootContent[]
}

function supportsOf(whole: Root): Supports {
  const known = supportsByTree.get(whole)
  if (known) return known
  const tree = {type: 'root', children: only(whole, (node) => isSupport(node) && node)}
  const supports: Supports = {tree, all: nodesIn(tree).filter(isSupport), byLabel: new Map()}
  for (const node of supports.all.filter(isDefinition)) {
    supports.byLabel.set(labelOf(node), [...(supports.byLabel.get(labelOf(node)) ?? []), node])
  }
  supportsByTree.set(whole, supports)
  return supports
}

/** What `take` gives for the nodes in `parent`, each still in the conditions around it. */
function only(parent: AnyNode, take: (node: AnyNode) => AnyNode | false): AnyNode[] {
  return (parent.children ?? []).flatMap((node) => {
    const taken = isBranchMarker(node) ? isNamed(parent, 'if') && node : take(node)
    if (taken) return taken
    const children = only(node, take)
    if (!isNamed(node, 'if')) return children
    return children.some((child) => !isBranchMarker(child)) ? {...node, children} : []
  })
}
