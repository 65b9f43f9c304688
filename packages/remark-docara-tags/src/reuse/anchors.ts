import {basename} from 'node:path'
import GithubSlugger from 'github-slugger'
import {toString as textOf} from 'mdast-util-to-string'
import {attempt} from '../core/attempt.js'
import type {AnyNode} from '../core/nodes.js'
import {nodesIn} from '../core/nodes.js'
import {rebase} from '../files/rebase.js'
import type {Origin, Origins} from './origins.js'
import {writtenId} from './tags/section.js'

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
  const written = nodes.filter(({type}) => type === 'heading').map((heading) => writtenId.exec(textOf(heading))?.[1])
  const ids = new Set([...Object.keys(inPage.occurrences), ...written, ...nodes.map(({data}) => data?.hProperties?.id)])
  for (const link of links) {
    const [origin, url] = [origins.at(link.position), String(link.url)]
    const id = attempt(() => decodeURIComponent(url.slice(1))) ?? ''
    // The heading has stayed behind in the file that a section was taken from.
    const isBehind = !ids.has(id) && origin.path !== origins.page.path && origin.headingIds?.().has(id)
    link.url =
      files.get(origin)?.moved.get(url) ??
      (isBehind ? rebase(basename(origin.path ?? '') + url, origin.folder, origins.page.folder) : url)
  }
}
