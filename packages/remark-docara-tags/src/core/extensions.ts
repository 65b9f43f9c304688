// A processor's lists of syntax extensions, and ours among them.
import {docaraTagsFromMarkdown} from 'mdast-util-docara-tags'
import type {Options as Writer} from 'mdast-util-to-markdown'
import {docaraTags} from 'micromark-extension-docara-tags'
import type {Processor} from 'unified'
import type {TagSetup} from './expansion-types.js'

export const extensionFields = ['micromarkExtensions', 'fromMarkdownExtensions', 'toMarkdownExtensions'] as const

type Field = (typeof extensionFields)[number]

/** One extension for each of some lists. */
export type Extensions = Partial<Record<Field, object>>

/** How many extensions of each kind came before ours. */
export type Places = Partial<Record<Field, number>>

export function placesIn(processor: Processor): Places {
  return Object.fromEntries(extensionFields.map((field) => [field, listsOf(processor)[field]?.length ?? 0]))
}

export function listsOf(processor: Processor): Partial<Record<Field, object[] | undefined>> {
  return processor.data() as Record<Field, object[]>
}

/** `writer` says what remark-stringify makes of tags. */
export function extensionsFor({settings, reuse, expands}: TagSetup, writer: Writer): Required<Extensions> {
  return {
    micromarkExtensions: docaraTags(settings),
    fromMarkdownExtensions: docaraTagsFromMarkdown(settings),
    toMarkdownExtensions: reuse?.writer && !expands ? {...writer, extensions: [reuse.writer]} : writer
  }
}

/** Whether an extension of micromark or of mdast-util-from-markdown is one of ours. */
export function isOwnExtension(extension: object): boolean {
  const {text, enter}: ReturnType<typeof docaraTags> & {enter?: {docaraTag?: unknown}} = extension
  return Boolean(enter?.docaraTag) || [text?.[33]].flat().some((construct) => construct?.name === 'docaraTagInline')
}

/** Adds extensions in place of earlier ones of ours. A copy of a frozen processor starts with that one's. */
export function setExtensions(processor: Processor, extensions: Required<Extensions>): void {
  const lists = listsOf(processor)
  for (const field of extensionFields) {
    const others = lists[field]?.filter((other) => !isOwnExtension(other) && !isOwnWriter(other)) ?? []
    lists[field] = [...others, extensions[field]]
  }
}

function isOwnWriter({handlers}: Writer): boolean {
  return 'customTag' in Object(handlers) || 'docaraText' in Object(handlers)
}
