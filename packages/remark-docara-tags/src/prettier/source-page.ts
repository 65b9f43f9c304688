import type {Settings} from 'docara-tag-registry/internal'
import type {Nodes, Root} from 'mdast'
import {docaraTagsFromMarkdown} from 'mdast-util-docara-tags'
import {isTag} from 'mdast-util-docara-tags/internal'
import {type Extension, fromMarkdown, type Token} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {mdxFromMarkdown} from 'mdast-util-mdx'
import {docaraTags} from 'micromark-extension-docara-tags'
import {type LineGrammar, lineGrammar} from 'micromark-extension-docara-tags/internal'
import {gfm} from 'micromark-extension-gfm'
import {mdxjs} from 'micromark-extension-mdxjs'
import type {Position} from 'unist'
import {VFileMessage} from 'vfile-message'
import {blankedUpTo, findFrontMatter} from '../files/front-matter.js'
import {mathBlock, mathBlockFromMarkdown} from './math-block.js'

/** A text with `\n` line endings, as our parser reads it. */
export interface SourcePage {
  text: string
  lines: string[]
  tree: Root
  grammar: LineGrammar
  isMdx: boolean
  /** The length of the front matter, which is not in the tree. */
  frontMatter: number
  /** The markers of each tag, by the offset of its start. */
  markers: Map<number, {open: Position; close?: Position}>
}

export function readPage(text: string, settings: Settings, isMdx: boolean): SourcePage {
  const found = findFrontMatter(text)
  const frontMatter = found && !found.isLate ? found.end : 0
  const markers: SourcePage['markers'] = new Map()
  const keep = (kind: 'open' | 'close') => (token: Token) => {
    const offset = token.docaraTag?.start.offset ?? -1
    markers.set(offset, {open: token, ...markers.get(offset), [kind]: token})
  }
  const keepMarkers: Extension = {enter: {docaraTagOpen: keep('open'), docaraTagClose: keep('close')}}

  try {
    const tree = fromMarkdown(blankedUpTo(text, frontMatter), {
      extensions: [gfm(), mathBlock, ...(isMdx ? [mdxjs()] : []), docaraTags(settings)],
      mdastExtensions: [
        gfmFromMarkdown(),
        mathBlockFromMarkdown,
        isMdx ? mdxFromMarkdown() : [],
        docaraTagsFromMarkdown(settings),
        keepMarkers
      ]
    })
    const grammar = lineGrammar(settings.tags)
    return {text, lines: text.split('\n'), tree, grammar, isMdx, frontMatter, markers}
  } catch (error) {
    // Prettier and Docusaurus take more than MDX does, such as HTML comments and `{#id}`.
    if (isMdx) return readPage(text, settings, false)
    if (!(error instanceof VFileMessage)) throw error
    // With `loc`, Prettier shows the line in place of a stack trace.
    const {reason, line, column} = error
    throw Object.assign(new SyntaxError(`${reason} (${line}:${column})`), {loc: {start: {line, column}}})
  }
}

export function childrenOf(node: Nodes): Nodes[] {
  return 'children' in node ? node.children : []
}

export function holdsTag(node: Nodes): boolean {
  return isTag(node) || childrenOf(node).some(holdsTag)
}

/** Where something stands: offsets, and lines counted from 0. */
export interface Span {
  start: number
  end: number
  firstLine: number
  lastLine: number
}

export function spanOf(place: Nodes | Position): Span {
  const {start, end} = ('start' in place && 'end' in place ? place : place.position) ?? {}
  return {
    start: start?.offset ?? 0,
    end: end?.offset ?? 0,
    firstLine: (start?.line ?? 1) - 1,
    lastLine: (end?.line ?? 1) - 1
  }
}
