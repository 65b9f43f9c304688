// A stack counts in the lines of a bundle. This leads from those back to the project's files.
// Hosts ask for that. Whoever gives the tags of `loadConfig` to a pipeline of their own sees the bundle's lines.
import {SourceMap, type SourceMapping} from 'node:module'
import type {Place} from '../core/loaded-config.js'
import {type Bundle, idOf} from './bundle.js'

// The stack of a syntax error opens with a line, and no column.
const framePattern = /^( +at (?:async )?(?:.*? \((?=.*\)$))?)?(.*?):(\d+)(?::(\d+))?(\)?)$/gm

export class Stacks {
  /** By their names in a stack. */
  readonly #bundles = new Map<string, Bundle>()

  /** Gives the name to run a bundle under. Its lines are not those of its first file, so it must not have that one's. */
  add(entry: string, bundle: Bundle): string {
    const name = bundle.map ? `${entry}.bundle-${this.#bundles.size}` : entry
    this.#bundles.set(name, bundle)
    return name
  }

  /** The innermost place of an error's stack that is in the project's code. */
  placeOf(error: unknown): Place | undefined {
    const frames = [...String(Object(error).stack).matchAll(framePattern)]
    const [place] = frames.flatMap(([, , name = '', line, column]) => this.#original(name, line, column) ?? [])
    return place && {file: place.file, line: place.line}
  }

  /** Rewrites the stack of `error`, and those of its causes. A frame of esbuild's own code goes. */
  restore(error: unknown, seen: Set<unknown> = new Set()): void {
    if (Object(error) !== error || seen.has(error)) return
    const {stack, cause} = error as Error
    const restoreLine = (text: string): string | [] => {
      const [[, head = '', name = '', line, column, tail] = []] = text.matchAll(framePattern)
      if (!this.#bundles.get(name)?.map) return text
      const place = this.#original(name, line, column)
      return place ? `${head}${place.file}:${place.line}:${place.column}${tail}` : []
    }
    if (typeof stack === 'string')
      Reflect.set(error as Error, 'stack', stack.split('\n').flatMap(restoreLine).join('\n'))
    this.restore(cause, seen.add(error))
  }

  #original(name: string, line?: string, column?: string): (Place & {column: number}) | undefined {
    const {map, files} = this.#bundles.get(name) ?? {}
    if (!map) return files && {file: name, line: Number(line), column: Number(column)}
    const entry = new SourceMap(JSON.parse(map)).findEntry(Number(line) - 1, Number(column ?? Infinity) - 1)
    const {originalSource, originalLine = 0, originalColumn = 0}: Partial<SourceMapping> = entry
    const file = files?.get(idOf(originalSource))
    return file ? {file, line: originalLine + 1, column: originalColumn + 1} : undefined
  }
}
