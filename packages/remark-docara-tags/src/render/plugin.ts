import {isRecord, show} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import {attachParser} from '../core/attach-parser.js'
import {then} from '../core/pending.js'
import {allTags} from '../tags/all.js'
import type {Options as MainOptions} from './main-plugin.js'
import {noWriter} from './no-writer.js'
import {renderPage} from './render-page.js'
import {streamingParser} from './streaming/parse.js'

/** The options of `remark-docara-tags/render`. */
export interface Options extends Omit<MainOptions, 'expand'> {
  /**
   * A list of tags, or a registry.
   *
   * @default allTags
   */
  tags?: MainOptions['tags']
  /**
   * The text is still arriving: hide a marker that is being typed at its end, and warn of nothing that is unclosed.
   *
   * @default false
   */
  streaming?: boolean | undefined
}

/** Parses Docara's tags and renders them, so that remark-rehype needs no handlers. */
export const remarkRenderDocaraTags: Plugin<[(Readonly<Options> | null | undefined)?], Root> = function (options) {
  const {streaming = false, ...rest} = options ?? {}
  if (typeof streaming !== 'boolean') {
    throw new TypeError(`Invalid option \`streaming\`: expected true or false, got ${show(streaming)}`)
  }
  const unknown =
    isRecord(options) && Object.keys(rest).find((key) => !['tags', 'allowDangerousAttrs', 'maxDepth'].includes(key))
  if (unknown) {
    throw new TypeError(
      `Unknown option \`${unknown}\`: expected \`streaming\`, \`tags\`, \`allowDangerousAttrs\` or \`maxDepth\``
    )
  }
  if (streaming) {
    if (!this.parser) throw new TypeError('With `streaming`, use remark-parse before remark-docara-tags/render')
    // First, so that the messages are those of the tree that it settles on.
    this.parser = streamingParser(this.parser, () => setup.settings)
  }

  const entry = {defaultTags: allTags, expands: true, writer: () => noWriter}
  const {setup, prepare} = attachParser(this, isRecord(options) ? rest : options, entry)
  return (tree, file) => then(prepare(tree, file), () => renderPage(tree, file, setup.settings.tags, streaming))
}
