import {format} from 'prettier'
import {builtinTags} from 'remark-docara-tags'
import plugin from 'remark-docara-tags/prettier'
import remarkFrontmatter from 'remark-frontmatter'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import {fromRoot} from '../support/files'
import {parseHtml, render, specTags} from '../support/pipeline'

/** Formats a page of the project beside this file, whose config has the spec's tags and the built-in ones. */
export const formatted = (page, {extension = 'md', ...options} = {}) =>
  format(page, {filepath: fromRoot(`test/prettier/project/page.${extension}`), plugins: [plugin], ...options})

export const withoutPlugin = (page, options) => formatted(page, {...options, plugins: []})

/** The HTML of a page as a browser shows it: outside `pre`, a line ending is a space. */
export function meaning(page, {extension = 'md', tags = [...specTags, ...builtinTags]} = {}) {
  const plugins = [remarkFrontmatter, remarkMath, ...(extension === 'mdx' ? [remarkMdx] : [])]
  const simplify = (node, isPre) => {
    if (node.type === 'text') return isPre ? node.value : node.value.replace(/[\t\n ]+/g, ' ')
    if (!node.children) return `<!--${node.value}-->`
    const content = node.children.map((child) => simplify(child, isPre || node.tagName === 'pre')).join('')
    return `<${node.tagName} ${JSON.stringify(node.properties)}>${content}</>`
  }
  return simplify(parseHtml(render(page, {tags, plugins}).html), false)
}
