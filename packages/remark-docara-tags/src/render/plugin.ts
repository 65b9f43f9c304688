import {isRecord, show, toSettings} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {builtinTags} from '../builtin/index.js'
import {addMessage} from '../messages.js'
import {addExtension, addParsing} from '../parsing.js'
import type {Options as MainOptions} from '../plugin.js'
import {readyMadeTags} from '../tags/index.js'
import {renderTags} from './transform.js'

const allTags = [...builtinTags, ...readyMadeTags]

/** The options of `remark-docara-tags/render`. */
export interface Options extends MainOptions {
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
  const settings = toSettings(isRecord(options) ? rest : options, allTags)
  if (typeof streaming !== 'boolean') {
    throw new TypeError(`Invalid option \`streaming\`: expected true or false, got ${show(streaming)}`)
  }

  const takeWarnings = addParsing(this, settings)
  // At the root, as a tag may have rendered to nothing that could be told from Markdown.
  addExtension(this, 'toMarkdownExtensions', {handlers: {root: refuse, docaraElement: refuse, docaraText: refuse}})

  return (tree: Root, file: VFile): undefined => {
    for (const warning of takeWarnings(tree, file)) addMessage(file, warning)
    renderTags(tree, settings.tags, file)
  }
}

function refuse(): never {
  throw new Error(
    'Cannot write Markdown after remark-docara-tags/render, which turns tags into HTML. ' +
      'With remark-stringify, use the main entry, remark-docara-tags'
  )
}
