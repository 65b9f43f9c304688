import {isRecord, show} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {attachParser, setExtension} from '../attach-parser.js'
import {then} from '../pending.js'
import type {Options as MainOptions} from '../plugin.js'
import {allTags} from '../tags/all.js'
import {dropPrematureMessages, streamingParser} from './streaming/parse.js'
import {renderTags} from './transform.js'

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

// At the root too, as a tag may have rendered to nothing that could be told from Markdown.
const noWriter = {handlers: {root: refuse, docaraElement: refuse, docaraText: refuse}}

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
    this.parser = streamingParser(this.parser, () => parser.settings)
  }

  const parser = attachParser(this, isRecord(options) ? rest : options, allTags, true)
  setExtension(this, 'toMarkdownExtensions', noWriter, ({handlers}) => handlers?.docaraText)

  return (tree: Root, file: VFile) =>
    then(parser.prepare(tree, file), (): undefined => {
      if (streaming) dropPrematureMessages(file)
      renderTags(tree, parser.settings.tags, file)
    })
}

function refuse(): never {
  throw new Error('remark-docara-tags/render turns tags into HTML. To write Markdown, use remark-docara-tags instead')
}
