import {pathToFileURL} from 'node:url'
import type {Root} from 'hast'
import rehypeSlug from 'rehype-slug'
import remarkDocaraTags, {docaraTagHandlers, type Tags} from 'remark-docara-tags'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type Transformer, unified} from 'unified'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'

/** Gives a function from a page to its HTML tree. `urls` has the URL of each source file, by its `file:` URL. */
export function createRenderer(tags: Tags, urls: Map<string, string>): (file: VFile) => Root {
  const processor = unified()
    .use(remarkParse)
    .use(remarkFrontmatter)
    .use(remarkGfm)
    // The plugin parses tags and puts its warnings on the file; the handlers run their renderers.
    .use(remarkDocaraTags, {tags})
    .use(remarkRehype, {handlers: docaraTagHandlers({tags}), allowDangerousHtml: true})
    .use(rehypeSlug)
    .use(() => prettyLinks(urls))
  return (file) => processor.runSync(processor.parse(file), file) as Root
}

/** Authors link to files, as in `../guide/install.md#usage`. Readers get those files' URLs. */
function prettyLinks(urls: Map<string, string>): Transformer<Root> {
  return (tree, file): undefined => {
    visit(tree, 'element', ({properties, position}) => {
      const key = 'href' in properties ? 'href' : 'src'
      const [, path, rest] = /^(?![a-z][\w+.-]*:|\/)([^#?]+)(.*)/i.exec(String(properties[key] ?? '')) ?? []
      if (!path) return
      const url = urls.get(new URL(path, pathToFileURL(file.path)).href)
      if (url) properties[key] = url + rest
      else file.message(`There is no file \`${path}\``, {place: position, ruleId: 'broken-link'})
    })
  }
}
