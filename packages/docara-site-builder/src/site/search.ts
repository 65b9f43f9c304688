// One Pagefind index a language, so that a change indexes only its own language again.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {messageOf} from 'docara-tag-registry/internal'
import {close, createIndex, type IndexFile, type PagefindIndex} from 'pagefind'
import {hash} from '../hash.js'
import {Html, html, toHtml} from '../html.js'
import {builderVersion} from '../installation.js'
import {withoutColours} from '../markdown/ansi.js'
import {fillSlots, type Heading} from '../markdown/document.js'
import type {Output} from '../output/output.js'
import {Staging} from '../output/staging.js'
import {languageTag} from './language-tags.js'
import {encodePath, isFindable, type SitePage, searchFolder} from './pages.js'
import type {PendingPage} from './pending-pages.js'

export type SearchJob = () => Promise<void>

// A large site's excerpts share files, which halves the files that a build writes.
const pagesPerFragment = 8
const minFragments = 64

// The theme has a search dialog of its own.
const unusedFile = /-ui\.|highlight\.js$/

// The indexer takes time for each element, and these change no word.
const idleMarkup = /<\/?(?:strong|em|code|thead|tbody)(?: class="[^"]*")?>|<a class="anchor"[^<>]*><\/a>/g

/**
 * Pagefind skips a `label`, and gives a word the last heading before it that has an id. One in a tab loses its id
 * here, or a word in the next tab would lead to it.
 */
function withTabsAsText(html: string, headings: Heading[]): string {
  const inTabs = new Set(headings.flatMap(({id, isInTab}) => (isInTab ? id : [])))
  const titled = html.replace(/<label class="docara-tab-label"[^>]*>(.*?)<\/label>/gs, '<div>$1</div>')
  return inTabs.size > 0 ? titled.replace(/ id="([^"]*)"/g, (all, id: string) => (inTabs.has(id) ? '' : all)) : titled
}

/** A page's own text, without the layout and the highlighting, which would only slow the indexer. */
function searchable({title, name, content}: SitePage, code: string): string {
  const body = fillSlots(withTabsAsText(content.html.replace(idleMarkup, ''), content.headings), {
    links: content.links.map(() => ''),
    code: content.code.map(({text}) => toHtml(withoutColours(text)))
  })
  // Pagefind drops a page without words, and its title with it.
  const text = body.trim() ? new Html(body) : (title ?? name)
  return String(
    html`<html lang="${languageTag(code) ?? code}"><head><meta data-pagefind-meta="title[content]" content="${title ?? name}"></head><body>${text}</body></html>`
  )
}

function succeeded<Response extends {errors: string[]}>(response: Response): Response {
  if (response.errors.length > 0) throw new Error(`Pagefind failed: ${response.errors.join(' ')}`)
  return response
}

let scratchFolders = 0

/** Through a scratch folder in the output, which is quicker than Pagefind's base64 over a pipe. */
async function filesOf(index: PagefindIndex, out: string): Promise<IndexFile[]> {
  const staging = new Staging(out, `-search-${scratchFolders++}`)
  try {
    const outputPath = staging.open()
    succeeded(await index.writeFiles({outputPath}))
    return readdirSync(outputPath, {recursive: true, encoding: 'utf8'})
      .filter((path) => path.includes('.') && !unusedFile.test(path))
      .map((path) => ({path, content: readFileSync(join(outputPath, path))}))
  } finally {
    staging.close()
  }
}

async function buildIndex(code: string, pages: PendingPage[], out: string): Promise<IndexFile[]> {
  const {index} = succeeded(
    await createIndex({maxFragments: Math.max(minFragments, Math.ceil(pages.length / pagesPerFragment))})
  )
  if (!index) return []
  const added: Promise<{errors: string[]}>[] = []
  // In order, since that decides the index's bytes, but each as soon as it is ready.
  for (const pending of pages) {
    const [page] = await pending.pages
    if (page?.role !== 'page' || !isFindable(page)) continue
    const response = index.addHTMLFile({url: encodePath(page.path), content: searchable(page, code)})
    added.push(response.catch((error) => ({errors: [messageOf(error)]})))
  }
  const files = await filesOf(index, out)
  for (const response of await Promise.all(added)) succeeded(response)
  await index.deleteIndex()
  return files
}

export class Search {
  readonly #indexes = new Map<string, {origin: string; files: IndexFile[]}>()
  readonly #out: string

  constructor(out: string) {
    this.#out = out
  }

  /**
   * Puts a language's index into the output, if it is at hand. If not, returns the job that makes it for the next call,
   * and with `keepsOutdated` leaves the last one there.
   */
  async write(
    code: string,
    pages: PendingPage[],
    output: Output,
    keepsOutdated = false
  ): Promise<SearchJob | undefined> {
    const prefix = `${searchFolder}/${code}/`
    const pendingOrigin = Promise.all(pages.map(({key}) => key)).then((keys) => hash(builderVersion + keys.join()))
    const job = async (): Promise<void> => {
      const files = await buildIndex(code, pages, this.#out)
      this.#indexes.set(code, {origin: await pendingOrigin, files})
    }
    // A key may be known only once its page is rendered, and a first index need not wait for that.
    if (!output.hadGroup(prefix) && !this.#indexes.has(code)) return job
    const origin = await pendingOrigin
    if (output.keepGroup(prefix, origin)) return undefined
    const index = this.#indexes.get(code)
    if (index?.origin === origin) {
      for (const {path, content} of index.files) output.write(prefix + path.replaceAll('\\', '/'), content, origin)
      return undefined
    }
    if (keepsOutdated) output.keepGroup(prefix)
    return job
  }

  async close(): Promise<void> {
    await close()
  }
}
