import {AttrScanner, type AttrToken} from './attr-scanner.js'

/** Tokens that stand or fall together: one alone, or those in a pair of braces. The range takes in a comma after it. */
export interface TokenGroup {
  start: number
  end: number
  tokens: AttrToken[]
}

/**
 * The tokens from `from` on, with the punctuation that authors bring from other syntaxes: braces around attributes,
 * and commas between them. `isFlag` tells which bare words count as attributes.
 */
export function* readAttrTokens(
  scanner: AttrScanner,
  from: number,
  isFlag: (word: string) => boolean = () => false
): Generator<TokenGroup, undefined> {
  const {text} = scanner
  const isAttribute = (token: AttrToken | undefined): boolean =>
    token?.kind === 'word' ? !token.quoted && isFlag(token.value.replace(/,$/, '')) : token !== undefined

  for (let token = scanner.next(from); token; ) {
    const {start} = token
    const group =
      readBraces(start) ?? (isAttribute(token) ? withComma(token) : {start, end: token.end, tokens: [token]})
    yield group
    token = scanner.next(group.end)
  }

  function readBraces(start: number): TokenGroup | undefined {
    // Braces do not nest here, so that a line full of them is read once.
    const end = text[start] === '{' ? scanner.nextBrace(start + 1) : -1
    if (text[end] !== '}' || /[^\s{]/.test(text.charAt(end + 1))) return undefined

    // kramdown's lists start with a colon.
    const first = start + (text[start + 1] === ':' ? 2 : 1)
    const inner = [...readAttrTokens(new AttrScanner(text.slice(first, end)), 0, isFlag)].flatMap(({tokens}) => tokens)
    const tokens = inner.map((token) => ({...token, start: token.start + first, end: token.end + first}))
    return tokens.some(isAttribute) ? {start, end: end + 1, tokens} : undefined
  }

  function withComma(token: AttrToken): TokenGroup {
    const {start, end} = token
    const holdsComma = text[end - 1] === ',' && !('value' in token && token.value === ',')
    const comma = holdsComma ? end - 1 : scanner.skipSpaces(end)
    if (text[comma] !== ',' || !isAttribute(scanner.next(comma + 1))) return {start, end, tokens: [token]}

    const bare = holdsComma ? new AttrScanner(text.slice(start, comma)).next(0) : undefined
    return {start, end: comma + 1, tokens: [bare ? {...bare, start, end: comma} : token]}
  }
}
