import type {Options} from 'remark-rehype'

/** The heading of a page's footnotes, and the names of the links that lead back from them. */
export function footnoteOptions(heading: string | undefined, back: string | undefined): Options {
  return {
    footnoteLabel: heading,
    footnoteBackLabel: back && ((index, use): string => `${back} ${index + 1}${use > 1 ? `-${use}` : ''}`)
  }
}
