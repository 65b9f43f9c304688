import type {Options} from 'mdast-util-from-markdown'
import {isOwnExtension} from 'remark-docara-tags/internal-editor'
import {type PluggableList, unified} from 'unified'

export interface Syntax {
  micromarkExtensions?: Options['extensions']
  fromMarkdownExtensions?: Options['mdastExtensions']
}

/** The syntax that a config's `remarkPlugins` add. None of their transforms runs. Throws if a plugin does. */
export function pluginSyntax(plugins: unknown): Syntax {
  const processor = unified().use((plugins ?? []) as PluggableList)
  const {micromarkExtensions, fromMarkdownExtensions} = processor.freeze().data() as Syntax
  const isOther = (extension: object): boolean => !isOwnExtension(extension)
  return {
    micromarkExtensions: micromarkExtensions?.filter(isOther),
    fromMarkdownExtensions: fromMarkdownExtensions?.flat().filter(isOther)
  }
}
