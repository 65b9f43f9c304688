import {readFileSync} from 'node:fs'
import {join, relative} from 'node:path'
import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags from 'remark-docara-tags'
import render from 'remark-docara-tags/render'
import reuse from 'remark-docara-tags/reuse'
import {allTags} from 'remark-docara-tags/tags'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {tempFolder} from '../support/files'

/** A folder with `files`, whose page is `docs/page.md`. */
export function project(files = {}, {variables = {}, tags = allTags, plugins = [], allow = [], values = {}} = {}) {
  const root = tempFolder(files)
  const reader = () =>
    unified().use([remarkParse, remarkFrontmatter, remarkGfm, ...plugins, [reuse, {root, variables, allow, values}]])
  const processor = reader()
    .use(render, {tags})
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeStringify, {allowDangerousHtml: true})
  const file = (value = readFileSync(join(root, 'docs/page.md'), 'utf8')) =>
    new VFile({cwd: root, path: 'docs/page.md', value})
  const describe = ({file, line, reason}) =>
    `${relative(root, join(file.startsWith('/') ? '' : root, file))}:${line}: ${reason}`

  function run(page?) {
    const result = processor.processSync(file(page))
    return {
      html: String(result)
        .replace(/>\n+</g, '><')
        .replace(/tabs-[\w-]+/g, 'tabs'),
      messages: result.messages.map(describe)
    }
  }

  return {
    root,
    file,
    processor,
    run,
    /** The HTML of a page that has to be free of messages. */
    html(page?) {
      const {html, messages} = run(page)
      if (messages.length > 0) throw new Error(messages.join('\n'))
      return html
    },
    error(page?) {
      try {
        return `no error: ${run(page).html}`
      } catch (error) {
        return error.fatal ? describe(error) : `not a message: ${error.stack}`
      }
    },
    markdown: (page, expand) =>
      String(reader().use(remarkDocaraTags, {tags, expand}).use(remarkStringify, {bullet: '-'}).processSync(file(page)))
  }
}
