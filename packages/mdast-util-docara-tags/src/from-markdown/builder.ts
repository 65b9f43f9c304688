import {type Settings, standsInText, writtenInFile} from 'docara-tag-registry/internal'
import type {List, ListItem, Root} from 'mdast'
import type {CompileContext, Token} from 'mdast-util-from-markdown'
import type {LooseMarker, OpenMarker} from 'micromark-extension-docara-tags'
import {hasBody, maxDepthMessage, rangeFrom} from 'micromark-extension-docara-tags/internal'
import type {Position} from 'unist'
import type {VFileMessage} from 'vfile-message'
import {createReporter} from '../attributes/reporter.js'
import {resolveAttrs} from '../attributes/resolve.js'
import {closeMarkerOf} from '../close-marker.js'
import type {TagNode} from '../nodes.js'
import {followNode} from '../wrapper.js'
import {type Findings, findingsByTree, noFindings} from './findings.js'
import {finishInlineContent} from './inline-content.js'
import {hasBlankLineBetweenChildren, listParts} from './list-spread.js'
import {isInTableCell, unescapeMarker, unescapePipes} from './table-cell.js'
import {looseWarning, misplacedWarning, unclosedWarning, unusedRenderer} from './warnings.js'

/** A tag between its enter and its exit. */
interface Frame {
  node: TagNode
  marker: OpenMarker
  /** The range of the open marker. */
  place: Position
  /** Sparse: an empty line has no token. */
  rawLines: string[]
  close?: {token: Token; text: string}
}

/** Builds the tag nodes of one document. */
export class Builder {
  readonly #settings: Settings
  readonly #frames: Frame[] = []
  readonly #found: Findings
  readonly #maybeTight = new Set<List | ListItem>()

  constructor(settings: Settings) {
    this.#settings = settings
    this.#found = noFindings(settings.tags)
  }

  enterTag(context: CompileContext, token: Token): void {
    const marker = token.docaraMarker
    if (!marker) return
    const {spec} = marker
    const place = rangeFrom(token.start, marker.text.length)

    const {maxDepth} = this.#settings
    if (this.#frames.length >= maxDepth) throw maxDepthMessage(spec.type, maxDepth, place)
    if (spec.parent && !this.#isInside(spec.parent)) this.#found.warnings.push(misplacedWarning(spec, place))
    this.addLoose(token.docaraLoose)

    const type = token.type === 'docaraTag' ? 'customTag' : 'customTagInline'
    if (type === 'customTagInline' && spec.renderer && !(spec.inlineRenderer ?? spec.expand)) {
      this.#found.warnings.push(unusedRenderer(spec, place))
    }
    const container = type === 'customTag' ? nearestContainer(context) : undefined
    if (container?.type === 'listItem' && container.spread) this.#maybeTight.add(container)
    if (container && context.stack.some(({type}) => hasPrefix(type)) && 'children' in container) {
      for (const list of listParts(container.children.at(-1))) this.#maybeTight.add(list)
    }

    const {attrStr, openMatch, innerRaw} = isInTableCell(context) ? unescapeMarker(marker) : marker
    const node: TagNode = {type, name: spec.type, attrs: {}, meta: {attrStr, openMatch, args: []}, children: []}
    if (innerRaw !== undefined) node.meta.innerRaw = innerRaw
    context.enter(node, token)
    const frame: Frame = {node, marker, place, rawLines: []}
    this.#frames.push(frame)
    this.#found.settled.add(token.start.offset)
    if (type === 'customTag') this.#found.blocks.push({node, spec, place})
    // Filters run in the order of the page. That of a raw tag waits for `meta.raw`, and has no tag inside to overtake.
    if (spec.isContainer) this.#settleAttrs(frame)
  }

  addRawLine(context: CompileContext, token: Token): void {
    const frame = this.#frames.at(-1)
    if (!frame) return
    const text = context.sliceSerialize(token)
    if (frame.node.type === 'customTag') frame.rawLines[token.start.line - frame.place.start.line - 1] = text
    else frame.rawLines[0] = (isInTableCell(context) ? unescapePipes(text) : text).trimEnd()
  }

  addClose(context: CompileContext, token: Token): void {
    const frame = this.#frames.at(-1)
    this.#found.settled.add(token.start.offset)
    if (frame) frame.close = {token, text: context.sliceSerialize(token)}
  }

  exitTag(context: CompileContext, token: Token): void {
    const frame = this.#frames.pop()
    context.exit(token)
    if (!frame) return

    const {node, marker, place, close} = frame
    const {spec} = marker
    if (hasBody(marker) && !spec.isContainer) node.meta.raw = rawBody(frame)
    if (hasBody(marker) && !close) {
      // Not enumerable, so that a page that is written back, and so closed, has an equal tree.
      Object.defineProperty(node.meta, 'unclosed', {value: true, writable: true, configurable: true})
      const inListOrQuote = context.stack.some(({type}) => type === 'listItem' || type === 'blockquote')
      this.#found.warnings.push(unclosedWarning(spec, place, inListOrQuote))
    }
    if (node.type === 'customTagInline') finishInlineContent(node, marker, place, close?.token)

    if (!spec.isContainer) this.#settleAttrs(frame)

    const record = node.data?.docaraTag
    if (record && close && node.type === 'customTag' && close.text !== closeMarkerOf(spec)) record.close = close.text
    followNode(node, this.#settings.tags)
  }

  addLoose(markers: readonly LooseMarker[] = []): void {
    for (const marker of markers) {
      this.#found.warnings.push(looseWarning(marker, this.#settings.tags))
      // A near miss before it may explain a stray close line.
      if (marker.problem !== 'stray-close') this.#found.settled.add(marker.start.offset).add(marker.close?.offset)
    }
  }

  finish(tree: Root): void {
    for (const node of this.#maybeTight) node.spread = hasBlankLineBetweenChildren(node)
    findingsByTree.set(tree, this.#found)
  }

  /** A tag that is expanded, such as `!if`, may stand between. One that is written in Markdown may bring the parent. */
  #isInside(parents: readonly string[]): boolean {
    const fits = ({node, marker: {spec}}: Frame): boolean =>
      parents.includes(node.name) ||
      parents.some((type) => Object(spec.expand)[writtenInFile]?.text.includes(`!${type}`))
    const outer = this.#frames.findLast((frame) => fits(frame) || !frame.marker.spec.expand)
    return outer !== undefined && fits(outer)
  }

  #settleAttrs({node, marker, place}: Frame): void {
    // In a table cell, the attributes may differ from what is written by their escapes.
    const written = marker.attrStr === node.meta.attrStr ? marker : undefined
    // Such attributes are checked once their variables are filled in, and their conditions settled.
    const asksForVariables = /(?:^|\s)vars(?!\S)/.test(marker.attrStr) && node.meta.raw?.includes('!var[')
    const isPending =
      (asksForVariables || /!var\[|!endif/.test(marker.attrStr)) && this.#settings.tags.get('var')?.[standsInText]
    const isUnsure = ({ruleId}: VFileMessage): boolean =>
      (asksForVariables && ruleId === 'ignored-text') ||
      ruleId === 'invalid-attribute' ||
      (ruleId === 'ambiguous-title' && marker.attrStr.includes('!endif'))
    const report = createReporter(
      place,
      (warning) => (isPending && isUnsure(warning)) || this.#found.warnings.push(warning),
      written
    )
    const record = resolveAttrs(node, marker.spec, this.#settings.allowDangerousAttrs, report)
    if (marker.text !== marker.openMatch[0]) record.open = marker.text
    if (Object(marker.spec.expand)[writtenInFile]) record.isOfFile = true
    node.data = {docaraTag: record}
  }
}

function nearestContainer({stack}: CompileContext): CompileContext['stack'][number] | undefined {
  return stack.findLast(({type}) => type === 'listItem' || type === 'customTag' || hasPrefix(type))
}

function hasPrefix(type: string): boolean {
  return type === 'blockquote' || type === 'footnoteDefinition'
}

function rawBody({node, place, rawLines, close}: Frame): string {
  if (close && node.type === 'customTag') rawLines.length = close.token.start.line - place.start.line - 1
  return rawLines.join('\n')
}
