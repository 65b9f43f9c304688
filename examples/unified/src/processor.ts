import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags from 'remark-docara-tags/render'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import type {VFile} from 'vfile'

// Docara's pages hold HTML, so it is let through. docs/security.md has a pipeline for authors you do not trust.
const processor = unified()
  .use(remarkParse)
  .use(remarkFrontmatter)
  .use(remarkGfm)
  .use(remarkDocaraTags)
  .use(remarkRehype, {allowDangerousHtml: true})
  .use(rehypeStringify, {allowDangerousHtml: true})

/** Renders a page. Its messages go on `file`. */
export function render(file: VFile): string {
  return String(processor.processSync(file))
}
