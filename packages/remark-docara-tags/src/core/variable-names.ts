/** The variables that a text names in `!var` or in a condition, whichever side of a condition they stand in. */
export function variableNamesIn(source: string): Set<string> {
  const inVars = source.match(/(?<=!var\[ {0,9})[^[\]\s]+(?= *\])/g) ?? []
  const tests = source.match(/(?<=!(?:else)?if\s).*/g) ?? []
  return new Set([...inVars, ...tests.flatMap((test) => test.replace(/=\S*/g, '').split(/\s+/))])
}
