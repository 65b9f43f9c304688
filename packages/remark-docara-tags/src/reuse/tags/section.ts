import type {CustomTagNode, Page} from 'docara-tag-registry'
import GithubSlugger, {slug} from 'github-slugger'
import type {Heading, Root, RootContent} from 'mdast'
import {nearestName} from 'mdast-util-docara-tags/internal'
import {toString as textOf} from 'mdast-util-to-string'
import {misspelling} from '../../core/messages.js'
import type {AnyNode} from '../../core/nodes.js'
import {isNamed} from '../../core/nodes.js'
import {fillIn, layered} from '../variables.js'
import {chosenBranch} from './condition.js'

// `{#id}`, or in MDX `{/* #id */}`.
export const writtenId: RegExp = /(?:\{|\/\*)\s*#([^\s}]+)[^}]*(?:\}|\*\/)\s*$/

interface PlacedHeading {
  heading: Heading
  text: string
  siblings: RootContent[]
  index: number
}

/** A page may take hundreds of sections from one file. The ids are kept unless they depend on variables. */
const outlines = new WeakMap<Root, {headings: PlacedHeading[]; byId?: Map<string, PlacedHeading>}>()

/** The headings of a tree by their ids, which are GitHub's unless the author has set one. */
export function headingsOf(tree: Root, variables: Page['variables']): Map<string, PlacedHeading> {
  const outline = outlines.get(tree) ?? {headings: headingsIn(tree)}
  outlines.set(tree, outline)
  if (outline.byId) return outline.byId

  const slugger = new GithubSlugger()
  const byId = new Map<string, PlacedHeading>()
  for (const placed of outline.headings) {
    const text = fillIn(placed.text, {variables, warn() {}}).trim()
    const id = (placed.heading as AnyNode).data?.hProperties?.id ?? writtenId.exec(text)?.[1] ?? slugger.slug(text)
    byId.set(String(id).normalize(), placed)
  }
  if (!outline.headings.some(({text}) => text.includes('!var['))) outline.byId = byId
  return byId
}

function headingsIn(parent: AnyNode): PlacedHeading[] {
  const siblings = (parent.children ?? []) as RootContent[]
  return siblings.flatMap((heading, index) => {
    // A section from inside `!if` would come without its condition.
    if (heading.type !== 'heading') return isNamed(heading, 'if') ? [] : headingsIn(heading)
    const words = heading.children.filter((child) => !isNamed(child, 'badge'))
    return {heading, text: textOf(words, {includeHtml: false}), siblings, index}
  })
}

/** The heading with an id, and what stands under it. `given` are the part's own variables. */
export function sectionOf(tree: Root, id: string, page: Page, given: Page['variables']): RootContent[] {
  const headings = headingsOf(tree, page.variables)
  // Where the host makes a dash of `--`, its hyphens are gone. A heading's own text names it too.
  const found =
    headings.get(id.normalize()) ?? headings.get(id.replace(/-+/g, '-')) ?? headings.get(slug(id.normalize()))
  if (!found) {
    const nearest = nearestName(id, [...headings.keys()])
    const advice = nearest ? `The nearest is \`#${nearest}\`` : 'It has no headings'
    throw misspelling(`the file has no section \`#${id}\`. ${advice}`, `#${id}`, nearest && `#${nearest}`)
  }

  const {heading, siblings, index} = found
  const inPart = {...page, variables: layered(page.variables, given)}
  return [heading, ...upToHeading(siblings.slice(index + 1), heading.depth, inPart)]
}

/** The nodes before the first heading of `depth` or less. Where one stands in an `!if`, that is settled here. */
function upToHeading(nodes: RootContent[], depth: number, page: Page): RootContent[] {
  const ends = (node: RootContent): boolean => node.type === 'heading' && node.depth <= depth
  const mayEnd = (node: RootContent): node is CustomTagNode =>
    isNamed(node, 'if') && (node as CustomTagNode).children.some((child) => ends(child) || mayEnd(child))
  const kept: RootContent[] = []
  const waiting = nodes.reverse()
  for (let node = waiting.pop(); node && !ends(node); node = waiting.pop()) {
    if (mayEnd(node)) for (const inner of chosenBranch(node, page).toReversed()) waiting.push(inner)
    else kept.push(node)
  }
  return kept
}
