// What an unfinished last line is, among the blocks of the page.
import type {TagSpec} from 'docara-tag-registry'
import type {Nodes} from 'mdast'
import {isBlockElement} from 'mdast-util-docara-tags/internal'
import type {LineGrammar} from 'micromark-extension-docara-tags/internal'
import {couldMatch} from './partial.js'

const containerPrefix = /^(?:[ \t>]|(?:[-*+]|\d+[.)])[ \t]|\[\^[^\]]+\]:)*/

/** The blocks that reach past `offset`, from the root to the innermost. */
export function blocksAfter(node: Nodes, offset: number): Nodes[] {
  const last = 'children' in node && !holdsPhrasing(node) ? node.children.at(-1) : undefined
  return last && (last.position?.end.offset ?? 0) > offset ? [node, ...blocksAfter(last, offset)] : [node]
}

export function holdsPhrasing({type}: Nodes): boolean {
  return type === 'paragraph' || type === 'heading' || type === 'tableCell'
}

/** Whether the line from `start`, which is in `blocks` and is no marker yet, could become a marker line. */
export function couldBeMarkerLine(text: string, start: number, blocks: Nodes[], {registry}: LineGrammar): boolean {
  const line = text.slice(start)
  const prefix = containerPrefix.exec(line)?.[0] ?? ''
  const rest = line.slice(prefix.length)
  const leaf = blocks.at(-1)
  if (!rest || !leaf) return false

  // Inside a tag, a marker may be indented as far as code is.
  const isIndented = leaf.type === 'code' && /^[ \t]/.test(text.charAt(leaf.position?.start.offset ?? 0))
  const isInlineTag = ({type, position}: Nodes): boolean =>
    type === 'customTagInline' && position?.start.offset === start + prefix.length
  if ('children' in leaf && leaf.children.some(isInlineTag)) return false
  if (holdsPhrasing(leaf) || (isIndented && blocks.some(({type}) => type === 'customTag'))) {
    return registry.getSpecs().some((spec) => couldMatch(spec.openRegex, rest) || couldMatch(spec.closeRegex, rest))
  }

  const endsAtClose =
    leaf.type === 'html' ? !/^\s*<!--/.test(leaf.value) : leaf.type === 'customTag' && leaf.meta.unclosed
  const couldClose = (block: Nodes): boolean =>
    block.type === 'customTag' && couldMatch(registry.get(block.name)?.closeRegex ?? null, rest)
  return Boolean(endsAtClose) && /^[ \t>]*$/.test(prefix) && blocks.some(couldClose)
}

/** Whether words after `!type` at the start of a line are more likely an inline tag's text than a block's title. */
export function leansInline({attrsFilter, closeRegex, htmlTag, renderer, titleAttr}: TagSpec): boolean {
  const isPhrasing = /^[a-z]+$/.test(htmlTag) && !isBlockElement(htmlTag)
  return closeRegex !== null && (isPhrasing || !(attrsFilter ?? renderer ?? titleAttr))
}
