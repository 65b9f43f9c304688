// How large and how deep input may be. docs/site-builder/limits.md gives the reasons.

/** The default of the config's `maxPageSize`, in bytes. */
export const defaultMaxPageSize = 2_000_000

/** A page may hold one line end or sign of markup for this many bytes of `maxPageSize`. They take the memory. */
export const bytesPerSign = 10

/** The characters of code that are coloured in one page. Its snippets may bring in ten times as many. */
export const maxColoured = defaultMaxPageSize

/** Of quotes, lists, emphasis, brackets, raw HTML and YAML. */
export const maxNesting = 250

/** Of emphasis in one paragraph, and of its lines that lack their quote's marker. Both take quadratic time. */
export const maxMarks = 2000

/** How often the parser may read a page's text, on average, in search of the ends of what is open. */
export const maxRereads = 30

/** In characters, and in values once aliases are expanded. */
export const maxYamlSize = 1_000_000

export function tooDeep(what: string): string {
  return `${what} nest more than ${maxNesting} levels deep here, which is the limit.`
}
