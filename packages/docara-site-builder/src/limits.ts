// How large and how deep input may be. docs/site-builder/limits.md gives the reasons.

/** The default of the config's `maxPageSize`, in bytes. */
export const defaultMaxPageSize = 2_000_000

/** A page may hold one line end or sign of markup for this many bytes of `maxPageSize`. They take the memory. */
export const bytesPerSign = 10

/** Of quotes, lists, emphasis, brackets, raw HTML and YAML. */
export const maxNesting = 250

/** Of emphasis and strikethrough, in one paragraph, heading or cell. Pairing them takes quadratic time. */
export const maxMarks = 2000

/** In characters, and in values once aliases are expanded. */
export const maxYamlSize = 1_000_000

export function tooDeep(what: string): string {
  return `${what} nest more than ${maxNesting} levels deep here, which is the limit.`
}
