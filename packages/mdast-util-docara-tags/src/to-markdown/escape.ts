import {escapeRegex, readsOwnMarker, standsInText} from 'docara-tag-registry/internal'
import type {Parents} from 'mdast'
import type {State, Unsafe} from 'mdast-util-to-markdown'
import {endsInWord, type LineGrammar, unspacedLetter, wordContinues} from 'micromark-extension-docara-tags/internal'

// Where a backslash is no escape, or no marker is read.
const notInConstruct: Unsafe['notInConstruct'] = [
  'autolink',
  'destinationLiteral',
  'destinationRaw',
  'reference',
  'titleQuote',
  'titleApostrophe'
]

/** Escapes for text that looks like a marker. Names that are not registered stay as they are. */
export function unsafePatterns(grammar: LineGrammar): Unsafe[] {
  const names = grammar.registry.getSpecs().map(({type}) => escapeRegex(type))
  if (names.length === 0) return []

  const name = `(?:${names.join('|')})`
  // Within a line, `!else` belongs to its `!if`.
  const opensInLine = grammar.registry.get('else')?.[readsOwnMarker] ? `(?!else\\s)${name}` : name
  const inPhrasing = {inConstruct: 'phrasing', notInConstruct} as const
  const patterns: Unsafe[] = [
    // Not `before`, which drops the escape when the character before has one.
    {character: '!', after: `(?<![A-Za-z\\d]!)${opensInLine}(?:[\\s[]|${unspacedLetter}|$)`, ...inPhrasing},
    {character: '!', after: `end${name}(?![A-Za-z\\d]|-[A-Za-z\\d])`, ...inPhrasing},
    {character: '!', atBreak: true, after: `${name}(?:[\\s[]|$)`},
    {character: '\n', inConstruct: 'customTagInline'},
    {character: '\r', inConstruct: 'customTagInline'}
  ]

  for (const {prefix} of [...grammar.customOpens, ...grammar.customCloses]) {
    if (!prefix) continue
    const start = {character: prefix.charAt(0), after: escapeRegex(prefix.slice(1))}
    patterns.push({...start, atBreak: true})
    if (start.character === '!' && start.after) patterns.push({...start, ...inPhrasing})
  }
  return patterns
}

const guarded = new WeakSet<State>()

/**
 * From now on, keeps text from running into an inline tag beside it. It wraps the text handler that is in use, where
 * an extension's own would replace those of other extensions.
 */
export function guardText(state: State, grammar: LineGrammar): void {
  if (guarded.has(state)) return
  guarded.add(state)
  const {text} = state.handlers
  state.handlers.text = (node, parent, _, info) => keepApart(text(node, parent, state, info), parent, state, grammar)
}

function keepApart(text: string, parent: Parents | undefined, state: State, {registry}: LineGrammar): string {
  let value = text
  const index = state.indexStack.at(-1) ?? 0
  const [previous, next] = [parent?.children[index - 1], parent?.children[index + 1]].map((node) =>
    node?.type === 'customTagInline' && !registry.get(node.name)?.[standsInText] ? node : undefined
  )

  if (next && endsInWord(value)) {
    value = encodeAt(value, value.length - ([...value.slice(-2)].at(-1)?.length ?? 1))
  }
  if (previous) {
    const isCompact = previous.meta?.innerRaw !== undefined
    if (isCompact ? /^[({]/.test(value) : wordContinues(value, 0)) value = escapeAt(value, 0)
  }
  return value
}

/**
 * From now on, checks each line of a paragraph against the regexes that no pattern can stand for. It wraps the handler
 * that is in use, which may be the one that writes a task's box.
 */
export function guardParagraphs(state: State, grammar: LineGrammar): void {
  const patterns = [
    ...grammar.customOpens.filter(({prefix}) => !prefix).map(({spec}) => spec.openRegex),
    ...grammar.customCloses.filter(({prefix}) => !prefix).map(({spec}) => spec.closeRegex)
  ]
  const isMarker = (line: string): boolean =>
    patterns.some((pattern) => pattern?.test(line)) && Boolean(grammar.open(line) ?? grammar.closedBy(line))

  const {paragraph} = state.handlers
  state.handlers.paragraph = (node, parent, _, info) =>
    paragraph(node, parent, state, info).replace(/^[^\\\r\n].*/gm, (line) =>
      isMarker(line) ? escapeAt(line, 0) : line
    )
}

export function escapeAt(text: string, index: number): string {
  const isPunctuation = /[!-/:-@[-`{-~]/.test(text.charAt(index))
  return isPunctuation ? `${text.slice(0, index)}\\${text.slice(index)}` : encodeAt(text, index)
}

/** Replaces the character at `index` by a character reference. */
export function encodeAt(text: string, index: number): string {
  const code = text.codePointAt(index) ?? 0
  let start = index
  while (text[start - 1] === '\\') start--
  // A backslash that stood before a letter would now escape the `&`.
  const guard = (index - start) % 2 === 1 ? '\\' : ''
  return `${text.slice(0, index)}${guard}&#x${code.toString(16).toUpperCase()};${text.slice(index + (code > 0xffff ? 2 : 1))}`
}
