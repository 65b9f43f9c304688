import type {ElementContent, Root, RootContent} from 'hast'
import type {RootContent as MdastContent, Root as MdastRoot} from 'mdast'
import type {Attrs} from './attrs.js'
import {guardTag} from './merge-guard.js'
import type {CustomTagInlineNode, CustomTagNode, TagMeta} from './node.js'
import type {ExpandPage, Page} from './page.js'
import type {StandardSchema} from './standard-schema.js'
import type {Traits} from './traits.js'

/** What a renderer returns: hast nodes, a string (which stays text) or nothing. */
// biome-ignore lint/suspicious/noConfusingVoidType: a renderer may have no `return`
export type RenderResult = Root | RootContent | string | false | null | undefined | void | readonly RenderResult[]

/** What `expand` returns: the mdast that takes the tag's place, an empty list to remove the tag, or nothing to keep it. */
// biome-ignore lint/suspicious/noConfusingVoidType: the hook may have no `return`
export type ExpandResult = MdastRoot | MdastContent | readonly (MdastRoot | MdastContent)[] | null | undefined | void

/** The second argument of a renderer. */
export interface ChildRenderer {
  /** Turns mdast nodes, usually `node.children`, into hast. */
  renderNodes(nodes: readonly MdastContent[]): ElementContent[]
}

/** All fields of a tag but its `type`. */
export interface TagFields<Attributes> {
  /**
   * Tested against a line without its prefix and indentation. The group `attrs` holds the attributes.
   *
   * @default `!type attrs`
   */
  openRegex?: RegExp | undefined
  /**
   * Matches the close line. A falsy value makes a single-line tag.
   *
   * @default `!endtype`
   */
  closeRegex?: RegExp | null | false | '' | undefined
  /**
   * The default wrapper: an element's name or, in MDX, a component's.
   *
   * @default 'div'
   */
  htmlTag?: string | undefined
  /**
   * Merged under the author's attributes.
   *
   * @default {}
   */
  baseAttrs?: Readonly<Attrs> | undefined
  /**
   * Whether the tag may open inside a tag of its own type.
   *
   * @default true
   */
  allowNestingSame?: boolean | undefined
  /**
   * Whether the body is Markdown. If not, it is kept as text in `meta.raw`.
   *
   * @default true
   */
  isContainer?: boolean | undefined
  /**
   * The type, or types, that the nearest tag around this one must have. Anywhere else is a warning.
   *
   * @default undefined
   */
  parent?: string | readonly string[] | undefined
  /**
   * The attribute that takes the free text of an open marker, as written: `summary` for `!details Edit the .env file`.
   *
   * @default undefined
   */
  titleAttr?: string | undefined
  /**
   * Bare words that set the attribute of their name to `''`, such as `open`. `open=false` leaves it out.
   *
   * @default undefined
   */
  flags?: readonly string[] | undefined
  /**
   * Lower-case words that, before the title, set the attribute `kind`: `tip` in `!callout tip Save often`.
   *
   * @default undefined
   */
  kinds?: readonly string[] | undefined
  /**
   * Markdown, for an editor's hover and completion.
   *
   * @default undefined
   */
  description?: string | undefined
  /**
   * A synchronous Standard Schema. It runs after the filter, and its output becomes `node.attrs`.
   *
   * @default undefined
   */
  attrsSchema?: StandardSchema<Attributes> | undefined
  /** Runs while parsing, after the merge, and returns the attributes. A key set to `undefined` is left out. */
  attrsFilter?(attrs: Attrs, meta: TagMeta): Partial<Attrs>
  // `page` is a rest parameter, so that code which calls another tag's renderer need not pass it on.
  /** Renders the tag as a block, in place of the default wrapper. */
  renderer?(node: CustomTagNode<Attributes>, children: ChildRenderer, ...page: Page[]): RenderResult
  /** Renders the tag within a line, in place of the default wrapper. */
  inlineRenderer?(node: CustomTagInlineNode<Attributes>, children: ChildRenderer, ...page: Page[]): RenderResult
}

/** The definition of a tag. `Attributes` is the output of its `attrsSchema`. */
export interface Tag<Attributes = Attrs> extends TagFields<Attributes>, Traits {
  /** The name in `!type`. */
  type: string
  /** Runs before rendering, and may be async. Tags in its result are expanded in turn. */
  expand?(
    node: CustomTagNode<Attributes> | CustomTagInlineNode<Attributes>,
    page: ExpandPage
  ): ExpandResult | Promise<ExpandResult>
  /** The mdast that stands for the tag in plain Markdown. Without it, what the renderer makes is turned into Markdown. */
  plain?(
    node: CustomTagNode<Attributes> | CustomTagInlineNode<Attributes>,
    page: ExpandPage
  ): ExpandResult | Promise<ExpandResult>
}

/** A tag with any schema or none. Written in place, its renderers see plain attributes. */
export type AnyTag =
  | Tag
  | (Omit<Tag<unknown>, 'expand' | 'plain' | 'renderer' | 'inlineRenderer'> & {
      expand?: unknown
      renderer?: object
      inlineRenderer?: object
    })

/** Gives a tag its types: `node.attrs` in a renderer is the output of `attrsSchema`. */
export function defineTag<Attributes = Attrs>(tag: Tag<Attributes>): Tag<Attributes> {
  return guardTag(tag)
}
