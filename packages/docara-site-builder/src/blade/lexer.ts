// Reads Blade's syntax into Edge's tokens. Edge's own lexer wants each directive alone on a line, and has no <x-… />.

import {lineAt} from 'docara-tag-registry/internal'
import type {MustacheToken, TagToken, Token} from 'edge-lexer/types'
import {InputError} from '../problems.js'
import {findEnd} from './scan.js'

export interface DirectiveSyntax {
  /** Whether `(…)` follows the name. */
  args: 'required' | 'optional' | 'none'
  /** Whether a body follows, given the arguments. */
  hasBody?: (args: string) => boolean
  /** Names that end the body, beside `@end` and `@end` with the directive's name. */
  ends?: string[]
  /** Names that divide or leave the body, such as `else`. */
  holds?: string[]
  /** Which of the directives round this one must hold it. */
  heldBy?: 'parent' | 'any'
  /** Whether the name is text where it reads like a word, as in "ask @production". */
  mayBeText?: boolean
  /** Whether it and its `@end…` stay in the text. */
  isPrinted?: boolean
}

/** A directive with a body knows the name that ended it. */
export type Directive = TagToken & {endedBy?: string}

const marker =
  /\{\{--.*?--\}\}|@verbatim\b(.*?)@endverbatim|(@?)(\{\{\{|\{\{|\{!!)|@(@|!)?([a-zA-Z]\w*)|<(\/?)x-([\w.:-]+)/gs
const echoEnds: Record<string, string> = {'{{': '}}', '{{{': '}}}', '{!!': '!!}'}
const attribute =
  /\s+(?:\{\{\s*(attributes\b.*?)\}\}|([^\s"'=<>/]+)(?:\s*=\s*(?:"((?:\{\{.*?\}\}|[^"])*)"|'([^']*)'|([^\s"'>]*[^\s"'>/])))?)/sy

/** An attribute of a component tag as a property of an object literal. */
function toProperty([, spread, name = '', ...values]: RegExpExecArray): string {
  if (spread) return `...(${spread}).all()`
  const value = values.find((candidate) => candidate !== undefined)
  if (/^:[^:]/.test(name)) return `${JSON.stringify(name.slice(1))}: (${value ?? name.slice(1)})`
  const parts = value
    ?.split(/\{\{(.*?)\}\}/s)
    .map((part, index) => (index % 2 ? `((${part}) ?? '')` : JSON.stringify(part)))
  return `${JSON.stringify(name.replace(/^::/, ':'))}: ${parts?.join(' + ') ?? true}`
}

export class Lexer {
  readonly #source: string
  readonly #file: string
  readonly #syntaxOf: (name: string) => DirectiveSyntax | undefined
  readonly #tokens: Token[] = []
  readonly #open: {token: Directive; opener: string; ends: string[]}[] = []
  /** The text from here on is not yet in a token. */
  #position = 0

  constructor(source: string, file: string, syntaxOf: (name: string) => DirectiveSyntax | undefined) {
    this.#source = source
    this.#file = file
    this.#syntaxOf = syntaxOf
  }

  tokenize(): Token[] {
    const markers = new RegExp(marker)
    for (let match = markers.exec(this.#source); match; match = markers.exec(this.#source)) {
      const [whole, verbatim, echoEscape, echo, prefix, name, slash, component] = match
      const [start, end] = [match.index, match.index + whole.length]
      if (echo) this.#echo(start, end, echo, echoEscape === '@')
      else if (name) this.#directive(start, end, name, prefix)
      else if (component) this.#component(start, end, component, slash === '/')
      else if (verbatim === undefined) this.#dropLine(start, end)
      else this.#replace(start, end, verbatim)
      markers.lastIndex = Math.max(end, this.#position)
    }
    this.#replace(this.#source.length, this.#source.length)
    const unclosed = this.#open.at(-1)
    if (!unclosed) return this.#tokens
    const place = {file: this.#file, line: unclosed.token.loc.start.line}
    throw new InputError(place, `${unclosed.opener} is never closed. Add ${unclosed.ends[0]}.`)
  }

  #fail(offset: number, message: string): never {
    throw new InputError({file: this.#file, line: lineAt(this.#source, offset)}, message)
  }

  #add(token: Token): void {
    const siblings = this.#open.at(-1)?.token.children ?? this.#tokens
    siblings.push(token)
  }

  /** Passes on the text before `start`, then `text` in place of the source up to `end`. */
  #replace(start: number, end: number, text = ''): void {
    const value = this.#source.slice(this.#position, start) + text
    if (value) this.#add({type: 'raw', value, line: 0, filename: this.#file})
    this.#position = end
  }

  /** Drops a directive from the text, and its whole line when nothing else is on it. */
  #dropLine(start: number, end: number): void {
    const lineStart = this.#source.lastIndexOf('\n', start) + 1
    const rest = /^[ \t]*\n/.exec(this.#source.slice(end))?.[0]
    if (rest && this.#source.slice(lineStart, start).trim() === '') this.#replace(lineStart, end + rest.length)
    else this.#replace(start, end)
  }

  #located(offset: number): Pick<TagToken, 'loc' | 'filename'> {
    const start = {line: lineAt(this.#source, offset), col: offset - this.#source.lastIndexOf('\n', offset) - 1}
    return {loc: {start, end: start}, filename: this.#file}
  }

  #addTag(offset: number, name: string, jsArg: string, body?: {opener: string; ends: string[]}): void {
    const properties = {name, jsArg, selfclosed: !body}
    const token: Directive = {type: 'tag' as TagToken['type'], properties, children: [], ...this.#located(offset)}
    this.#add(token)
    if (body) this.#open.push({token, ...body})
  }

  #close(offset: number, closer: string): void {
    const open = this.#open.pop()
    if (!open) this.#fail(offset, `${closer} has nothing to close.`)
    if (!open.ends.includes(closer)) {
      this.#fail(
        offset,
        `Found ${closer}, but ${open.opener} on line ${open.token.loc.start.line} needs ${open.ends[0]} first.`
      )
    }
    open.token.endedBy = closer
  }

  #checkHeld(offset: number, name: string, heldBy: DirectiveSyntax['heldBy']): void {
    const holders = this.#open
      .slice(heldBy === 'parent' ? -1 : 0)
      .map(({token}) => this.#syntaxOf(token.properties.name))
    if (!holders.some((holder) => holder?.holds?.includes(name))) {
      this.#fail(offset, `@${name} stands outside the branch or loop that it belongs in.`)
    }
  }

  #echo(start: number, codeStart: number, opener: string, isEscaped: boolean): void {
    const closer = echoEnds[opener] ?? ''
    const codeEnd = findEnd(this.#source, codeStart, closer)
    if (isEscaped) {
      this.#replace(start, codeStart, opener)
      return
    }
    const code = this.#source.slice(codeStart, codeEnd)
    if (codeEnd < 0 || !code.trim()) this.#fail(start, `${opener} needs a whole expression, then ${closer}.`)
    this.#replace(start, codeEnd + closer.length)
    const type = (opener === '{{' ? 'mustache' : 's__mustache') as MustacheToken['type']
    this.#add({type, properties: {jsArg: `(${code}) ?? ''`}, ...this.#located(start)})
  }

  #isCloser(name: string): boolean {
    const opener = this.#syntaxOf(name.slice(3))
    return opener !== undefined && !opener.mayBeText
  }

  #readsAsText(start: number, nameEnd: number, name: string): boolean {
    const before = this.#source.slice(this.#source.lastIndexOf('\n', start) + 1, start)
    const after = this.#source.slice(nameEnd)
    const isAlone = before.trim() === '' && /^[ \t]*(?:\n|$)/.test(after)
    return !isAlone && !/^(?:\(|[ \t]+\(['"[])/.test(after) && !after.includes(`@end${name}`)
  }

  #directive(start: number, nameEnd: number, name: string, prefix?: string): void {
    const syntax = this.#syntaxOf(name)
    const isAwaited = this.#open.at(-1)?.ends.includes(`@${name}`) || (name === 'else' && this.#open.length > 0)
    // Like an unknown name, the @ of a mail address is text.
    const next = this.#source.charAt(nameEnd)
    const followsWord = start > this.#position && /\w/.test(this.#source.charAt(start - 1))
    if (followsWord && next !== '(' && (!isAwaited || next === '.')) return
    if (prefix === '@') {
      this.#replace(start, nameEnd, `@${name}`)
    } else if (syntax?.mayBeText && this.#readsAsText(start, nameEnd, name)) {
      return
    } else if (syntax?.isPrinted) {
      this.#replace(start, start)
      this.#addTag(start, name, '')
    } else if (syntax) {
      const paren = syntax.args === 'none' ? undefined : /^[ \t]*\(/.exec(this.#source.slice(nameEnd))?.[0]
      const argsStart = nameEnd + (paren?.length ?? 0)
      const argsEnd = paren ? findEnd(this.#source, argsStart, ')') : argsStart
      const args = this.#source.slice(argsStart, argsEnd)
      if (argsEnd < 0) this.#fail(start, `@${name}( is never closed. Add ")".`)
      if (syntax.args === 'required' && !args.trim()) this.#fail(start, `@${name} needs arguments in parentheses.`)
      if (syntax.heldBy) this.#checkHeld(start, name, syntax.heldBy)
      this.#dropLine(start, paren ? argsEnd + 1 : argsEnd)
      const ends = [...(syntax.ends ?? []), `end${name}`, 'end'].map((end) => `@${end}`)
      this.#addTag(start, name, args, !prefix && syntax.hasBody?.(args) ? {opener: `@${name}`, ends} : undefined)
    } else if (isAwaited || (name.startsWith('end') && this.#isCloser(name))) {
      this.#dropLine(start, nameEnd)
      this.#close(start, `@${name}`)
    }
  }

  #component(start: number, nameEnd: number, name: string, isClosing: boolean): void {
    const isSlot = /^slot(?::|$)/.test(name)
    const attributes: RegExpExecArray[] = []
    let end = nameEnd
    attribute.lastIndex = end
    for (let match = attribute.exec(this.#source); match; match = attribute.exec(this.#source)) {
      attributes.push(match)
      end = attribute.lastIndex
    }
    const tail = /^\s*\/?>/.exec(this.#source.slice(end))?.[0] ?? this.#fail(start, `<x-${name} needs its ">".`)
    this.#replace(start, end + tail.length)
    if (isClosing) {
      this.#close(start, `</x-${name}>`)
      return
    }
    const props = `{${attributes.map(toProperty).join(', ')}}`
    const ends = [`</x-${name}>`, ...(isSlot ? ['</x-slot>'] : [])]
    const body = tail.endsWith('/>') ? undefined : {opener: `<x-${name}>`, ends}
    if (isSlot) this.#addTag(start, 'slot', name === 'slot' ? `(${props}).name` : JSON.stringify(name.slice(5)), body)
    else this.#addTag(start, 'component', `${JSON.stringify(`x-${name}`)}, ${props}`, body)
  }
}
