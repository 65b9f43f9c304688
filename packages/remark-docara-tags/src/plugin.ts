import {type ParseOptions, toSettings} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {docaraTagsFromMarkdown, docaraTagsToMarkdown, docaraTagWarnings} from 'mdast-util-docara-tags'
import {docaraTags} from 'micromark-extension-docara-tags'
import type {Parser, Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {builtinTags} from './builtin/index.js'
import {addMessage, isOwnMessage} from './messages.js'

/** The options of the plugin, the handlers and the Astro integration. */
export interface Options extends Omit<ParseOptions, 'tags'> {
  /**
   * A list of tags, or a registry.
   *
   * @default builtinTags
   */
  tags?: ParseOptions['tags'] | undefined
}

/** Adds Docara's tags to remark: parsing, warnings and writing back. */
export const remarkDocaraTags: Plugin<[(Readonly<Options> | null | undefined)?], Root> = function (options) {
  const settings = toSettings(options, builtinTags)
  addExtension(this, 'micromarkExtensions', docaraTags(settings))
  addExtension(this, 'fromMarkdownExtensions', docaraTagsFromMarkdown(settings))
  addExtension(this, 'toMarkdownExtensions', docaraTagsToMarkdown(settings))

  const warningsByFile = new WeakMap<VFile, VFileMessage[]>()
  if (this.parser) this.parser = withFile(this.parser, warningsByFile)

  return (tree: Root, file: VFile): undefined => {
    // An earlier plugin may have replaced the tree that the warnings belong to.
    for (const warning of warningsByFile.get(file) ?? docaraTagWarnings(tree)) addMessage(file, warning)
    warningsByFile.delete(file)
  }
}

function addExtension(processor: Processor, field: string, extension: object): void {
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
