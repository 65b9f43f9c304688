import type {Page} from 'docara-tag-registry'
import GithubSlugger from 'github-slugger'
import type {Heading, Root, RootContent} from 'mdast'
import {isTag, nearestName} from 'mdast-util-docara-tags/internal'
import {toString as textOf} from 'mdast-util-to-string'
import type {AnyNode} from '../../render/nodes.js'
import {isDefinition} from '../../render/settle.js'
import {labelOf} from '../labels.js'
import {fillIn} from '../variables.js'
import {nodesIn} from '../walk.js'

// `{#id}`, or in MDX `{/* #id */}`.
const writtenId = /(?:\{|\/\*)\s*#([^\s}]+)[^}]*(?:\}|\*\/)\s*$/

/** The headings of a tree by their ids, which are GitHub's unless the author has set one. */
export function headingsOf(tree: Root, variables: Page['variables']): Map<string, Heading> {
  const slugger = new GithubSlugger()
  // A section from inside `!if` would come without its condition.
  const nodes = nodesIn(tree, (node) => isTag(node) && node.name === 'if')
  const headings = nodes.filter((node): node is Heading => node.type === 'heading')
  return new Map(
    headings.map((heading) => {
      const words = heading.children.filter((child) => !(isTag(child) && child.name === 'badge'))
      const text = fillIn(textOf(words, {includeHtml: false}), {variables, warn() {}}).trim()
      const id = (heading as AnyNode).data?.hProperties?.id ?? writtenId.exec(text)?.[1] ?? slugger.slug(text)
      return [String(id).normalize(), heading]
    })
  )
}

/** The heading with an id, what stands under it, and the definitions that this needs. */
export function sectionOf(tree: Root, id: string, {variables}: Page): RootContent[] {
  const headings = headingsOf(tree, variables)
  const heading = headings.get(id.normalize())
  if (!heading) {
    const nearest = nearestName(id, [...headings.keys()])
    throw new Error(
      `the file has no section \`#${id}\`. ${nearest ? `The nearest is \`#${nearest}\`` : 'It has no headings'}`
    )
  }

  const all = nodesIn(tree)
  const siblings = all.find(({children}) => children?.includes(heading))?.children as RootContent[]
  const rest = siblings.slice(siblings.indexOf(heading) + 1)
  const end = rest.findIndex((node) => node.type === 'heading' && node.depth <= heading.depth)
  const section: RootContent[] = [heading, ...rest.slice(0, end === -1 ? undefined : end)]

  const definitions = all.filter(isDefinition) as RootContent[]
  const inside = new Set(section.flatMap((node) => nodesIn(node)))
  // A set visits what is added to it, and so the references in a footnote too.
  for (const node of inside) {
    const definition = labelOf(node) && definitions.find((other) => labelOf(other) === labelOf(node))
    if (!definition || inside.has(definition)) continue
    section.push(definition)
    for (const inner of nodesIn(definition)) inside.add(inner)
  }
  return section
}
