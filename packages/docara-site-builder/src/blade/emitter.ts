import type {Token} from 'edge-lexer/types'
import type {EdgeBuffer, Parser} from 'edge-parser'
import {InputError} from '../problems.js'
import type {Directive, DirectiveSyntax} from './lexer.js'

export interface DirectiveDefinition extends DirectiveSyntax {
  compile(emit: Emitter): void
}

export const always = (): boolean => true

/** Writes the JavaScript of one directive. In that code, `$template` is a `Runtime` and `out` the text so far. */
export class Emitter {
  readonly token: Directive
  readonly parser: Parser
  readonly #buffer: EdgeBuffer

  constructor(parser: Parser, buffer: EdgeBuffer, token: Directive) {
    this.parser = parser
    this.#buffer = buffer
    this.token = token
  }

  /** The directive's arguments as written. */
  get source(): string {
    return this.token.properties.jsArg.trim()
  }

  /** The directive's arguments, compiled for a call. */
  get args(): string {
    return `...${this.expression(`[${this.token.properties.jsArg}]`)}`
  }

  /** Tells this directive from any other. */
  get place(): string {
    return JSON.stringify(`${this.token.filename}:${this.token.loc.start.line}:${this.token.loc.start.col}`)
  }

  /** An object of every variable in sight. */
  get scope(): string {
    return `Object.assign({}, $state, {${this.parser.stack.list()}})`
  }

  expression(code = this.token.properties.jsArg): string {
    const {utils} = this.parser
    const tree = utils.generateAST(`(${code})`, this.token.loc, this.token.filename)
    return `(${utils.stringify(utils.transformAst(tree, this.token.filename, this.parser))})`
  }

  statement(code: string): void {
    this.#buffer.writeStatement(code, this.token.filename, this.token.loc.start.line)
  }

  print(code: string): void {
    this.statement(`out += ${code};`)
  }

  /** Runs `write` with more local variables in sight. */
  withVariables(names: string[], write: () => void): void {
    this.parser.stack.defineScope()
    for (const name of names) this.parser.stack.defineVariable(name)
    write()
    this.parser.stack.clearScope()
  }

  block(head: string, children: Token[] = this.token.children, tail = '}'): void {
    this.statement(head)
    this.withVariables([], () => {
      for (const child of children) this.parser.processToken(child, this.#buffer)
    })
    this.#buffer.writeStatement(tail, this.token.filename, -1)
  }

  /** Prints the result of a method of `Runtime`, whose first argument is a function that renders the body. */
  callWithBody(method: string, args: string): void {
    // After the body, an error is again the directive's own.
    const end = `$lineNumber = ${this.token.loc.start.line}; return out }, ${args});`
    this.block(`out += $template.${method}(() => { let out = "";`, undefined, end)
  }

  fail(message: string): never {
    throw new InputError({file: this.token.filename, line: this.token.loc.start.line}, message)
  }
}
