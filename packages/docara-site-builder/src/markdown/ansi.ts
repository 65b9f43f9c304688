// A terminal's output, in a fence of `ansi`.
import type {ShikiTransformer} from 'shiki/core'

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const sequence = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|[ -/]*[0-~])?/g

/** Shiki takes every sequence for a colour, and so loses the text after one that moves the cursor. */
export function withColoursOnly(text: string): string {
  return text.replace(sequence, (found) => (/^.\[[\d;]*m$/.test(found) ? found.replace(/\[(?=[;m])/, '[0') : ''))
}

export function withoutColours(text: string): string {
  return text.replace(sequence, '')
}

/** Backgrounds become tints, so that any text can be read on them in light and dark. A dim colour needs no variable. */
export const terminalColours: ShikiTransformer = {
  tokens(lines): void {
    for (const token of lines.flat()) {
      token.color = token.color?.replace(/^var\((.+)-dim\)$/, 'color-mix(in srgb,var($1) 75%,transparent)')
      token.bgColor &&= `color-mix(in srgb,${token.bgColor} 22%,transparent)`
    }
  }
}
