import GithubSlugger from 'github-slugger'
import {toString as textOf} from 'mdast-util-to-string'
import type {AnyNode} from '../core/nodes.js'
import {nodesIn} from '../core/nodes.js'
import type {Origin, Origins} from './origins.js'

/** A heading whose text stands twice in the page gets another id than it has in its own file. That file's links follow it. */
export function followHeadings(tree: AnyNode, origins: Origins): void {
  const nodes: (AnyNode & {url?: string})[] = nodesIn(tree)
  const links = nodes.filter(({url}) => url?.startsWith('#'))
  if (links.length === 0) return

  const inPage = new GithubSlugger()
  const files = new Map<Origin, {slugger: GithubSlugger; moved: Map<string, string>}>()
  for (const heading of nodes.filter(({type, data}) => type === 'heading' && !data?.hProperties?.id)) {
    const origin = origins.at(heading.position)
    const file = files.get(origin) ?? {slugger: new GithubSlugger(), moved: new Map<string, string>()}
    const text = textOf(heading, {includeHtml: false})
    files.set(origin, file)
    file.moved.set(`#${file.slugger.slug(text)}`, `#${inPage.slug(text)}`)
  }
  for (const link of links)
    link.url = files.get(origins.at(link.position))?.moved.get(String(link.url)) ?? String(link.url)
}
