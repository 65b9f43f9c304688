// The syntax in which the command reads a page. It is that of the page's host, as far as the project shows it.
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {gfm} from 'micromark-extension-gfm'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import type {PluggableList, Plugin, Processor} from 'unified'
import {attempt} from '../core/attempt.js'
import {type Extensions, extensionFields, listsOf} from '../core/extensions.js'
import {isOwnMessage} from '../core/messages.js'
import {isFile} from '../files/paths.js'

export interface Syntax {
  isMdx: boolean
  /** Docusaurus reads `.md` as MDX too, and takes HTML comments and `{#id}` in it. */
  isDocusaurus: boolean
  /** The path of remark-math, if the project has it. It is no dependency, as it would bring KaTeX into every install. */
  math: string | undefined
}

const hostsByFolder = new Map<string, Omit<Syntax, 'isMdx'>>()

export function syntaxOf(path: string): Syntax {
  const host = hostsByFolder.get(dirname(path)) ?? {
    isDocusaurus: isInDocusaurus(dirname(path)),
    math: attempt(() => createRequire(path).resolve('remark-math'))
  }
  hostsByFolder.set(dirname(path), host)
  return {...host, isMdx: /\.mdx$/i.test(path)}
}

function isInDocusaurus(folder: string): boolean {
  const hasConfig = ['js', 'ts', 'mjs', 'cjs', 'mts'].some((end) => isFile(join(folder, `docusaurus.config.${end}`)))
  return hasConfig || (folder !== dirname(folder) && isInDocusaurus(dirname(folder)))
}

export async function pluginsFor({isMdx, isDocusaurus, math}: Syntax): Promise<PluggableList> {
  const plugins: PluggableList = [remarkParse, [remarkFrontmatter, ['yaml', 'toml']]]
  plugins.push(pluginOf({micromarkExtensions: gfm(), fromMarkdownExtensions: gfmFromMarkdown()}))
  if (math) plugins.push((await import(pathToFileURL(math).href)).default)
  if (!isMdx && !isDocusaurus) return plugins

  const [{mdxjs}, {mdxFromMarkdown, mdxToMarkdown}] = await Promise.all([
    import('micromark-extension-mdxjs'),
    import('mdast-util-mdx')
  ])
  const mdx = {
    micromarkExtensions: mdxjs(),
    fromMarkdownExtensions: mdxFromMarkdown(),
    toMarkdownExtensions: mdxToMarkdown()
  }
  plugins.push(pluginOf(mdx), function (this: Processor): undefined {
    if (isDocusaurus) readAsDocusaurus(this, mdx.micromarkExtensions, isMdx)
  })
  return plugins
}

export function pluginOf(extensions: Extensions): Plugin {
  return function () {
    const lists = listsOf(this)
    for (const field of extensionFields) lists[field] = [...(lists[field] ?? []), extensions[field] ?? {}]
  }
}

/** A `.md` file that is no MDX may be one that Docusaurus never reads, or reads as Markdown. */
function readAsDocusaurus(processor: Processor, mdx: object, isMdx: boolean): void {
  const {parser: parse} = processor
  if (!parse) return
  processor.parser = (document, file) => {
    const lists = listsOf(processor)
    const all = lists.micromarkExtensions
    try {
      return attempt(() => parse(document, file)) ?? parse(asMdx(document), file)
    } catch (error) {
      if (isMdx || isOwnMessage(error)) throw error
      lists.micromarkExtensions = all?.filter((extension) => extension !== mdx)
      return parse(document, file)
    } finally {
      lists.micromarkExtensions = all
    }
  }
}

/** Comments and the ids of headings in a form that MDX takes, with every offset kept. Code is left alone. */
function asMdx(text: string): string {
  return text.replace(
    /(`+|~~~+).*?\1|<!--(.*?)-->|\{(#[^\s}]+)\}(?=[\t ]*$)/gms,
    (whole, _, comment?: string, id?: string) => {
      if (comment !== undefined) return `{/* ${comment.replaceAll('*/', '**')}*/}`
      return id ? `(${id})` : whole
    }
  )
}
