// Finds a page's tags with micromark. Of that parse, nothing but the tags and their messages is kept.
import type {Settings} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {docaraTagsFromMarkdown, docaraTagWarnings} from 'mdast-util-docara-tags'
import type {TagNode} from 'mdast-util-docara-tags/internal'
import {type CompileContext, fromMarkdown, type Token} from 'mdast-util-from-markdown'
import {gfmFootnoteFromMarkdown} from 'mdast-util-gfm-footnote'
import {gfmTableFromMarkdown} from 'mdast-util-gfm-table'
import {docaraTags} from 'micromark-extension-docara-tags'
import {gfmFootnote} from 'micromark-extension-gfm-footnote'
import {gfmTable} from 'micromark-extension-gfm-table'
import type {VFileMessage} from 'vfile-message'

/** The site's syntax, as far as it holds tags. What hides them shows in Sätteri's tree. */
export interface Dialect {
  mdx: boolean
  gfm: boolean
  definitionList: boolean
}

export interface Marker {
  tag: TagNode
  kind: 'open' | 'close'
  start: number
  end: number
}

/** Indentation that belongs to a tag: `width` columns of the white space before the offset `end`. */
export interface Indent {
  end: number
  width: number
}

export interface Findings {
  tree: Root
  markers: Marker[]
  indents: Indent[]
  messages: VFileMessage[]
}

type Extension = ReturnType<typeof docaraTags>
type Construct = Extract<NonNullable<Extension['document']>[string], {tokenize: unknown}>

/** A body's indentation has the token type of a list item's. This tells them apart by who made them. */
function notingIndents(extension: Extension, made: Set<Token>): Extension {
  const noting = (construct: Construct): Construct => {
    const continuation = construct.continuation as Construct
    const tokenize: Construct['tokenize'] = function (effects, ok, nok) {
      const enter: typeof effects.enter = (type, fields) => {
        const token = effects.enter(type, fields)
        if (type === 'listItemIndent') made.add(token)
        return token
      }
      return continuation.tokenize.call(this, {...effects, enter}, ok, nok)
    }
    return {...construct, continuation: {...continuation, tokenize}}
  }
  const entries = Object.entries(extension.document ?? {})
  // One construct stands under every code.
  const block = noting(entries[0]?.[1] as Construct)
  return {...extension, document: Object.fromEntries(entries.map(([code]) => [code, block]))}
}

/** The page as micromark is to see it, with every offset kept. */
function viewOf(source: string, {definitionList}: Dialect, hidden: readonly number[]): string {
  let view = ''
  for (const offset of hidden.toSorted((a, b) => a - b)) view += `${source.slice(view.length, offset)}?`
  view += source.slice(view.length)
  // A definition holds blocks as a list item does.
  return definitionList ? view.replace(/^([\t >]*):(?=[\t ])/gm, '$1-') : view
}

/** `hidden` are the offsets of markers that have turned out to stand where none can. */
export function findMarkers(source: string, settings: Settings, dialect: Dialect, hidden: readonly number[]): Findings {
  const markers: Marker[] = []
  const indents: Indent[] = []
  const bodyIndents = new Set<Token>()
  let prefixes: Token[] = []

  function addIndent(context: CompileContext, token: Token): void {
    indents.push({end: token.end.offset, width: context.sliceSerialize(token, true).length})
  }

  function addMarker(this: CompileContext, token: Token): void {
    const tag = this.stack.findLast(({type}) => type === 'customTag' || type === 'customTagInline') as TagNode
    const kind = token.type === 'docaraTagOpen' ? 'open' : 'close'
    markers.push({tag, kind, start: token.start.offset, end: token.end.offset})
    if (tag.type === 'customTag' && prefixes.at(-1)?.end.offset === token.start.offset) {
      for (const prefix of prefixes) addIndent(this, prefix)
    }
  }

  const enter = {
    docaraTagOpen: addMarker,
    docaraTagClose: addMarker,
    listItemIndent(this: CompileContext, token: Token): void {
      if (bodyIndents.has(token)) addIndent(this, token)
    },
    linePrefix(token: Token): void {
      if (prefixes.at(-1)?.end.offset !== token.start.offset) prefixes = []
      prefixes.push(token)
    }
  }
  const view = viewOf(source, dialect, hidden)
  const tree = fromMarkdown(view, {
    extensions: [
      // Each is tried on every line, and matters to tags only through these characters.
      ...(dialect.gfm && view.includes('|') ? [gfmTable()] : []),
      ...(dialect.gfm && view.includes('[^') ? [gfmFootnote()] : []),
      ...(dialect.mdx ? [{disable: {null: ['autolink', 'codeIndented', 'htmlFlow', 'htmlText']}}] : []),
      notingIndents(docaraTags(settings), bodyIndents)
    ],
    mdastExtensions: [gfmTableFromMarkdown(), gfmFootnoteFromMarkdown(), docaraTagsFromMarkdown(settings), {enter}]
  })
  return {tree, markers, indents, messages: docaraTagWarnings(tree, view)}
}
