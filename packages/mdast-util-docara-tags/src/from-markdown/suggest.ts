const comparedLength = 32

/** The name that takes the fewest edits to reach from `name`; of equally near ones, the first. */
export function nearestName(name: string, names: readonly string[]): string | undefined {
  const wanted = name.slice(0, comparedLength).toLowerCase()
  let nearest: string | undefined
  let least = Number.POSITIVE_INFINITY

  for (const candidate of names) {
    if (Math.abs(candidate.length - wanted.length) >= least) continue
    const edits = editDistance(wanted, candidate.toLowerCase())
    if (edits < least) [nearest, least] = [candidate, edits]
  }
  return nearest
}

/** Whether `name` is `type` with a slip of the hand. */
export function isSlipOf(name: string, type: string): boolean {
  const allowed = type.length > 5 ? 2 : 1
  return (
    Math.abs(name.length - type.length) <= allowed && editDistance(name.toLowerCase(), type.toLowerCase()) <= allowed
  )
}

/** Counts insertions, deletions, replacements and swaps of neighbours. */
export function editDistance(a: string, b: string): number {
  let older: number[] = []
  let previous = Array.from({length: b.length + 1}, (_, column) => column)

  for (let row = 1; row <= a.length; row++) {
    const current = [row]
    for (let column = 1; column <= b.length; column++) {
      const replace = (previous[column - 1] ?? 0) + (a[row - 1] === b[column - 1] ? 0 : 1)
      const swapped = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1]
      const swap = swapped ? (older[column - 2] ?? 0) + 1 : replace
      current.push(Math.min(replace, swap, (previous[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1))
    }
    ;[older, previous] = [previous, current]
  }
  return previous[b.length] ?? 0
}
