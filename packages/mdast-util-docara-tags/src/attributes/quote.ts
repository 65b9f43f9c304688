import {AttrScanner} from 'docara-tag-registry/internal'

/** `value` in the first pair of quotes that it does not hold itself, if there is one. */
export function quote(value: string): string | undefined {
  return [`"${value}"`, `'${value}'`, `“${value}”`, `‘${value}’`].find((quoted) => {
    const token = new AttrScanner(`a=${quoted}`).next(0)
    return token?.kind === 'pair' && token.value === value && !token.holdsOwnQuote
  })
}
