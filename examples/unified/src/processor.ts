import rehypeStringify from 'rehype-stringify'
import tagsOfConfig from 'remark-docara-tags/auto'
import remarkDocaraTags from 'remark-docara-tags/render'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type Pluggable, type Processor, unified} from 'unified'
import type {VFile} from 'vfile'

// Docara's pages hold HTML, so it is let through. docs/security.md has a pipeline for authors you do not trust.
function createProcessor(tags: Pluggable): Processor {
  return unified().use([
    remarkParse,
    remarkFrontmatter,
    remarkGfm,
    tags,
    [remarkRehype, {allowDangerousHtml: true}],
    [rehypeStringify, {allowDangerousHtml: true}]
  ])
}

/** Renders a page with the shipped tags. It runs no config and reads no other file. Its messages go on `file`. */
export function render(file: VFile): string {
  return String(createProcessor(remarkDocaraTags).processSync(file))
}

/** Renders a page with the tags and parts that the config beside it allows. */
export async function renderWithConfig(file: VFile): Promise<string> {
  return String(await createProcessor(tagsOfConfig).process(file))
}
