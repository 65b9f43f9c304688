import type {CustomTagNode} from 'docara-tag-registry'
import type {Nodes} from 'mdast'
import type {Options} from 'prettier'
import {nodesIn} from '../core/nodes.js'
import {lineIn, type Margin, marginIn, pageMargin} from './margin.js'
import {type Body, findMask, type Inline, inlinesIn, lastTextLine, type Run} from './mask.js'
import {maskedText} from './masked-text.js'
import {type SourcePage, type Span, spanOf} from './source-page.js'
import {inlineStandIn, prelude, restoreBlocks, restoreInlines, withoutPrelude} from './stand-ins.js'

/** Prettier itself, on Markdown without tags. */
export type Format = (markdown: string, options: Options) => Promise<string>

/** What Prettier might change in a line of text. */
const formattable = /[*_`[<~]|\s\s|\t/

/** Formats the page and each body on its own, with stand-ins for the tags in it, and puts the parts together. */
export function printPage(page: SourcePage, format: Format, printWidth: number): Promise<string> {
  const whole = {nodes: page.tree.children, margin: pageMargin, firstLine: 0, lastLine: page.lines.length - 1}
  return printBody(whole, printWidth)

  async function printBody(body: Body, width: number): Promise<string> {
    const isPage = body === whole
    const mask = findMask(page, body)
    const [firstRun] = mask.runs
    // A body of tags alone, as that of `!tabs`, needs no Prettier.
    if (!isPage && firstRun && isOneRun(body, firstRun)) return (await printRun(firstRun, width)).join('\n')

    const inlines = await Promise.all(mask.inlines.map(printInline))
    const standIns = mask.inlines.map(({node}, index) =>
      inlineStandIn(inlines[index] ?? '', node.meta.innerRaw !== undefined)
    )
    const text = maskedText(page, body, mask, standIns)

    const labels = labelsIn(body.nodes)
    const needsPrelude = !isPage || labels.length > 0
    const start = isPage ? page.frontMatter : 0
    const markdown = needsPrelude ? text.slice(0, start) + prelude(labels) + text.slice(start) : text
    const formatted = await format(markdown, {printWidth: width})
    return restoreBlocks(
      restoreInlines(withoutPrelude(formatted), inlines),
      mask.runs.map((run) => ({...run.touches, print: (indent) => printRun(run, Math.max(1, width - indent))}))
    )
  }

  async function printRun(run: Run, width: number): Promise<string[]> {
    if (run.keep) return linesOf(run)
    const tags = run.nodes.filter((node) => node.type === 'customTag')
    return (await Promise.all(tags.map((tag) => printBlock(tag, run.margin, width)))).flat()
  }

  async function printBlock(tag: CustomTagNode, outer: Margin, width: number): Promise<string[]> {
    const {open, close} = markersOf(tag)
    const body: Body = {
      nodes: tag.children,
      margin: marginIn(page, tag, outer),
      firstLine: open.firstLine + 1,
      lastLine: close ? close.firstLine - 1 : lastTextLine(page, tag, outer)
    }
    const written = linesOf(body)
    const around = (lines: string[]): string[] => [textOf(open), ...lines, ...(close ? [textOf(close)] : [])]
    if (tag.meta.raw !== undefined) return around(written)

    // A blank line inside a marker is the author's choice.
    const blank = (line: string | undefined): string[] => (line?.trim() === '' ? [''] : [])
    if (written.every((line) => line.trim() === '')) return around(blank(written[0]))
    const formatted = (await printBody(body, width)).replace(/\n$/, '').split('\n')
    return around([...blank(written[0]), ...formatted, ...blank(written.at(-1))])
  }

  async function printInline({node, keep}: Inline): Promise<string> {
    const {open, close} = markersOf(node)
    if (keep || !close || node.meta.raw !== undefined) return textOf(spanOf(node))
    const head = textOf(open).trimEnd()
    const contentStart = open.start + head.length
    if (!formattable.test(page.text.slice(contentStart, close.start))) return textOf(spanOf(node))

    const texts = [head]
    let masked = inlineStandIn(head, false)
    let offset = contentStart
    for (const inline of inlinesIn(node)) {
      const text = await printInline(inline)
      masked += page.text.slice(offset, spanOf(inline.node).start) + inlineStandIn(text, false)
      offset = spanOf(inline.node).end
      texts.push(text)
    }
    masked += page.text.slice(offset, close.start) + inlineStandIn(textOf(close), false)

    const formatted = await format(prelude(labelsIn([node])) + masked, {proseWrap: 'never'})
    return restoreInlines(withoutPrelude(formatted).trimEnd(), [...texts, textOf(close)])
  }

  function markersOf(tag: Nodes): {open: Span; close: Span | undefined} {
    const {open, close} = page.markers.get(spanOf(tag).start) ?? {}
    return {open: spanOf(open ?? tag), close: close && spanOf(close)}
  }

  function textOf({start, end}: Span): string {
    return page.text.slice(start, end)
  }

  function linesOf({margin, firstLine, lastLine}: Body): string[] {
    return page.lines.slice(firstLine, lastLine + 1).map((_, index) => lineIn(page, firstLine + index, margin))
  }
}

function isOneRun({nodes}: Body, run: Run): boolean {
  return run.nodes.length === nodes.length && run.nodes[0] === nodes[0]
}

function labelsIn(nodes: Nodes[]): string[] {
  const labels = nodes
    .flatMap((node) => nodesIn(node) as Nodes[])
    .flatMap((node) => {
      if (node.type === 'footnoteReference') return `^${node.identifier}`
      return node.type === 'linkReference' || node.type === 'imageReference' ? node.identifier : []
    })
  return [...new Set(labels)]
}
