import type {Attrs, CustomTagInlineNode, CustomTagNode} from 'docara-tag-registry'
import {isBuiltIn, isPlainObject} from 'docara-tag-registry/internal'

export type {CustomTagInlineNode, CustomTagNode}

export type TagNode = CustomTagNode | CustomTagInlineNode

export function isTag(node: {type: string} | undefined): node is TagNode {
  return node?.type === 'customTag' || node?.type === 'customTagInline'
}

/** What the parser keeps on a node, to write it back as the author did. Not public API. */
export interface ParseRecord {
  name: string
  /** `attrs` as parsed, in text form: what differs from this, a plugin has changed. */
  attrs: Attrs
  /** The markers, where they cannot be told from the rest of the node. */
  open?: string
  close?: string
  /** The tag is written in Markdown, so its body may join the blocks around it. */
  isOfFile?: true
  /** The attributes failed the tag's schema. */
  invalid?: true
  /** What the schema was given, where its output would not outlast JSON. */
  input?: Attrs
}

/** The content of a compact tag or of a tag whose body is text. A plugin's node may lack `meta`. */
export function literalText(node: TagNode): string | undefined {
  return node.meta?.innerRaw ?? node.meta?.raw
}

/** Attributes as text. A schema's output may hold any value; those that mean "not set" are left out. */
export function attrsAsText(attrs: unknown): Attrs {
  const entries = Object.entries(attrs ?? {}).filter(([, value]) => value !== undefined && value !== null)
  return Object.fromEntries(entries.map(([key, value]) => [key, valueAsText(value)]))
}

export function valueAsText(value: unknown): string {
  if (Array.isArray(value)) return value.join(' ')
  if (isBuiltIn(value, Date)) return String(value.toJSON())
  return isPlainObject(value) ? JSON.stringify(value) : String(value)
}

declare module 'mdast' {
  interface BlockContentMap {
    customTag: CustomTagNode
  }

  interface PhrasingContentMap {
    customTagInline: CustomTagInlineNode
  }

  interface RootContentMap {
    customTag: CustomTagNode
    customTagInline: CustomTagInlineNode
  }

  interface Data {
    docaraTag?: ParseRecord | undefined
  }
}
