import type {Root} from 'mdast'
import type {VFile} from 'vfile'

/** What a tag knows of the page that it stands in. */
export interface Page {
  readonly file: VFile
  /** With reuse on: an include's attributes, over the front matter, over the option `variables`. Else `file.data.matter`. */
  readonly variables: Readonly<Record<string, unknown>>
  /** Puts a warning on the file, at the tag. */
  warn(reason: string): void
}

/** The second argument of `expand`. */
export interface ExpandPage extends Page {
  /**
   * Parses Markdown with the page's own syntax. With reuse on, a text that `read` gave becomes a part, whose links and
   * messages are those of its file. Name that file as `path` if you have changed the text. Its tags also see `variables`.
   */
  parse(text: string, options?: {path?: string; variables?: Readonly<Record<string, unknown>>}): Root
  /** The text of a file, by a path from the tag's own file, or with `/` from the root. It needs reuse to be on. */
  read(path: string): string
}
