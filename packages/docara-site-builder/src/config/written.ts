import {statSync} from 'node:fs'
import type {Place} from '../problems.js'
import {readText} from '../read/text.js'

/** The config as the user wrote it, in TypeScript or PHP, before it is checked. */
export interface WrittenConfig {
  values: Record<string, unknown>
  /** Where a key is written, or the last of some words that follow each other in its value. */
  placeOf(key: string, ...words: (string | undefined)[]): Place
  /** The variables whose values are PHP code. */
  unread: {key: string; isClosure: boolean}[]
}

export function placeIn(file: string, key: string, words: (string | undefined)[]): Place {
  if (!statSync(file, {throwIfNoEntry: false})?.isFile()) return {file}
  const lines = readText(file)
    .split('\n')
    .map((line) => (/^\s*(?:\/\/|#|\/?\*|import\b)/.test(line) ? '' : line))
  let found = lines.findIndex((line) => line.split(/[^\w-]+/).includes(key))
  for (const word of words) {
    found = Math.max(found, word ? lines.findIndex((line, index) => index >= found && line.includes(word)) : -1)
  }
  return {file, line: Math.max(found, 0) + 1}
}
