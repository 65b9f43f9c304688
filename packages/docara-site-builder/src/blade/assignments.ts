// Edge's directives for variables, which stand in for Blade's `@php`.
import type {DirectiveDefinition, Emitter} from './emitter.js'

/** The parts of a declaration's left side, as Acorn gives them. */
interface Pattern {
  type: string
  name?: string
  properties?: Pattern[]
  elements?: (Pattern | null)[]
  value?: Pattern
  argument?: Pattern
  left?: Pattern
}

function namesIn(pattern: Pattern | null | undefined): string[] {
  if (!pattern) return []
  const {name, properties = [], elements = [], value, argument, left} = pattern
  return name ? [name] : [...properties, ...elements, value, argument, left].flatMap(namesIn)
}

function declare(emit: Emitter): void {
  const {parser, token} = emit
  const {utils, stack} = parser
  const [{id, init}] = utils.generateAST(`let ${token.properties.jsArg}`, token.loc, token.filename).declarations
  if (!init) emit.fail('Write @let(name = value).')
  const value = utils.stringify(utils.transformAst(init, token.filename, parser))
  for (const name of namesIn(id)) stack.defineVariable(name)
  emit.statement(`let ${utils.stringify(id)} = ${value};`)
}

const run: DirectiveDefinition = {args: 'required', compile: (emit) => emit.statement(`${emit.expression()};`)}

export const assignmentDirectives: Record<string, DirectiveDefinition> = {
  let: {args: 'required', compile: declare},
  assign: {
    ...run,
    compile: (emit) => (emit.source.includes('=') ? run.compile(emit) : emit.fail('Write @assign(name = value).'))
  },
  eval: run
}
