// Finds what was plainly meant as a marker and is none. It works on the finished tree and the page's text, so it cannot
// change how a page is read.
import {readsOwnMarker} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import {furtherEdits, lineGrammar} from 'micromark-extension-docara-tags/internal'
import type {Position} from 'unist'
import type {VFileMessage} from 'vfile-message'
import type {Findings} from '../from-markdown/findings.js'
import {diagnose, explain, explainHtml, explainInLine, joinEdits} from './explain.js'
import {findMarks, type Mark, startsLine} from './marks.js'
import {attributesOnNextLine} from './next-line.js'
import {openFenceIn} from './open-fence.js'
import {isCompact, type Meant, meantTag, type Opening, plainlyMeant} from './pairs.js'
import {firstHtml, indentedCode, mapTerrain, prose} from './terrain.js'

// How many openings back a close marker looks, which keeps a page full of them linear.
const reach = 16

const offsetOf = ({place}: VFileMessage): number => (place as Position).start.offset ?? 0
const startOf = (opening: Opening): number => ('node' in opening ? opening.place : opening).start.offset ?? 0

/** As in `<td>!kbd[A]</td>` or `!kbd(A)`. A tag that reads its own marker is one of reuse, and works in HTML. */
function isMeantInLine(mark: Mark, ground: number): boolean {
  return ground === prose
    ? /^[({]\w/.test(mark.rest)
    : ground >= firstHtml && isCompact(mark) && !mark.spec?.[readsOwnMarker]
}

/** The parser's warnings, with one message for each near miss in place of those that only follow from it. */
export function withNearMisses(tree: Root, source: string, findings: Findings): VFileMessage[] {
  const {registry, warnings, blocks} = findings
  const added: VFileMessage[] = []
  /** The warnings that a near miss explains, as rule and offset. */
  const explained = new Set<string>()
  /** Ranges in which a near miss has changed which tag holds which. */
  const upset = warnings.flatMap((warning) =>
    furtherEdits(warning).map(({place}): [number, number | undefined] => [offsetOf(warning), place.start.offset])
  )

  for (const block of blocks) {
    const message = attributesOnNextLine(block, source)
    if (message) added.push(message)
    if (message?.fatal === false) explained.add(`invalid-attribute${startOf(block)}`)

    const fence = openFenceIn(block.node, block, source)
    if (fence) added.push(fence)
    // The fence has taken the close lines of the tags around this one too.
    for (const outer of fence?.fatal === false ? blocks : []) {
      const isAround =
        startOf(outer) <= startOf(block) && outer.node.position?.end.offset === block.node.position?.end.offset
      if (isAround) explained.add(`unclosed-tag${startOf(outer)}`)
    }
  }

  const marks = findMarks(source, findings)
  if (marks.length > 0) pairUp(marks)
  if (added.length + upset.length === 0) return warnings

  const isUpset = new Uint8Array(source.length)
  for (const [start, end] of upset) isUpset.fill(1, start, end)
  const stands = (warning: VFileMessage, offset: number): boolean =>
    !explained.has(`${warning.ruleId}${offset}`) && !(warning.ruleId === 'misplaced-tag' && isUpset[offset])
  return [...warnings.filter((warning) => stands(warning, offsetOf(warning))), ...added]

  function pairUp(all: Mark[]): void {
    const terrain = mapTerrain(tree, source)
    const lineEnding = /\r\n?|\n/.exec(source)?.[0] ?? '\n'
    const strays = new Set(warnings.filter(({ruleId}) => ruleId === 'stray-close').map(offsetOf))
    const unclosed = blocks.filter(({node}) => node.meta.unclosed)
    const waiting: Opening[] = []
    /** Marks that plainly open a tag. Their message waits for the close marker, whose edit goes with it. */
    const meant = new Map<Mark, Meant>()
    const inHtml = new Set<Opening>()
    const reportedHtml = new Set<number>()

    for (const item of [...unclosed, ...all].sort((a, b) => startOf(a) - startOf(b))) {
      const ground = terrain[startOf(item)] ?? 0
      if ('node' in item) waiting.push(item)
      else if (!item.isClose) open(item, ground)
      else if (ground === prose || ground >= firstHtml) close(item)
    }
    for (const [mark, {spec, isInDoubt}] of meant) {
      const message = explain(
        'malformed-marker',
        isInDoubt ? 'If it is a tag, ' : '',
        diagnose(mark, spec, !isCompact(mark), lineEnding)
      )
      added.push(isInDoubt ? Object.assign(message, {fatal: undefined}) : message)
    }

    function open(mark: Mark, ground: number): void {
      if (mark.isExact && !startsLine(mark) && isMeantInLine(mark, ground)) added.push(explainInLine(mark))
      if (ground >= firstHtml) {
        if (!startsLine(mark) || !lineGrammar(registry).open(mark.written + mark.rest)) return
        // One blank line frees all the tags of an HTML block.
        if (!reportedHtml.has(ground)) added.push(explainHtml(mark, lineEnding))
        reportedHtml.add(ground)
        inHtml.add(mark)
      } else if (ground === prose) {
        const tag = plainlyMeant(mark, registry.getSpecs.bind(registry))
        if (tag) meant.set(mark, tag)
        if (isCompact(mark)) return
      } else if (ground !== indentedCode || !mark.isExact || !startsLine(mark)) return
      waiting.push(mark)
    }

    function close(mark: Mark): void {
      const {offset, line} = mark.start
      for (let index = waiting.length - 1; index >= Math.max(0, waiting.length - reach); index--) {
        const opening = waiting[index] as Opening
        const spec = meantTag(opening, mark, strays.has(offset))
        if (!spec) continue
        waiting.splice(index, 1)

        if ('node' in opening) {
          const lead = `\`!${spec.type}\` is not closed: `
          added.push(explain('unclosed-tag', lead, diagnose(mark, spec, true, lineEnding)))
          explained.add(`unclosed-tag${startOf(opening)}`).add(`stray-close${offset}`)
          upset.push([offset, opening.node.position?.end.offset])
          return
        }

        const isBlock = opening.start.line !== line
        // Indented code that shows a tag is only in doubt when a close line is left over.
        if (terrain[startOf(opening)] === indentedCode && !strays.has(offset)) return
        explained.add(`stray-close${offset}`)
        upset.push([startOf(opening), offset])
        meant.delete(opening)
        const faulty = [opening, mark].filter((one) => !one.isExact || (isBlock && one === opening))
        const [first, second] = faulty.map((one) => diagnose(one, spec, isBlock, lineEnding))
        if (first && !inHtml.has(opening))
          added.push(explain('malformed-marker', '', second ? joinEdits(first, second, source) : first))
        return
      }
    }
  }
}
