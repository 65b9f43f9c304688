// Most settings are one array of plain values, which takes less time to read than php-parser takes to load.
import {maxNesting} from '../limits.js'
import type {PhpNode} from './php-node.js'

/** The array that a file returns, as php-parser would give it. Nothing for a file with anything else in it. */
export function plainArray(text: string): PhpNode | undefined {
  const token = /[ \t\n]*('[^'\\\n]*'|=>|\w+|<\?php\s|[[\],;]|$)/y
  let line = 1
  const next = (): string | undefined => {
    const [whole = '', word] = token.exec(text) ?? []
    line += whole.split('\n').length - 1
    return word
  }

  function read(word: string | undefined, depth: number): PhpNode | undefined {
    const loc = {start: {line, offset: 0}, end: {line, offset: 0}}
    if (word?.startsWith("'")) return {kind: 'string', loc, value: word.slice(1, -1)}
    if (word === 'true' || word === 'false') return {kind: 'boolean', loc, value: word === 'true'}
    if (/^(?:0|[1-9]\d{0,8})$/.test(word ?? '')) return {kind: 'number', loc, value: word}
    if (word !== '[' || depth > maxNesting) return undefined

    const items: PhpNode[] = []
    for (let ahead = next(); ahead !== ']'; ahead = ahead === ',' ? next() : ahead) {
      const first = read(ahead, depth + 1)
      ahead = first && next()
      const [key, value] = ahead === '=>' ? [first, read(next(), depth + 1)] : [null, first]
      if (key && value) ahead = next()
      if (!first || !value || (ahead !== ',' && ahead !== ']')) return undefined
      items.push({kind: 'entry', loc: first.loc, key, value})
    }
    return {kind: 'array', loc, items}
  }

  const array = next()?.startsWith('<?php') && next() === 'return' ? read(next(), 0) : undefined
  return array?.kind === 'array' && next() === ';' && next() === '' ? array : undefined
}
