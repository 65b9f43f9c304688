// Gives a document its plain Markdown.
import type {Root} from 'mdast'
import {pageStateOf} from 'remark-docara-tags/internal'
import {copyOfPage} from 'remark-docara-tags/internal-plain'
import type {VFile} from 'vfile'
import {type Document, external, slot} from './document.js'

/** Takes the page as it was parsed. What it gives is to be called once the page has rendered. */
export function startCopy(processor: object, parsed: Root, page: VFile): (document: Document) => Promise<void> {
  const {file, write} = copyOfPage(processor, parsed, page)
  return async (document) => {
    const links: string[] = []
    const toSlot = (url: string): string =>
      /^(?:#|$)/.test(url) || external.test(url) ? url : slot('links', links.push(url) - 1)
    try {
      document.copy = {markdown: await write(toSlot), links}
    } finally {
      // The builder tells a message once, though both forms may give it.
      page.messages.push(...file.messages)
      const {reads} = pageStateOf(page)
      for (const [path, bytes] of pageStateOf(file).reads) if (!reads.has(path)) reads.set(path, bytes)
    }
  }
}
