// The files of the llms.txt convention, for the command and the site builder.
import type {Root} from 'mdast'
import {toMarkdown} from 'mdast-util-to-markdown'
import type {AnyNode} from '../core/nodes.js'
import {withOwnLabels} from './own-labels.js'

export interface LlmsLink {
  title: string
  url: string
  description?: string | undefined
}

export interface LlmsIndex {
  title: string
  summary?: string
  /** By their titles, in order. */
  sections?: Map<string, LlmsLink[]>
}

const text = (value: string): AnyNode => ({type: 'text', value: value.replace(/\s+/g, ' ').trimEnd()})
const paragraph = (...children: AnyNode[]): AnyNode => ({type: 'paragraph', children})
const heading = (depth: number, title: string): AnyNode =>
  ({type: 'heading', depth, children: [text(title)]}) as AnyNode
const write = (children: AnyNode[]): string =>
  toMarkdown({type: 'root', children} as Root, {bullet: '-', resourceLink: true})

/** The text of `llms.txt`. */
export function llmsText({title, summary, sections = new Map()}: LlmsIndex): string {
  const item = ({title, url, description}: LlmsLink): AnyNode => {
    const link = {type: 'link', url, children: [text(title)]}
    return {type: 'listItem', children: [description ? paragraph(link, text(`: ${description}`)) : paragraph(link)]}
  }
  const lists = [...sections].flatMap(([name, links]) => [
    heading(2, name),
    {type: 'list', spread: false, children: links.map(item)}
  ])
  return write([
    heading(1, title),
    ...(summary ? [{type: 'blockquote', children: [paragraph(text(summary))]}] : []),
    ...lists
  ])
}

/** A page in `llms-full.txt`. `markdown` has no front matter. All pages of one file share `labels`. */
export function fullEntry({title, url}: LlmsLink, markdown: string, labels: Map<string, number>): string {
  const body = withOwnLabels(markdown, labels)
  const [, own, rest = body] = /^\s*(# [^\n]*\n)(.*)$/s.exec(body) ?? []
  return `${own ?? write([heading(1, title)])}\nSource: ${url}\n\n${rest.replace(/^\n+/, '').trimEnd()}\n\n`
}
