// Gives pages their documents: from the cache, or else from the workers and the highlighter.
import {hash} from '../hash.js'
import type {Cache} from '../output/cache.js'
import type {Problems} from '../problems.js'
import {untilChanged} from '../read/files.js'
import {readText} from '../read/text.js'
import {type CodeBlock, type Document, emptyDocument} from './document.js'
import type {MarkdownPool} from './pool.js'

export interface Content extends Document {
  /** Changes with the text and the tags. */
  key: string
  /** The HTML of each code block. */
  highlighted: string[]
}

export interface PendingContent {
  key: string
  content: Content | Promise<Content>
}

const pagesPerTask = 10

export const readSource = untilChanged((file) => {
  const text = readText(file)
  return {text, digest: hash(text)}
})

export async function highlight(block: CodeBlock): Promise<string> {
  return (await import('./highlight.js')).highlight(block)
}

export function emptyContent(document = emptyDocument(), key = ''): Content {
  return {...document, key, highlighted: []}
}

export interface ContentTools {
  pool: MarkdownPool
  cache: Cache<Content>
  problems: Problems
  onProgress(done: number, total: number): void
}

interface Source {
  file: string
  key: string
  text: string
}

/** Highlights through the code of cached pages: an edit seldom touches a page's code, and a grammar is slow to load. */
function createHighlighter(cache: Cache<Content>): (block: CodeBlock) => string | Promise<string> {
  const known = new Map<string, string | undefined>()
  for (const {code, highlighted} of cache.values()) {
    for (const [index, {language, text}] of code.entries()) known.set(`${language} ${text}`, highlighted[index])
  }
  return (block) => known.get(`${block.language} ${block.text}`) ?? highlight(block)
}

/** Starts on all the files at once. Their contents arrive in about the order given. */
export function startContents(files: string[], tools: ContentTools): Map<string, PendingContent> {
  const {pool, cache, problems, onProgress} = tools
  const contents = new Map<string, PendingContent>()
  const missing: Source[] = []
  for (const file of files) {
    const source = problems.attempt({file}, () => readSource(file))
    const key = `${pool.key}${source?.digest}`
    const content = source ? cache.get(key) : emptyContent()
    if (content) contents.set(file, {key, content})
    else if (source) missing.push({file, key, text: source.text})
  }
  if (missing.length === 0) return contents

  // The main thread would only wait for the first pages.
  if (missing.length > pagesPerTask) import('./highlight.js').catch(() => undefined)
  const highlightBlock = createHighlighter(cache)
  let done = contents.size

  async function complete({key}: Source, document: Document | undefined): Promise<Content> {
    const content = emptyContent(document, key)
    for (const block of content.code) content.highlighted.push(await highlightBlock(block))
    // A tag may fail for a reason outside the page, so a failure is tried again.
    if (content.problems.every(({severity}) => severity !== 'error')) cache.set(key, content)
    if (++done % pagesPerTask === 0 || done === files.length) onProgress(done, files.length)
    return content
  }

  for (let start = 0; start < missing.length; start += pagesPerTask) {
    const sources = missing.slice(start, start + pagesPerTask)
    const task = pool.render(sources.map(({text}) => text))
    for (const [index, source] of sources.entries()) {
      const content = task.then((documents) => complete(source, documents[index]))
      contents.set(source.file, {key: source.key, content})
    }
  }
  return contents
}
