import type {CustomTagNode, Page} from 'docara-tag-registry'
import GithubSlugger from 'github-slugger'
import type {Heading, Root, RootContent} from 'mdast'
import {nearestName} from 'mdast-util-docara-tags/internal'
import {toString as textOf} from 'mdast-util-to-string'
import type {AnyNode} from '../../core/nodes.js'
import {isDefinition, isNamed, nodesIn} from '../../core/nodes.js'
import {labelOf} from '../labels.js'
import {fillIn, layered} from '../variables.js'
import {chosenBranch} from './condition.js'

// `{#id}`, or in MDX `{/* #id */}`.
const writtenId = /(?:\{|\/\*)\s*#([^\s}]+)[^}]*(?:\}|\*\/)\s*$/

/** The headings of a tree by their ids, which are GitHub's unless the author has set one. */
export function headingsOf(tree: Root, variables: Page['variables']): Map<string, Heading> {
  const slugger = new GithubSlugger()
  // A section from inside `!if` would come without its condition.
  const nodes = nodesIn(tree, (node) => isNamed(node, 'if'))
  const headings = nodes.filter((node): node is Heading => node.type === 'heading')
  return new Map(
    headings.map((heading) => {
      const words = heading.children.filter((child) => !isNamed(child, 'badge'))
      const text = fillIn(textOf(words, {includeHtml: false}), {variables, warn() {}}).trim()
      const id = (heading as AnyNode).data?.hProperties?.id ?? writtenId.exec(text)?.[1] ?? slugger.slug(text)
      return [String(id).normalize(), heading]
    })
  )
}

/** The heading with an id, what stands under it, and the definitions that this needs. `given` are the part's own variables. */
export function sectionOf(tree: Root, id: string, page: Page, given: Page['variables']): RootContent[] {
  const headings = headingsOf(tree, page.variables)
  // Where the host makes a dash of `--`, its hyphens are gone.
  const heading = headings.get(id.normalize()) ?? headings.get(id.replace(/-+/g, '-'))
  if (!heading) {
    const nearest = nearestName(id, [...headings.keys()])
    throw new Error(
      `the file has no section \`#${id}\`. ${nearest ? `The nearest is \`#${nearest}\`` : 'It has no headings'}`
    )
  }

  const all = nodesIn(tree)
  const siblings = all.find(({children}) => children?.includes(heading))?.children as RootContent[]
  const rest = siblings.slice(siblings.indexOf(heading) + 1)
  const inPart = {...page, variables: layered(page.variables, given)}
  const section: RootContent[] = [heading, ...upToHeading(rest, heading.depth, inPart)]

  const definitions = all.filter(isDefinition)
  const inside = new Set(section.flatMap((node) => nodesIn(node)))
  // MDX's imports and exports serve the whole file.
  const needed = new Set(all.filter((node) => node.type === 'mdxjsEsm' && !inside.has(node)))
  // A set visits what is added to it, and so the references in a footnote too.
  for (const node of inside) {
    for (const definition of labelOf(node) ? definitions : []) {
      if (inside.has(definition) || labelOf(definition) !== labelOf(node)) continue
      needed.add(definition)
      for (const inner of nodesIn(definition)) inside.add(inner)
    }
  }
  return [...section, ...only(needed, tree)] as RootContent[]
}

/** The nodes before the first heading of `depth` or less. Where one stands in an `!if`, that is settled here. */
function upToHeading(nodes: RootContent[], depth: number, page: Page): RootContent[] {
  const ends = (node: RootContent): boolean => node.type === 'heading' && node.depth <= depth
  const mayEnd = (node: RootContent): node is CustomTagNode =>
    isNamed(node, 'if') && (node as CustomTagNode).children.some((child) => ends(child) || mayEnd(child))
  const kept: RootContent[] = []
  const waiting = nodes.toReversed()
  for (let node = waiting.pop(); node && !ends(node); node = waiting.pop()) {
    if (mayEnd(node)) for (const inner of chosenBranch(node, page).toReversed()) waiting.push(inner)
    else kept.push(node)
  }
  return kept
}

/** The `needed` nodes in `parent`, each still in the conditions around it. */
function only(needed: Set<AnyNode>, parent: AnyNode): AnyNode[] {
  return (parent.children ?? []).flatMap((node) => {
    if (needed.has(node) || (isNamed(node, 'else') && isNamed(parent, 'if'))) return node
    const children = only(needed, node)
    if (!isNamed(node, 'if')) return children
    return children.some((child) => !isNamed(child, 'else')) ? {...node, children} : []
  })
}
