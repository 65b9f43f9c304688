// The plain Markdown of a page that is also being rendered, without a second parse.
import type {Root} from 'mdast'
import {type Options, toMarkdown} from 'mdast-util-to-markdown'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {listsOf} from '../core/extensions.js'
import {nodesIn} from '../core/nodes.js'
import {linkTree, pageStateOf} from '../core/page-state.js'
import {expandPage, expansionOf} from '../core/parse.js'
import {processorStateOf} from '../core/processor-state.js'
import {convertTags} from '../plain/convert.js'
import {plainWriter} from '../plain/writer.js'
import {noteWritten} from '../plain/written.js'
import {placedCopy} from '../reuse/parts.js'
import {changeUrls} from '../reuse/urls.js'

export interface PageCopy {
  /** It gets the copy's own messages and reads, as `!if output=markdown` may bring in other files. */
  file: VFile
  /** Rejects if a tag fails. */
  write(changeUrl: (url: string) => string): Promise<string>
}

/** Call it once `processor` has parsed `page` to `parsed`, and before it runs. */
export function copyOfPage(processor: object, parsed: Root, page: VFile): PageCopy {
  const {setup: ofHtml} = processorStateOf(processor as Processor)
  if (!ofHtml) throw new TypeError('The processor lacks remark-docara-tags')
  const setup = {...ofHtml, output: 'markdown' as const}
  const source = String(page)
  const tree = placedCopy(parsed, setup.settings.tags)
  const file = new VFile({path: page.path, value: source, data: {...page.data}})
  Object.assign(pageStateOf(file), {source, fillsFrontMatter: true, written: noteWritten(new Map(), tree, source)})
  linkTree(tree, file)

  async function write(changeUrl: (url: string) => string): Promise<string> {
    await expandPage(tree, file, setup)
    await convertTags(expansionOf(tree, file, setup))
    for (const node of nodesIn(tree)) changeUrls(node, changeUrl)
    // Ours would escape what looks like a marker.
    const others = (listsOf(processor as Processor).toMarkdownExtensions as Options[]).filter(
      ({handlers}) => !handlers?.customTag
    )
    return toMarkdown(tree, {extensions: [...others, plainWriter]})
  }
  return {file, write}
}
