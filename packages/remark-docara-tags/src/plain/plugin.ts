import type {ParseOptions} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import {attachParser} from '../core/attach-parser.js'
import type {PlainOutput} from '../core/expansion-types.js'
import {expansionOf} from '../core/parse.js'
import {then} from '../core/pending.js'
import {allTags} from '../tags/all.js'
import {convertTags} from './convert.js'
import {plainWriter} from './writer.js'
import {notingWritten} from './written.js'

/** The options of `remark-docara-tags/plain`. */
export interface Options extends Omit<ParseOptions, 'tags'> {
  /**
   * A list of tags, or a registry.
   *
   * @default allTags
   */
  tags?: ParseOptions['tags'] | undefined
}

export const plainOutput: PlainOutput = {writer: plainWriter, noting: notingWritten, convert: convertTags}

/** Parses Docara's tags and puts plain Markdown in their place, for remark-stringify to write. */
export const remarkPlainDocaraTags: Plugin<[(Readonly<Options> | null | undefined)?], Root> = function (options) {
  const entry = {defaultTags: allTags, expands: true, output: 'markdown' as const, writer: () => plainWriter}
  const {setup, prepare} = attachParser(this, options, entry)
  if (this.parser) this.parser = notingWritten(this.parser)
  return (tree, file) => then(prepare(tree, file), () => convertTags(expansionOf(tree, file, setup)))
}
