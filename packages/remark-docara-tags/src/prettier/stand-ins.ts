// What Prettier sees in place of tags. Unicode keeps these code points for a program's own use.
import {util} from 'prettier'

const block = '\ufdd0'
const long = '\ufdd1'
const compact = '\ufdd2'
const filler = '\ufdd3'
const fence = '\ufdd4'

export const reservedCharacter = /[\ufdd0-\ufdd4]/

/** A heading, as that ends any block before it and leaves none open. */
export const blockStandIn = `# ${block}`

/** A word as wide as `text`, which ends in punctuation where `text` does, so that emphasis beside it reads the same. */
export function inlineStandIn(text: string, isCompact: boolean): string {
  // On Node 26, `[…]$` misses a character beyond U+FFFF.
  const tail = /(?<=[\p{P}\p{S}])$/u.test(text) ? '?' : ''
  const head = `!${isCompact ? compact : long}`
  const padding = Math.max(0, util.getStringWidth(text) - head.length - tail.length)
  return head + filler.repeat(padding) + tail
}

export function isCompactStandIn(word: string | undefined): boolean {
  return word !== undefined && /^!\ufdd2\ufdd3*\?$/.test(word)
}

export function isLongStandIn(word: string): boolean {
  return /^!\ufdd1\ufdd3*\??$/.test(word)
}

/** Puts `texts` where their stand-ins are. Prettier keeps the order. */
export function restoreInlines(formatted: string, texts: string[]): string {
  let index = 0
  return formatted.replace(/![\ufdd1\ufdd2]\ufdd3*(\??)/g, (_, mark: string) => {
    const text = texts[index++] ?? ''
    return inlineStandIn(text, false).endsWith('?') ? text : text + mark
  })
}

interface Block {
  /** Its lines, given how many columns its containers take. */
  print(indent: number): Promise<string[]>
  /** Whether it goes straight against what is above, and below. */
  above: boolean
  below: boolean
}

/** Puts `blocks` where their stand-ins are, each line behind the prefix of the lists and quotes around it. */
export async function restoreBlocks(formatted: string, blocks: Block[]): Promise<string> {
  const lines: (string | undefined)[] = formatted.split('\n')
  const dropIfBlank = (row: number): void => {
    if (/^[> ]*$/.test(lines[row] ?? '-')) lines[row] = undefined
  }

  let index = 0
  for (const [row, line] of lines.entries()) {
    if (!line?.endsWith(blockStandIn)) continue
    const next = blocks[index++]
    if (!next) break
    const firstPrefix = line.slice(0, -blockStandIn.length)
    // Under a footnote's label the indent is four spaces, and under a bullet its width.
    const laterPrefix = firstPrefix.replace(/\[\^.*?\]: /g, '    ').replace(/[^>\t]/g, ' ')
    const prefixed = (text: string, at: number): string => {
      if (!text) return laterPrefix.trimEnd()
      return (at === 0 ? firstPrefix : laterPrefix) + text
    }
    lines[row] = (await next.print(laterPrefix.length)).map(prefixed).join('\n')
    if (next.above) dropIfBlank(row - 1)
    if (next.below) dropIfBlank(row + 1)
  }
  return lines.filter((line) => line !== undefined).join('\n')
}

/**
 * Goes before a part of the page, and `withoutPrelude` takes it out. It defines the part's references, whose
 * definitions may stand in another, and keeps a first `---` from starting front matter.
 */
export function prelude(labels: string[]): string {
  return `# ${fence}\n\n${labels.map((label) => `[${label}]: x\n\n`).join('')}# ${fence}\n\n`
}

export function withoutPrelude(formatted: string): string {
  return formatted.replace(/# \ufdd4\n.*\n# \ufdd4\n\n?/s, '')
}
