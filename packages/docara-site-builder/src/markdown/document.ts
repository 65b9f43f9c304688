import type {Titles} from 'remark-docara-tags/tags'
import type {Problem} from '../problems.js'
import type {FrontMatter} from '../read/front-matter.js'

export type PageLabels = Partial<Titles & {footnotes: string; backToReference: string}>

/** A page to render. */
export interface Job {
  text: string
  /** Given only where plugins or tags of the site may go by it. */
  path: string | undefined
  titles: PageLabels
}

export interface Heading {
  id: string
  text: string
  depth: number
  isInTab?: true
}

export interface Link {
  href: string
  line: number
  /** Where it stands, if that is in a part. */
  part?: {path: string; line: number; trail: string} | undefined
}

export interface CodeBlock {
  language: string
  /** The marked lines, such as `{1,3-5}`. With `{}` none is marked, but each is still an element. */
  marks?: string | undefined
  text: string
}

/**
 * All that a page's text and the tags decide, and nothing that other pages do, so it can be cached by content.
 * `html` has slots where the URLs of `links` and the highlighted `code` go.
 */
export interface Document {
  frontMatter: FrontMatter
  html: string
  headings: Heading[]
  ids: string[]
  links: Link[]
  code: CodeBlock[]
  /** With `llms`, its plain Markdown, which has slots for URLs of its own. */
  copy?: {markdown: string; links: string[]}
  /** The `file` of each is empty, unless it is a part. */
  problems: Problem[]
  /** The files that the page read or missed, each with its state. */
  reads: [file: string, state: string][]
}

/** A URL that leads out of the site, and so is no `Link`. */
export const external: RegExp = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i

type SlotKind = 'links' | 'code'

// Unicode sets these noncharacters aside for a program's own use.
const slots = /\uFDD0(links|code)(\d+)\uFDD1/g

export function slot(kind: SlotKind, index: number): string {
  return `\uFDD0${kind}${index}\uFDD1`
}

export function fillSlots(html: string, values: Record<SlotKind, string[]>): string {
  return html.replace(slots, (whole, kind: SlotKind, index: string) => values[kind][Number(index)] ?? whole)
}

export function emptyDocument(frontMatter: FrontMatter = {data: {}, lines: {}}): Document {
  return {frontMatter, html: '', headings: [], ids: [], links: [], code: [], problems: [], reads: []}
}

/** Stands in for `process.exit` while a site's tags and plugins run. */
export function refuseExit(): never {
  throw new Error('A tag must not call process.exit().')
}
