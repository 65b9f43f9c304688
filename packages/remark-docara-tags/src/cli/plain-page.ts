// Turns one page into plain Markdown, for the command.
import {basename, dirname, join, posix} from 'node:path'
import {meansOff} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import {VFile} from 'vfile'
import {attempt} from '../core/attempt.js'
import {type AnyNode, nodesIn} from '../core/nodes.js'
import {pageAt} from '../core/tag-page.js'
import {findFrontMatter} from '../files/front-matter.js'
import {statOf} from '../files/paths.js'
import {rebase} from '../files/rebase.js'
import {pathOf} from '../files/stored-page.js'
import {fullEntry, type LlmsLink} from '../plain/llms.js'
import {frontMatterOf} from '../reuse/front-matter.js'
import {changeUrls} from '../reuse/urls.js'
import {toText} from '../reuse/variables.js'
import type {Tools} from './processors.js'

export interface PlainPage {
  markdown: string
  /** What `llms.txt` says of it, and its text in `llms-full.txt`. */
  forLlms(labels: Map<string, number>): {link: LlmsLink; entry: string}
}

export interface Destination {
  /** The copy's path in its folder. */
  name: string
  /** The folder's URL, with a `/` at its end. */
  base: string | undefined
  /** Whether the pages that it links to have copies too, which are all `.md`. */
  isAmongCopies: boolean
  move: Move | undefined
  /** The paths of the files that get no copy, as they are parts. */
  parts: ReadonlySet<string>
}

/** A page that is named by itself, as a README is, moves on the disk and leaves its images behind. */
interface Move {
  folder: string
  /** For each page that moves, the path of its copy. */
  copies: ReadonlyMap<string, string>
}

const hasScheme = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i

/** The value of a key in the front matter. A fault in that is the host's to tell. */
export function matterOf(page: VFile, key: string): string | undefined {
  const found = findFrontMatter(String(page))
  return found?.text.includes(key) ? toText(frontMatterOf(new VFile(String(page).slice(0, found.end)))[key]) : undefined
}

export function isDraft(page: VFile): boolean {
  return !meansOff(matterOf(page, 'draft') || 'false')
}

export async function toPlainPage(
  page: VFile,
  {processor}: Tools,
  {name, base, isAmongCopies, move, parts}: Destination
): Promise<PlainPage> {
  const tree = await processor.run(processor.parse(page), page)
  const path = name.split('/').map(encodeURIComponent).join('/')
  const url = (base ?? '') + path
  if (!move && parts.size > 0) warnOfLinksTo(parts, tree, page)
  const toCopy = (link: string): string =>
    isAmongCopies ? link.replace(/^([^/?#][^?#]*\.md)x(?=[?#]|$)/i, '$1') : link
  changeLinks(tree, (link) => (move && afterMove(link, dirname(pathOf(page)), move)) ?? toCopy(link))
  if (base) changeLinks(tree, (link) => (link.startsWith('#') ? link : new URL(link, url).href))
  const markdown = processor.stringify(tree, page)

  function forLlms(labels: Map<string, number>): ReturnType<PlainPage['forLlms']> {
    const copy = new VFile(markdown)
    const heading = tree.children.find(({type}) => type === 'heading')
    const title = matterOf(copy, 'title') || textOf(heading, {includeHtml: false}) || posix.basename(name, '.md')
    const link = {title, url, description: matterOf(copy, 'description')}
    // The one file stands at the top of the folder.
    const hasMoved = !base && name.includes('/')
    if (hasMoved) changeLinks(tree, (to) => (/^[#/]/.test(to) ? to : posix.join(posix.dirname(path), to)))
    const text = hasMoved ? processor.stringify(tree, page) : markdown
    return {
      link,
      entry: fullEntry(
        link,
        /^(?:yaml|toml)$/.test(tree.children[0]?.type ?? '') ? text.slice(findFrontMatter(text)?.end) : text,
        labels
      )
    }
  }
  return {markdown, forLlms}
}

function warnOfLinksTo(parts: ReadonlySet<string>, tree: Root, page: VFile): void {
  for (const node of nodesIn(tree) as (AnyNode & {url?: string})[]) {
    if (!node.url || !parts.has(pathOfLink(node.url, dirname(pathOf(page))) ?? '')) continue
    const reason = `The link to \`${node.url}\` leads to a part, which gets no copy. Link to a page`
    pageAt(node, page).warn(reason)
  }
}

function pathOfLink(link: string, from: string): string | undefined {
  return attempt(() => join(from, decodeURIComponent(link.replace(/[?#].*/s, ''))))
}

/** `link` as the copy needs it, if it leads to a file. */
function afterMove(link: string, from: string, {folder, copies}: Move): string | undefined {
  const path = pathOfLink(link, from)
  if (!path || !statOf(path)) return undefined
  const copy = copies.get(path)
  return copy
    ? rebase(encodeURIComponent(basename(copy)) + link.replace(/^[^?#]*/, ''), dirname(copy), folder)
    : rebase(link, from, folder)
}

/** Changes the links and images that stay on the site. */
function changeLinks(tree: Root, change: (url: string) => string): void {
  for (const node of nodesIn(tree)) changeUrls(node, (url) => (!url || hasScheme.test(url) ? url : change(url)))
}
