// The half of the plugin that reads. It stands apart from the writer, which /render then does not load.
import type {Settings} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {docaraTagsFromMarkdown, docaraTagWarnings} from 'mdast-util-docara-tags'
import {docaraTags} from 'micromark-extension-docara-tags'
import type {Parser, Processor} from 'unified'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {addMessage, isOwnMessage} from './messages.js'

/** Makes `processor` parse tags. The result gives the warnings of a file, once. */
export function addParsing(processor: Processor, settings: Settings): (tree: Root, file: VFile) => VFileMessage[] {
  addExtension(processor, 'micromarkExtensions', docaraTags(settings))
  addExtension(processor, 'fromMarkdownExtensions', docaraTagsFromMarkdown(settings))

  const warningsByFile = new WeakMap<VFile, VFileMessage[]>()
  if (processor.parser) processor.parser = withFile(processor.parser, warningsByFile)

  return (tree, file) => {
    // An earlier plugin may have replaced the tree that the warnings belong to.
    const warnings = warningsByFile.get(file) ?? docaraTagWarnings(tree)
    warningsByFile.delete(file)
    return warnings
  }
}

export function addExtension(processor: Processor, field: string, extension: object): void {
  const data = processor.data() as Record<string, object[] | undefined>
  data[field] = [...(data[field] ?? []), extension]
}

// Syntax extensions never see the file, so a fatal message would not name it.
function withFile(parse: Parser, warningsByFile: WeakMap<VFile, VFileMessage[]>): Parser {
  return (document, file) => {
    try {
      const tree = parse(document, file)
      warningsByFile.set(file, docaraTagWarnings(tree as Root))
      return tree
    } catch (error) {
      throw isOwnMessage(error) ? addMessage(file, error) : error
    }
  }
}
