import {InlineLine, type LineGrammar} from 'micromark-extension-docara-tags/internal'
import type {AstPath, RequiredOptions} from 'prettier'
import {isCompactStandIn, isLongStandIn} from './stand-ins.js'

/** A node of Prettier's tree, in which a `sentence` holds `word` and `whitespace` nodes. */
export interface ProseNode {
  type: string
  value?: string
  children?: ProseNode[]
}

type ProseWrap = RequiredOptions['proseWrap']

const alertMarker = /^\[!\w+\]$/
const attributeLine = /^\{:? ?(?:[.#]|[\w:-]+=).*\}$/
/** How far to look for a marker that a new line would start. */
const markerLookahead = 40

const keptSpaces = new WeakMap<ProseNode, (space: ProseNode) => boolean>()

/**
 * The `proseWrap` for the white space at `path` that keeps the lines that mean something. With a grammar, it also makes
 * no marker of text, and no block of a compact tag.
 */
export function safeWrap(path: AstPath<ProseNode>, wanted: ProseWrap, grammar?: LineGrammar): ProseWrap {
  const paragraph = path.ancestors.find(({type}) => type === 'paragraph' || type === 'heading')
  if (wanted === 'preserve' || !paragraph) return wanted

  const isKept = keptSpaces.get(paragraph) ?? findKeptSpaces(paragraph, grammar)
  keptSpaces.set(paragraph, isKept)
  if (isKept(path.node)) return 'preserve'
  if (!grammar) return wanted

  const siblings = path.siblings ?? []
  const index = path.index ?? 0
  const following = siblings.slice(index + 1, index + markerLookahead)
  const followsCompact = isCompactStandIn(siblings[index - 1]?.value)
  const precedesLastCompact = following.length === 1 && isCompactStandIn(following[0]?.value)
  return followsCompact || precedesLastCompact || couldStartMarker(following, grammar) ? 'never' : wanted
}

function findKeptSpaces(paragraph: ProseNode, grammar: LineGrammar | undefined): (space: ProseNode) => boolean {
  const prose = proseOf(paragraph)
  if (mayBeRows(prose) || (grammar && dependsOnItsLines(prose, grammar))) return () => true
  const kept = new Set(linesOf(paragraph).filter(standsAlone).flat())
  return (space) => kept.has(space)
}

/** Rows that a marker of reuse has parted from their table, or that stand in a file of their own. */
function mayBeRows(prose: string): boolean {
  return /^\||\n/.test(prose) && prose.split('\n').every((line) => line.includes('|'))
}

/** The nodes of each line, with the line endings at both of its ends. */
function linesOf({children = []}: ProseNode): ProseNode[][] {
  const lines: ProseNode[][] = [[]]
  for (const node of children.flatMap((child) => (child.type === 'sentence' ? (child.children ?? []) : child))) {
    lines.at(-1)?.push(node)
    if (proseOf(node) === '\n') lines.push([node])
  }
  return lines
}

/** An inline tag, such as a title, or what the site builder only reads on a line of its own. */
function standsAlone(line: ProseNode[]): boolean {
  const text = line.map(proseOf).join('').trim()
  return isLongStandIn(text) || alertMarker.test(text) || attributeLine.test(text)
}

/** Whether a line is a marker that stayed text, or an inline tag's markers are kept apart by a line ending. */
function dependsOnItsLines(prose: string, grammar: LineGrammar): boolean {
  if (prose.split('\n').some((line) => isMarker(line, grammar))) return true
  const joined = new InlineLine(grammar, prose.replaceAll('\n', ' '))
  return [...prose.matchAll(/(?<!\\)!/g)].some(({index}) => joined.head(index) !== undefined)
}

/** Whether a line of the first few of `words` would be a marker. */
function couldStartMarker(words: ProseNode[], grammar: LineGrammar): boolean {
  if (!grammar.canStart(words[0]?.value?.charCodeAt(0) ?? null)) return false
  let line = ''
  return words.some(({type, value}) => {
    // White space with no value stands between CJK letters.
    if (value) line += type === 'word' ? value : ' '
    return type === 'word' && isMarker(line, grammar)
  })
}

function isMarker(line: string, grammar: LineGrammar): boolean {
  return (grammar.open(line) ?? grammar.closedBy(line)) !== undefined
}

/** The text, with a letter for each code span, image and the like, which hide markers. */
function proseOf({type, value = '', children}: ProseNode): string {
  const inner = children?.map(proseOf).join('')
  // Before 3.9, Prettier takes any text in brackets for a link.
  if (inner !== undefined) return type === 'linkReference' ? `[${inner}]` : inner
  if (type === 'break') return '\n'
  return type === 'word' || type === 'whitespace' ? value : 'x'
}
