/**
 * The kind that the first loose word names, given the title that would be left. `tip` always does. `Tip` starts a
 * sentence, and `TIP` a title in capitals, so they only do before a title that is quoted or absent, or is not in capitals.
 */
export function kindNamedBy(
  word: string,
  rest: string,
  isQuoted: boolean,
  kinds: readonly string[]
): string | undefined {
  const kind = word.toLowerCase()
  if (!kinds.includes(kind)) return undefined
  const standsOut = word === word.toUpperCase() && (rest !== rest.toUpperCase() || rest === rest.toLowerCase())
  return word === kind || rest === '' || isQuoted || standsOut ? kind : undefined
}
