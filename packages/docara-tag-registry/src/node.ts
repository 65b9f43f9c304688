import type {BlockContent, Data, DefinitionContent, Node, PhrasingContent} from 'mdast'
import type {Attrs} from './attrs.js'

/** What the parser saw in a tag's markers. */
export interface TagMeta {
  /** The attributes as written. */
  attrStr: string
  /** The numbered and named captures of `openRegex`; `0` is the whole match. */
  openMatch: Record<string, string>
  /** The tokens that are no attributes, such as `open` in `!details open`. */
  args: string[]
  /** The body of a tag with `isContainer: false`. */
  raw?: string
  /** The text between the brackets of a compact tag. */
  innerRaw?: string
  /** The close marker is missing, or has yet to arrive. */
  unclosed?: true
}

interface TagNodeFields<Attributes> extends Node {
  /** The tag's type. */
  name: string
  /** The author's attributes over `baseAttrs`, after the filter and the schema. */
  attrs: Attributes
  meta: TagMeta
  data?: Data | undefined
}

/** A tag that is a block. */
export interface CustomTagNode<Attributes = Attrs> extends TagNodeFields<Attributes> {
  type: 'customTag'
  children: Array<BlockContent | DefinitionContent>
}

/** A tag within a line. */
export interface CustomTagInlineNode<Attributes = Attrs> extends TagNodeFields<Attributes> {
  type: 'customTagInline'
  children: PhrasingContent[]
}
