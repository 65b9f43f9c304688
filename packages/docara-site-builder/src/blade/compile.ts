// Turns a template's text into a function. Edge's parser writes the JavaScript of its expressions.

import {lineAt, messageOf} from 'docara-tag-registry/internal'
import {EdgeBuffer, Parser, Stack} from 'edge-parser'
import {InputError} from '../problems.js'
import {type DirectiveDefinition, Emitter} from './emitter.js'
import {Lexer} from './lexer.js'
import {reserveOut, watchFreeNames, withNamesSettled} from './names.js'

export type Variables = Record<string, unknown>

/** `runtime` has the methods that the directives call. */
export type Template = (runtime: object, state: Variables) => string

export const javaScriptHint = "Expressions are JavaScript: page.title, {name: 'value'}."

/** An error's message without the names that only compiled code has. */
export function describeError(error: unknown): string {
  return messageOf(error).replaceAll('$state.', '').trim()
}

function toCode(source: string, file: string, directives: Map<string, DirectiveDefinition>): string {
  const tags: Parser['tags'] = {}
  for (const [name, {compile}] of directives) {
    tags[name] = {block: true, seekable: true, compile: (...parts) => compile(new Emitter(...parts))}
  }
  const parser = new Parser(tags, new Stack(), {
    async: false,
    statePropertyName: '$state',
    escapeCallPath: ['$template', 'escape']
  })
  reserveOut(parser)
  const freeNames = watchFreeNames(parser)
  const buffer = new EdgeBuffer(file, {outputVar: 'out', rethrowCallPath: ['$template', 'rethrow']})
  for (const token of new Lexer(source, file, (name) => directives.get(name)).tokenize()) {
    parser.processToken(token, buffer)
  }
  return withNamesSettled(buffer.flush(), freeNames)
}

/** Throws an `InputError`. */
export function compileTemplate(source: string, file: string, directives: Map<string, DirectiveDefinition>): Template {
  try {
    return new Function('$template', '$state', toCode(source, file, directives)) as Template
  } catch (error) {
    if (error instanceof InputError) throw error
    const line = (error as {line?: number}).line ?? lineAt(source, Math.max(source.search(/\bout\b/), 0))
    const isPhp = /\$\w+->|\[\s*'[^']*'\s*=>/.test(source.split('\n')[line - 1] ?? '')
    throw new InputError({file, line}, `Invalid template: ${describeError(error)}.${isPhp ? ` ${javaScriptHint}` : ''}`)
  }
}
