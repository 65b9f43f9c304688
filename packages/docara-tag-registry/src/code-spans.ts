/** For each run of backticks, the end of the next run that is as long. */
export function codeSpans(text: string): Map<number, number> {
  const ends = new Map<number, number>()
  const lastByLength = new Map<number, number>()
  for (const {0: run, index} of text.matchAll(/`+/g)) {
    ends.set(lastByLength.get(run.length) ?? -1, index + run.length)
    lastByLength.set(run.length, index)
  }
  return ends
}
