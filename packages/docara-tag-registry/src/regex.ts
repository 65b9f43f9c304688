export function escapeRegex(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')
}

const anchor = /^\^(?:(?:\\s| |\[ \\t\]|\[\\t \])(?:\*|\{0,\d+\}))?/
const literal = /(\\[!-/:-@[-`{-~]|[^\s$()*+.?[\\\]^{|}\ud800-\udfff])(\{[1-9][\d,]*\}|[*+?{])?/y

/**
 * Text that every line matched by `regex` starts with, after its indentation; empty when that cannot be told.
 * It lets the parser pass over most lines by their first character.
 */
export function literalPrefix({source, flags}: RegExp): string {
  const start = anchor.exec(source)
  if (!start || flags.includes('v') || hasTopLevelAlternative(source)) return ''

  let prefix = ''
  literal.lastIndex = start[0].length
  for (let match = literal.exec(source); match; match = literal.exec(source)) {
    const [, atom = '', quantifier] = match
    const character = atom.slice(-1)
    const optional = quantifier === '*' || quantifier === '?' || quantifier === '{'
    if (optional || (flags.includes('i') && character.toLowerCase() !== character.toUpperCase())) break
    prefix += character
    if (quantifier) break
  }
  return prefix
}

function hasTopLevelAlternative(source: string): boolean {
  let depth = 0
  for (const [part] of source.matchAll(/\\.|\[(?:\\.|[^\\\]])*\]|[()|]/gs)) {
    if (part === '(') depth++
    else if (part === ')') depth--
    else if (part === '|' && depth === 0) return true
  }
  return false
}
