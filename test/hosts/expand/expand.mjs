import {remark} from 'remark'
import docaraTags from 'remark-docara-tags/auto'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'

export async function expand({path, value, data = {}}) {
  const processor = remark().use(remarkFrontmatter).use(remarkGfm).use(docaraTags, {expand: true})
  if (path.endsWith('.mdx')) processor.use(remarkMdx)
  return String(await processor.process({path, value, data}))
}
