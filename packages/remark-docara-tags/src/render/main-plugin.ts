// The main entry's plugin. It leaves the tags in the tree, for `handlers.ts` or for remark-stringify.
import type {ParseOptions} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {docaraTagsToMarkdown} from 'mdast-util-docara-tags'
import type {Plugin} from 'unified'
import {attachParser} from '../core/attach-parser.js'
import {builtinTags} from '../tags/builtin.js'

/** The options of the plugin, the handlers and the Astro integration. */
export interface Options extends Omit<ParseOptions, 'tags'> {
  /**
   * A list of tags, or a registry.
   *
   * @default builtinTags
   */
  tags?: ParseOptions['tags'] | undefined
  /**
   * Run the tags' `expand` hooks. Without that, writing Markdown back changes nothing.
   *
   * @default false
   */
  expand?: boolean | undefined
}

/** Adds Docara's tags to remark: parsing, warnings and writing back. */
export const remarkDocaraTags: Plugin<[(Readonly<Options> | null | undefined)?], Root> = function (options) {
  const entry = {defaultTags: builtinTags, expands: options?.expand === true, writer: docaraTagsToMarkdown}
  return attachParser(this, options, entry).prepare
}
