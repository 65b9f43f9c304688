import type {Tags} from 'docara-tag-registry'
import {assertUnmerged, type ParseOptions, type Settings, toSettings} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {docaraTagsFromMarkdown, docaraTagWarnings} from 'mdast-util-docara-tags'
import {docaraTags} from 'micromark-extension-docara-tags'
import type {Parser, Processor} from 'unified'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {addMessage, isOwnMessage} from './messages.js'

// Registered, so that two entries or two copies of the package on one processor find each other.
const attached = Symbol.for('remark-docara-tags.settings')

export interface AttachedParser {
  settings: Settings
  /** Puts the page's messages on the file. */
  report(tree: Root, file: VFile): undefined
}

/** Makes a processor parse tags. If it does so already, one parser serves both lists, and the earlier tags win. */
export function attachParser(
  processor: Processor & {[attached]?: Settings},
  options: Partial<ParseOptions> | null | undefined,
  defaultTags: Tags
): AttachedParser {
  assertUnmerged(options?.tags)
  const own = toSettings(options, defaultTags)
  const earlier = processor[attached]?.tags.getSpecs()
  const settings = earlier ? toSettings({...own, tags: [...earlier, ...own.tags.getSpecs()]}) : own
  processor[attached] = settings

  setExtension(processor, 'micromarkExtensions', docaraTags(settings), isOwnExtension)
  setExtension(processor, 'fromMarkdownExtensions', docaraTagsFromMarkdown(settings), isOwnExtension)

  const warningsByFile = new WeakMap<VFile, VFileMessage[]>()
  // Of two uses on one processor, only the later reports.
  const isLatest = (): boolean => processor[attached] === settings
  if (processor.parser) processor.parser = withFile(processor.parser, warningsByFile, isLatest)

  function report(tree: Root, file: VFile): undefined {
    if (!isLatest()) return
    // An earlier plugin may have replaced the tree that the warnings belong to.
    for (const warning of warningsByFile.get(file) ?? docaraTagWarnings(tree, String(file))) addMessage(file, warning)
    warningsByFile.delete(file)
  }
  return {settings, report}
}

/** The settings of the entry that is on a processor, if one is. */
export function attachedSettings(processor: Processor & {[attached]?: Settings}): Settings | undefined {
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
