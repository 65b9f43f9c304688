import type {TagRegistry, TagSpec} from 'docara-tag-registry'
import {hasDefaultClose, hasDefaultOpen, literalPrefix} from 'docara-tag-registry/internal'
import {asciiAlphanumeric} from 'micromark-util-character'
import type {Code} from 'micromark-util-types'
import * as codes from '../codes.js'
import type {OpenMarker} from '../tokens.js'
import {CompactReader} from './compact.js'
import {holdsClose} from './holds-close.js'
import {Names} from './names.js'

/** A regex that a tag brings itself. */
interface CustomPattern {
  spec: TagSpec
  prefix: string
}

const grammars = new WeakMap<TagRegistry, LineGrammar>()

export function lineGrammar(registry: TagRegistry): LineGrammar {
  const grammar = grammars.get(registry) ?? new LineGrammar(registry)
  grammars.set(registry, grammar)
  return grammar
}

/** Tells which marker a line is. Lines come without prefix and indentation. */
export class LineGrammar {
  readonly registry: TagRegistry
  readonly names: Names
  readonly customOpens: CustomPattern[] = []
  readonly customCloses: CustomPattern[] = []
  /** The characters that a marker can start with; `undefined` if a tag's regex allows any. */
  readonly firstCodes: Set<number> | undefined
  readonly #secondCodes: Set<number> | undefined
  /** For each tag with the default `openRegex`, how many custom ones were registered before it. */
  readonly #customsBefore = new Map<TagSpec, number>()

  constructor(registry: TagRegistry) {
    this.registry = registry
    this.names = new Names(registry)

    for (const spec of registry.getSpecs()) {
      if (hasDefaultOpen(spec)) this.#customsBefore.set(spec, this.customOpens.length)
      else this.customOpens.push({spec, prefix: literalPrefix(spec.openRegex)})
      if (spec.closeRegex && !hasDefaultClose(spec))
        this.customCloses.push({spec, prefix: literalPrefix(spec.closeRegex)})
    }

    const prefixes = [...this.customOpens, ...this.customCloses].map(({prefix}) => prefix)
    this.firstCodes = prefixes.includes('')
      ? undefined
      : new Set([codes.exclamationMark, ...prefixes.map((prefix) => prefix.charCodeAt(0))])

    const starts = ['!_', ...registry.getSpecs().map(({type}) => `!${type}`), ...prefixes]
    this.#secondCodes = prefixes.some((prefix) => prefix === '' || prefix === '!')
      ? undefined
      : new Set(starts.map((start) => start.charCodeAt(1)))
  }

  canStart(code: Code): boolean {
    return code !== null && (this.firstCodes?.has(code) ?? true)
  }

  /** Whether `code` can be the second character of a marker that starts with `!`, registered or not. */
  canFollowMark(code: Code): boolean {
    if (!this.#secondCodes) return true
    return code !== null && (code > codes.del || asciiAlphanumeric(code) || this.#secondCodes.has(code))
  }

  /** The block tag that `line` opens. */
  open(line: string): OpenMarker | undefined {
    const text = line.trimEnd()
    const named = text[0] === '!' ? this.names.at(text, 1) : undefined

    const compact = named && text.includes('[') ? new CompactReader(text).read(named, 0, true) : undefined
    if (compact?.text === text) return compact

    const rank = named && this.#customsBefore.get(named)
    const byName = named && rank !== undefined ? matchOpen(named, line) : undefined
    const marker = this.customOpen(line, byName ? rank : undefined) ?? byName
    return marker && !holdsClose(text, marker.spec, this.names) ? marker : undefined
  }

  /** The match of the first custom `openRegex`, among the first `count`, that `line` fits. */
  customOpen(line: string, count: number = this.customOpens.length): OpenMarker | undefined {
    for (let index = 0; index < count; index++) {
      const pattern = this.customOpens[index]
      const marker = pattern && line.startsWith(pattern.prefix) ? matchOpen(pattern.spec, line) : undefined
      if (marker) return marker
    }
    return undefined
  }

  closes(spec: TagSpec, line: string): boolean {
    return spec.closeRegex !== null && execLine(spec.closeRegex, line) !== null
  }

  /** A tag whose close line `line` is, or looks like. */
  closedBy(line: string): TagSpec | undefined {
    const named = line.startsWith('!end') ? this.registry.get(line.slice(4).trimEnd()) : undefined
    if (named && (!named.closeRegex || this.closes(named, line))) return named
    return this.customCloses.find(({spec, prefix}) => line.startsWith(prefix) && this.closes(spec, line))?.spec
  }
}

function matchOpen(spec: TagSpec, line: string): OpenMarker | undefined {
  const match = execLine(spec.openRegex, line)
  if (!match) return undefined

  const openMatch: OpenMarker['openMatch'] = {}
  for (const [index, capture] of match.entries()) if (capture !== undefined) openMatch[index] = capture
  for (const [name, capture] of Object.entries(match.groups ?? {})) if (capture !== undefined) openMatch[name] = capture
  return {spec, text: line.trimEnd(), attrStr: match.groups?.attrs?.trim() ?? '', openMatch}
}

// Trailing white space cannot be seen, so it never stops a match. Other leading white space is no indentation.
function execLine(regex: RegExp, line: string): RegExpExecArray | null {
  if (/^\s/.test(line)) return null
  const trimmed = line.trimEnd()
  return regex.exec(trimmed) ?? (trimmed === line ? null : regex.exec(line))
}
