import type {Root} from 'mdast'
import rehypeFormat from 'rehype-format'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import plain from 'remark-docara-tags/plain'
import docaraTags from 'remark-docara-tags/render'
import {sanitizeSchema} from 'remark-docara-tags/tags'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {type PluggableList, unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {tags} from './tags.js'

export type View = 'page' | 'html' | 'markdown' | 'tree'

export interface Range {
  from: number
  to: number
}

export interface Result {
  /** What the view shows; nothing after a fatal message. */
  output: string
  messages: VFileMessage[]
  /** Where the names of tags stand. */
  names: Range[]
}

const lastSteps: Record<View, PluggableList> = {
  // The text may come from a stranger's link.
  page: [[rehypeSanitize, sanitizeSchema]],
  html: [rehypeFormat],
  markdown: [],
  tree: []
}

const toPlain = unified().use([remarkParse, remarkFrontmatter, remarkGfm, [plain, {tags}], remarkStringify])

export function render(text: string, view: View, streaming: boolean): Result {
  const processor = unified()
    .use(remarkParse)
    .use(remarkFrontmatter)
    .use(remarkGfm)
    .use(docaraTags, {streaming, tags})
    .use(remarkRehype, {allowDangerousHtml: true, clobberPrefix: ''})
    .use(rehypeRaw)
    .use(lastSteps[view])
    .use(rehypeStringify)

  const file = new VFile(text)
  try {
    const tree = processor.parse(file)
    // Rendering replaces the tags in the tree.
    const names = namesIn(tree, text)
    const json = view === 'tree' ? JSON.stringify(tree, withoutDetails, 2) : undefined
    const html = processor.stringify(processor.runSync(tree, file), file)
    const markdown = view === 'markdown' ? String(toPlain.processSync(text)) : undefined
    return {output: json ?? markdown ?? html.trim(), messages: file.messages, names}
  } catch (error) {
    const fatal = error instanceof VFileMessage ? error : new VFileMessage(String(error))
    fatal.fatal = true
    return {output: '', messages: [...new Set([...file.messages, fatal])], names: []}
  }
}

function withoutDetails(key: string, value: unknown): unknown {
  return key === 'position' || key === 'data' || key === 'openMatch' ? undefined : value
}

function namesIn(tree: Root, text: string): Range[] {
  const names: Range[] = []
  visit(tree, (node) => {
    if (node.type !== 'customTag' && node.type !== 'customTagInline') return
    const [from = 0, to = 0] = [node.position?.start.offset, node.position?.end.offset]
    const close = `!end${node.name}`
    names.push({from, to: from + node.name.length + 1})
    if (text.endsWith(close, to)) names.push({from: to - close.length, to})
  })
  return names
}
