// What it takes to expand a page's tags, and where /reuse joins in.
import type {ExpandPage, Page, Tag} from 'docara-tag-registry'
import type {Settings} from 'docara-tag-registry/internal'
import type {Root, RootContent} from 'mdast'
import type {TagNode} from 'mdast-util-docara-tags/internal'
import type {Options as Writer} from 'mdast-util-to-markdown'
import type {Parser} from 'unified'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {AnyNode} from './nodes.js'
import type {TagFile} from './tag-file.js'

/** A text, as the page's own syntax reads it. */
export interface Parsed {
  tree: Root
  /** The text that the positions count in. */
  source: string
  messages: VFileMessage[]
  /** Where the host has parsed a draft with placeholders for the markers. The positions of tags count in its `original`. */
  draft?: {original: string; restore(stretch: string): string} | undefined
}

/** A page, and all that it takes to expand its tags. */
export interface Expansion extends Omit<Parsed, 'messages'> {
  file: VFile
  settings: Settings
  /** What the page is to become, if not HTML. */
  output?: 'markdown' | undefined
  /** `isStored` says that the text is a file's. */
  parse(text: string, isStored?: boolean): Parsed
}

/** How pages are read: with which tags, and whether those are expanded. */
export interface TagSetup {
  settings: Settings
  reuse: Reuse | undefined
  expands: boolean
  output?: Expansion['output']
  /** Parses a text that a tag brings in. Parsed parts are cached by this function. */
  parseText: Expansion['parse']
}

/** What makes plain Markdown of a page. Only the entries that offer that load it. */
export interface PlainOutput {
  writer: Writer
  /** `parse`, which also notes how each node was written. */
  noting(parse: Parser): Parser
  /** Replaces the tags of a page that has been expanded. */
  convert(expansion: Expansion): Promise<undefined> | undefined
}

/** A node as it was parsed, by which the writer of plain Markdown tells that nothing has changed it. */
export interface Written {
  fields: AnyNode
  /** Its text lies in `source`, from `start` to `end`. */
  source: string
  start: number | undefined
  end: number | undefined
  /** Where its block starts. What stands before that in the line is the margin of the lists and quotes around it. */
  blockStart: number
  parent: AnyNode | undefined
  index: number
}

/** What /reuse adds to a parser. It needs Node, so this file knows no more of it. */
export interface Reuse {
  tags: readonly Tag[]
  start(expansion: Expansion): Reader
  /** What remark-stringify needs to write a page back with its tags. */
  writer?: Writer
}

/** Reuse, on one page. */
export interface Reader {
  /**
   * Sees each node that stays in the page, before a tag is expanded. `around` names the nearest tag around it, and
   * `previous` is the node that it will follow.
   */
  enter(node: AnyNode, around: string | undefined, previous: AnyNode | undefined): void
  /** A tag gives way to `nodes`, which are entered between these two calls. */
  open(tag: AnyNode, nodes: AnyNode[]): void
  close(tag: AnyNode, nodes: AnyNode[]): void
  /** Once the page is whole, parses anew the blocks that name a label of another file. Gives each with its `around`. */
  readAgain(): Map<AnyNode, string | undefined>
  /** Counts text that a tag makes against the page's limit, before it is made. */
  charge(characters: number): void
  /** Warns of those of `given` that the variable `name` may not have. */
  checkValues(name: string, given: unknown[], node: AnyNode): void
  /** What stands in the place of a tag that is written in Markdown. */
  fillTagFile(tag: TagNode, file: TagFile): RootContent[]
  /** Makes of an `!expanded-tag` the element that it was written for. */
  restoreWrapper(marker: TagNode): TagNode
  /** What `!body` stands for. Nothing outside the file of a tag. */
  bodyAt(marker: TagNode): RootContent[] | undefined
  variablesAt(node: AnyNode): Page['variables']
  filesAt(node: TagNode): Pick<ExpandPage, 'parse' | 'read'>
  finish(): void
}

/** A line of a file, with the words that say how that file came into the page. */
export interface PlaceInFiles {
  path: string
  line: number
  trail: string
}

/** The parts of a page. Their positions lie past the page's end, as if they were appended to its text. */
export interface PageParts {
  /** The page's text, and each that came into it, once. */
  sources(): string[]
  sourceOf(node: AnyNode): string
  /** Nothing for a line of the page itself. */
  placeOf(line: number): PlaceInFiles | undefined
  /** Gives a message about a part that part's file and line. Any other, and one that has them, stays as it is. */
  relocate(message: VFileMessage): void
}
