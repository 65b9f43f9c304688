// Gives pages their content: from the cache, or else from the pool and the highlighter.

import {statSync} from 'node:fs'
import {digestOf} from 'remark-docara-tags/internal-files'
import type {SiteConfig} from '../config/load.js'
import {hash} from '../hash.js'
import type {Cache} from '../output/cache.js'
import {InputError, type Problems} from '../problems.js'
import {untilChanged} from '../read/files.js'
import {readText} from '../read/text.js'
import {type CodeBlock, type Document, emptyDocument, type Job} from './document.js'
import type {MarkdownPool} from './pool.js'

export interface Content extends Document {
  /** Changes with the text, the tags, the plugins and the files that the page read. */
  key: string
  /** The HTML of each code block. */
  highlighted: string[]
}

export interface PendingContent {
  key: string | Promise<string>
  content: Content | Promise<Content>
}

export interface ContentTools {
  config: SiteConfig
  pool: MarkdownPool
  cache: Cache<Content>
  problems: Problems
  onProgress(done: number, total: number): void
}

const pagesPerTask = 20
/** Up to this many pages and characters, a worker takes longer to start than it saves. */
export const fewPages = 50
const fewCharacters = 50_000

const readChanged = untilChanged((file) => {
  const text = readText(file)
  return {text, digest: hash(text)}
})

export function readSource(file: string, {maxPageSize}: SiteConfig): {text: string; digest: string} {
  const stats = statSync(file)
  if (stats.size <= maxPageSize) return readChanged(file, stats)
  const [size, limit] = [stats.size, maxPageSize].map((bytes) => bytes.toLocaleString('en'))
  const message = `This page has ${size} bytes, and the limit is ${limit}. Split it, or raise "maxPageSize" in the config.`
  throw new InputError({file, line: 1}, message)
}

export async function highlight(block: CodeBlock): Promise<string> {
  return (await import('./highlight.js')).highlight(block)
}

export function emptyContent(document = emptyDocument(), key = ''): Content {
  return {...document, key, highlighted: []}
}

/** Highlights each block once: an edit seldom touches a page's code, and a translation has the same code as its page. */
function createHighlighter(cache: Cache<Content>): (block: CodeBlock) => string | Promise<string> {
  const keyOf = ({language, marks, text}: CodeBlock): string => `${language} ${marks} ${text}`
  const known = new Map<string, string | Promise<string> | undefined>()
  for (const {code, highlighted} of cache.values()) {
    for (const [index, block] of code.entries()) known.set(keyOf(block), highlighted[index])
  }
  return (block) => {
    const key = keyOf(block)
    const html = known.get(key) ?? highlight(block)
    known.set(key, html)
    return html
  }
}

/** Gives a test of whether the files that a page read are as they were. For one build, as it looks at each file once. */
function createReadsCheck(): (document: Document) => boolean {
  const states = new Map<string, string>()
  const current = (file: string): string => {
    if (!states.has(file)) states.set(file, digestOf(file))
    return states.get(file) ?? ''
  }
  return ({reads}) => reads.every(([file, state]) => current(file) === state)
}

/** Starts on all the files at once, each with the default titles of its tags. They arrive in about the order given. */
export function startContents(files: Map<string, Job['titles']>, tools: ContentTools): Map<string, PendingContent> {
  const {config, pool, cache, problems, onProgress} = tools
  const setUpKeys = new Map(
    [...new Set(files.values())].map((titles) => [titles, hash(pool.key + JSON.stringify(titles))])
  )
  const contents = new Map<string, PendingContent>()
  const isCurrent = createReadsCheck()
  const missing: {file: string; key: string; job: Job}[] = []
  for (const [file, titles] of files) {
    const source = problems.attempt({file}, () => readSource(file, config))
    const path = pool.usesPaths ? file : undefined
    const key = `${setUpKeys.get(titles)}${source?.digest}${path ? hash(path) : ''}`
    const content = source ? cache.get(key) : emptyContent()
    if (content && isCurrent(content)) contents.set(file, {key: content.key, content})
    else if (source) missing.push({file, key, job: {text: source.text, path, titles}})
  }
  if (missing.length === 0) return contents

  if (missing.length > fewPages || missing.reduce((sum, {job}) => sum + job.text.length, 0) > fewCharacters) {
    pool.start(missing.length)
    // The main thread would only wait for the first pages.
    import('./highlight.js').catch(() => undefined)
  }
  const highlightBlock = createHighlighter(cache)
  let done = contents.size

  async function complete(key: string, document: Document | undefined): Promise<Content> {
    const content = emptyContent(document, document?.reads.length ? key + hash(String(document.reads)) : key)
    for (const block of content.code) content.highlighted.push(await highlightBlock(block))
    // A tag may fail for a reason outside the page, so a failure is tried again.
    if (content.problems.every(({severity}) => severity !== 'error')) cache.set(key, content)
    if (++done % pagesPerTask === 0 || done === files.size) onProgress(done, files.size)
    return content
  }

  for (let start = 0; start < missing.length; start += pagesPerTask) {
    const sources = missing.slice(start, start + pagesPerTask)
    const task = pool.render(sources.map(({job}) => job))
    for (const [index, {file, key}] of sources.entries()) {
      const content = task.then((documents) => complete(key, documents[index]))
      // Only a rendered page knows the files that it reads.
      contents.set(file, {
        key: config.reuse
          ? content.then(
              (done) => done.key,
              () => key
            )
          : key,
        content
      })
    }
  }
  return contents
}
