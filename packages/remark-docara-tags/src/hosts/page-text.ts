// A page as it is stored, which is not always the text that its host hands to the parser.
import {readFileSync} from 'node:fs'
import {resolve} from 'node:path'
import type {VFile} from 'vfile'

/** The page's absolute path, or the working folder for text that is in no file. */
export function pathOf(file: VFile): string {
  return resolve(file.cwd, file.path ?? '')
}

export function readText(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return undefined
  }
}

export function storedText(file: VFile): string {
  return readText(pathOf(file)) ?? String(file)
}

function linesOf(text: string): string[] {
  return text.replace(/^\uFEFF/, '').split(/\r\n?|\n/)
}

/** Maps the lines of `parsed` to those of `stored`, where a host has cut the front matter, or added or dropped lines. */
export function lineMapper(parsed: string, stored: string): (line: number) => number {
  if (parsed === stored) return (line) => line
  const [from, to] = [linesOf(parsed), linesOf(stored)]
  const whole = to.join('\n')
  const start = whole.lastIndexOf(from.join('\n'))
  if (start !== -1) {
    const skipped = linesOf(whole.slice(0, start)).length - 1
    return (line) => line + skipped
  }

  return (line) => {
    const twinsIn = (lines: string[]): number[] =>
      lines.flatMap((text, index) => (text === from[line - 1] ? index + 1 : []))
    const twins = twinsIn(from)
    // Counted from the end, as hosts mostly cut or add at the start.
    return twinsIn(to).at(twins.indexOf(line) - twins.length) ?? line
  }
}
