import {InlineLine, type LineGrammar} from 'micromark-extension-docara-tags/internal'
import type {AstPath, RequiredOptions} from 'prettier'
import {isCompactStandIn} from './stand-ins.js'

/** A node of Prettier's tree, in which a `sentence` holds `word` and `whitespace` nodes. */
export interface ProseNode {
  type: string
  value?: string
  children?: ProseNode[]
}

type ProseWrap = RequiredOptions['proseWrap']

const fixedLines = new WeakMap<ProseNode, boolean>()

/** The `proseWrap` for the white space at `path` that makes no marker of text, and no block of a compact tag. */
export function safeWrap(path: AstPath<ProseNode>, grammar: LineGrammar, wanted: ProseWrap): ProseWrap {
  const paragraph = path.ancestors.find(({type}) => type === 'paragraph' || type === 'heading')
  if (wanted === 'preserve' || !paragraph) return wanted

  const isFixed = fixedLines.get(paragraph) ?? dependsOnItsLines(proseOf(paragraph), grammar)
  fixedLines.set(paragraph, isFixed)
  if (isFixed) return 'preserve'

  const siblings = path.siblings ?? []
  const index = path.index ?? 0
  const leavesCompactAlone =
    isCompactStandIn(siblings[index - 1]?.value) ||
    (isCompactStandIn(siblings[index + 1]?.value) && index + 2 === siblings.length)
  return leavesCompactAlone || couldStartMarker(siblings.slice(index + 1, index + 40), grammar) ? 'never' : wanted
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
    line += type === 'word' ? value : value && ' '
    return type === 'word' && isMarker(line, grammar)
  })
}

function isMarker(line: string, grammar: LineGrammar): boolean {
  return (grammar.open(line) ?? grammar.closedBy(line)) !== undefined
}

/** The text, with a letter for each code span, image and the like, which hide markers. */
function proseOf({type, value = '', children}: ProseNode): string {
  if (children) return children.map(proseOf).join('')
  if (type === 'break') return '\n'
  return type === 'word' || type === 'whitespace' ? value : 'x'
}
