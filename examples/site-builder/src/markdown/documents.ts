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

export async function loadContents(files: string[], tools: ContentTools): Promise<Map<string, Content>> {
  const {pool, cache, problems, onProgress} = tools
  const contents = new Map<string, Content>()
  const missing: {file: string; key: string; text: string}[] = []
  for (const file of files) {
    const source = problems.attempt({file}, () => readSource(file))
    const key = `${pool.key}${source?.digest}`
    const content = source ? cache.get(key) : emptyContent()
    if (content) contents.set(file, content)
    else if (source) missing.push({file, key, text: source.text})
  }

  // An edit seldom touches a page's code, and loading a grammar is slow.
  const knownCode = new Map<string, string>()
  for (const {code, highlighted} of missing.length > 0 ? cache.values() : []) {
    for (const [index, {language, text}] of code.entries())
      knownCode.set(`${language} ${text}`, highlighted[index] ?? '')
  }

  async function renderTask(pages: typeof missing): Promise<void> {
    const documents = await pool.render(pages.map(({text}) => text))
    for (const [index, {file, key}] of pages.entries()) {
      const content = emptyContent(documents[index], key)
      for (const block of content.code) {
        content.highlighted.push(knownCode.get(`${block.language} ${block.text}`) ?? (await highlight(block)))
      }
      contents.set(file, content)
      // A tag may fail for a reason outside the page, so a failure is tried again.
      if (content.problems.every(({severity}) => severity !== 'error')) cache.set(key, content)
    }
    onProgress(contents.size, files.length)
  }

  const tasks: Promise<void>[] = []
  for (let start = 0; start < missing.length; start += pagesPerTask) {
    tasks.push(renderTask(missing.slice(start, start + pagesPerTask)))
  }
  await Promise.all(tasks)
  for (const [file, content] of contents) for (const problem of content.problems) problems.add({...problem, file})
  return contents
}
