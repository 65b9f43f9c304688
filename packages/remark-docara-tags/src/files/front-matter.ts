// Where a text's front matter stands. This is remark-frontmatter's rule, with what some hosts take besides.

export interface Fenced {
  /** `yaml`, `toml`, or the word after the first fence. */
  format: string
  /** What stands between the fences, and its offset. */
  text: string
  start: number
  /** The offset after the line of the second fence. */
  end: number
  /** Whether blank lines stand before it, which remark-frontmatter does not allow. */
  isLate: boolean
}

const opening = /^\uFEFF?(\s*)(---|\+\+\+)([a-z]*)[^\S\r\n]*(?:\r\n?|\n)/
const closings: Record<string, RegExp> = {
  '---': /^(?:---|\.\.\.)[^\S\r\n]*(?:\r\n?|\n|$)/m,
  '+++': /^\+\+\+[^\S\r\n]*(?:\r\n?|\n|$)/m
}

export function findFrontMatter(source: string): Fenced | undefined {
  const [head = '', lead, fence = '', word] = opening.exec(source) ?? []
  const closing = closings[fence]?.exec(source.slice(head.length))
  if (!closing) return undefined
  const end = head.length + closing.index
  return {
    format: word || (fence === '+++' ? 'toml' : 'yaml'),
    text: source.slice(head.length, end),
    start: head.length,
    end: end + closing[0].length,
    isLate: Boolean(lead)
  }
}

/** `source` with spaces in place of all before `end`, so that the rest keeps its lines and offsets. */
export function blankedUpTo(source: string, end = 0): string {
  return source.slice(0, end).replace(/[^\r\n]/g, ' ') + source.slice(end)
}
