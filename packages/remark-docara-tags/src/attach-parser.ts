import type {Tags} from 'docara-tag-registry'
import {assertUnmerged, type ParseOptions, type Settings, toSettings} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {docaraTagsFromMarkdown, docaraTagWarnings} from 'mdast-util-docara-tags'
import {docaraTags} from 'micromark-extension-docara-tags'
import type {Parser, Processor} from 'unified'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {expandTags, type Parsed, type Reuse} from './expand.js'
import {addMessage, isOwnMessage} from './messages.js'

// Registered, so that two entries or two copies of the package on one processor find each other.
const attached = Symbol.for('remark-docara-tags.parser')
/** Where /reuse leaves itself on a processor, for the entry that comes after it. */
export const reuseKey: unique symbol = Symbol.for('remark-docara-tags.reuse')

export type Extended = Processor & {[attached]?: AttachedParser; [reuseKey]?: Reuse | undefined}

export interface AttachedParser {
  settings: Settings
  expands: boolean
  /** Puts the page's messages on the file and, if the entry expands tags, does that. */
  prepare(tree: Root, file: VFile): Promise<undefined> | undefined
}

/** Makes a processor parse tags. If it does so already, one parser serves both lists, and the earlier tags win. */
export function attachParser(
  processor: Extended,
  options: Partial<ParseOptions> | null | undefined,
  defaultTags: Tags,
  expands: boolean
): AttachedParser {
  assertUnmerged(options?.tags)
  const own = toSettings(options, defaultTags)
  const earlier = processor[attached]?.settings.tags.getSpecs()
  const reuse = processor[reuseKey]
  const tags = earlier || reuse ? [...(earlier ?? []), ...own.tags.getSpecs(), ...(reuse?.tags ?? [])] : own.tags
  const settings = toSettings({...own, tags})
  const parser: AttachedParser = {settings, expands, prepare}
  processor[attached] = parser

  setExtension(processor, 'micromarkExtensions', docaraTags(settings), isOwnExtension)
  setExtension(processor, 'fromMarkdownExtensions', docaraTagsFromMarkdown(settings), isOwnExtension)

  const warningsByFile = new WeakMap<VFile, VFileMessage[]>()
  // Of two uses on one processor, only the later reports.
  const isLatest = (): boolean => processor[attached] === parser
  if (processor.parser) processor.parser = withFile(processor.parser, warningsByFile, isLatest)
  return parser

  function prepare(tree: Root, file: VFile): Promise<undefined> | undefined {
    if (isLatest()) for (const warning of takeWarnings(tree, file)) addMessage(file, warning)
    return expands ? expandTags({tree, source: String(file), file, settings, parse}, reuse) : undefined
  }

  function parse(source: string): Parsed {
    const file = new VFile(source)
    const tree = processor.parse(file) as Root
    return {tree, source: String(file), messages: takeWarnings(tree, file)}
  }

  function takeWarnings(tree: Root, file: VFile): VFileMessage[] {
    // An earlier plugin may have replaced the tree that the warnings belong to.
    const warnings = warningsByFile.get(file) ?? docaraTagWarnings(tree, String(file))
    warningsByFile.delete(file)
    return warnings
  }
}

/** The parser of the entry that is on a processor, if one is. */
export function attachedParser(processor: Extended): AttachedParser | undefined {
  return processor[attached]
}

/** Adds an extension in place of an earlier one of ours. A copy of a frozen processor starts with that one's. */
export function setExtension<Extension extends object>(
  processor: Processor,
  field: string,
  extension: Extension,
  isOwn: (other: Extension) => unknown
): void {
  const data = processor.data() as Record<string, Extension[] | undefined>
  data[field] = [...(data[field] ?? []).filter((other) => !isOwn(other)), extension]
}

/** Whether an extension of micromark or of mdast-util-from-markdown is one of ours. */
export function isOwnExtension(extension: object): boolean {
  const {text, enter}: ReturnType<typeof docaraTags> & {enter?: {docaraTag?: unknown}} = extension
  return Boolean(enter?.docaraTag) || [text?.[33]].flat().some((construct) => construct?.name === 'docaraTagInline')
}

// Syntax extensions never see the file, so a fatal message would not name it.
function withFile(parse: Parser, warningsByFile: WeakMap<VFile, VFileMessage[]>, isLatest: () => boolean): Parser {
  return (document, file) => {
    try {
      const tree = parse(document, file)
      if (isLatest()) warningsByFile.set(file, docaraTagWarnings(tree as Root, document))
      return tree
    } catch (error) {
      throw isOwnMessage(error) && !file.messages.includes(error) ? addMessage(file, error) : error
    }
  }
}
