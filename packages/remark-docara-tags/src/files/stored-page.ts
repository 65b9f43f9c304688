// A page as it is stored, which is not always the text that its host hands to the parser.
import {readFileSync} from 'node:fs'
import {resolve} from 'node:path'
import type {VFile} from 'vfile'
import {attempt} from '../core/attempt.js'
import {realPath} from './paths.js'
import {unsavedTexts} from './unsaved.js'

/** The page's absolute path, or the working folder for text that is in no file. */
export function pathOf(file: VFile): string {
  return resolve(file.cwd, file.path ?? '')
}

export function readText(path: string): string | undefined {
  return attempt(() => unsavedTexts.get(realPath(path)) ?? readFileSync(path, 'utf8'))
}

function linesOf(text: string): string[] {
  return text.replace(/^\uFEFF/, '').split(/\r\n?|\n/)
}

/** Maps the lines that were parsed to those of the file, where a host has cut the front matter, or added or dropped lines. */
export function lineMapper(file: VFile): (line: number) => number {
  const parsed = linesOf(String(file))
  const stored = linesOf(readText(pathOf(file)) ?? String(file))
  const whole = stored.join('\n')
  const start = whole.lastIndexOf(parsed.join('\n'))
  if (start !== -1) {
    const skipped = linesOf(whole.slice(0, start)).length - 1
    return (line) => line + skipped
  }

  return (line) => {
    const sameLinesIn = (lines: string[]): number[] =>
      lines.flatMap((text, index) => (text === parsed[line - 1] ? index + 1 : []))
    const sameLines = sameLinesIn(parsed)
    // Counted from the end, as hosts mostly cut or add at the start.
    return sameLinesIn(stored).at(sameLines.indexOf(line) - sameLines.length) ?? line
  }
}
