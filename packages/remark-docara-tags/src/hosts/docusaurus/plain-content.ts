// Docusaurus takes a page's title, description and reading time from its source text, where a marker is one more line.
import type {Nodes, Text} from 'mdast'
import {docaraTagsFromMarkdown, docaraTagsToMarkdown} from 'mdast-util-docara-tags'
import {isTag, type TagNode} from 'mdast-util-docara-tags/internal'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {toMarkdown} from 'mdast-util-to-markdown'
import {docaraTags} from 'micromark-extension-docara-tags'
import {VFile} from 'vfile'
import {expandTags} from '../../core/expand.js'
import type {Parsed} from '../../core/expansion-types.js'
import type {LoadedConfig} from '../../core/loaded-config.js'
import {nodesIn} from '../../core/nodes.js'
import {configFor} from '../../project/page-config.js'
import {projectOf} from '../../project/project.js'
import {withReuseHooksOnly} from '../../reuse/foresee.js'
import {anyMarker} from '../../reuse/unread-markers.js'
import type {Options} from '../options.js'
import type {ParsedPage} from './host.js'

type Cut = [start: number, end: number, text: string]

// As in MDX, where a tag may stand in JSX, at any indent.
const withoutHtml = {disable: {null: ['codeIndented', 'htmlFlow', 'htmlText']}}

/** The page with no markers in its `content`, which is not the text that gets compiled. */
export async function withPlainContent(page: ParsedPage, path: string, options?: Options | null): Promise<ParsedPage> {
  let config: LoadedConfig
  try {
    config = await configFor(new VFile({path}))
  } catch {
    // Compiling the page reports a broken config.
    return page
  }
  return {
    ...page,
    // The MDX loader asks for the front matter alone.
    get content(): string {
      return withoutMarkers(page.content, path, config, options ?? {})
    }
  }
}

function withoutMarkers(content: string, path: string, config: LoadedConfig, {maxDepth, variables}: Options): string {
  try {
    const {settings: all, reuse} = projectOf(config, {maxDepth, variables})
    // A getter cannot wait.
    const settings = withReuseHooksOnly(all)
    const syntax = {
      extensions: [withoutHtml, docaraTags(settings)],
      mdastExtensions: [docaraTagsFromMarkdown(settings)]
    }
    const parse = (source: string): Parsed => ({tree: fromMarkdown(source, syntax), source, messages: []})

    let page = parse(content)
    if (
      reuse &&
      (anyMarker.test(content) ||
        nodesIn(page.tree).some((node) => isTag(node) && settings.tags.get(node.name)?.expand))
    ) {
      expandTags({...page, file: new VFile({path, value: content}), settings, parse}, reuse)
      // Text is written as it is, since it may be JSX, a table or a comment.
      const handlers = {text: ({value}: Text): string => value}
      page = parse(toMarkdown(page.tree, {handlers, extensions: [docaraTagsToMarkdown(settings)]}))
    }
    return withCuts(page.source, cutsIn(page.tree))
  } catch {
    // Compiling the page fails in the same way, and names the line.
    return content
  }
}

function withCuts(text: string, cuts: Cut[]): string {
  const kept = cuts.map(([start, , filling], index) => text.slice(cuts[index - 1]?.[1] ?? 0, start) + filling)
  return (kept.join('') + text.slice(cuts.at(-1)?.[1] ?? 0)).trim()
}

function cutsIn(node: Nodes): Cut[] {
  const children: Nodes[] = 'children' in node ? node.children : []
  if (node.type !== 'customTag' && node.type !== 'customTagInline') return children.flatMap(cutsIn)

  const [start, end] = rangeOf(node)
  const [first, last] = [children[0], children.at(-1)]
  if (!first || !last || isLiteral(node)) return [[start, end, inlineText(node)]]
  return [[start, rangeOf(first)[0], ''], ...children.flatMap(cutsIn), [rangeOf(last)[1], end, '']]
}

function isLiteral({meta}: TagNode): boolean {
  return meta.raw !== undefined || meta.innerRaw !== undefined
}

/** Within a sentence, a tag's text is part of it. A file tree or a row of badges describes nothing. */
function inlineText({type, meta}: TagNode): string {
  return type === 'customTagInline' ? (meta.innerRaw ?? meta.raw ?? '') : ''
}

function rangeOf({position}: Nodes): [start: number, end: number] {
  return [position?.start.offset ?? 0, position?.end.offset ?? 0]
}
