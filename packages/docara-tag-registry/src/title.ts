import type {AttrToken} from './attr-scanner.js'
import type {TokenGroup} from './attr-tokens.js'
import {codeSpans} from './code-spans.js'

// `#123`, `.5` and `.NET?` are parts of a sentence.
const sentencePart = /^[#.]\d+(?![\p{L}\p{N}_-])|[?.,;:)”’…？。，]$/u

/**
 * The first and last group of the title. It runs from the first word that is no flag to the last thing that only text
 * can be; each flag counts once.
 */
export function findTitle(text: string, groups: TokenGroup[], flags: readonly string[]): [number, number] | undefined {
  const unused = new Set(flags)
  const isText = (token: AttrToken): boolean => token.kind === 'word' && (token.quoted || !unused.delete(token.value))
  // All of a group's flags are looked at, as each counts once.
  const hasText = ({tokens}: TokenGroup): boolean => tokens.filter(isText).length > 0

  const first = groups.findIndex(hasText)
  if (first === -1) return undefined

  const codeEnd = endOfCode(text, groups, first)
  const last = groups.findLastIndex(
    (group, index) => index === first || group.start < codeEnd || group.tokens.some(readsAsProse) || hasText(group)
  )
  return [first, last]

  function readsAsProse(token: AttrToken): boolean {
    const written = text.slice(token.start, token.end)
    if (token.kind === 'shorthand') return sentencePart.test(written)
    return token.kind !== 'word' && /^\s+=(?:\s|$)/.test(written.slice(token.key.length))
  }
}

/** Where the last code span that starts in a word ends. */
function endOfCode(text: string, groups: TokenGroup[], first: number): number {
  if (!text.includes('`')) return 0
  const spans = codeSpans(text)
  let end = 0
  for (const {start, end: tokenEnd, kind} of groups.slice(first).flatMap(({tokens}) => tokens)) {
    if (kind !== 'word') continue
    for (const {index} of text.slice(start, tokenEnd).matchAll(/`+/g)) {
      if (start + index >= end) end = spans.get(start + index) ?? end
    }
  }
  return end
}
