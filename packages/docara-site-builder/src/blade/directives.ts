// Blade's directives for layouts, includes and components, and those of its user.
import {assignmentDirectives} from './assignments.js'
import {condition, controlDirectives} from './control.js'
import {always, type DirectiveDefinition} from './emitter.js'
import {hasSeveralArguments} from './scan.js'

/** The directives that a user adds. */
export interface Extensions {
  directives: Record<string, (...args: never[]) => unknown>
  conditions: Record<string, (...args: never[]) => unknown>
  componentAliases: Record<string, string>
  includeAliases: Record<string, string>
}

const quote = JSON.stringify

/** Prints what a method of `Runtime` returns. */
function call(method: string, ...fixed: string[]): DirectiveDefinition {
  return {args: 'required', compile: (emit) => emit.print(`$template.${method}(${[...fixed, emit.args]})`)}
}

/** Like `call`, for methods that render another template with the caller's variables. */
function callInScope(method: string, ...fixed: string[]): DirectiveDefinition {
  return {args: 'required', compile: (emit) => emit.print(`$template.${method}(${[emit.scope, ...fixed, emit.args]})`)}
}

function callWithBody(method: string, ...fixed: string[]): DirectiveDefinition {
  return {args: 'required', hasBody: always, compile: (emit) => emit.callWithBody(method, `${[...fixed, emit.args]}`)}
}

/** `@section('title', 'Home')` and `@slot('title', 'Home')` have their content as an argument. */
const hasNoContentArgument = (args: string): boolean => !hasSeveralArguments(args)

/** `@pushOnce` and `@prependOnce`. */
function stackOnce(method: string): DirectiveDefinition {
  return {
    ...callWithBody(method),
    ends: [method === 'push' ? 'endPushOnce' : 'endPrependOnce'],
    compile: (emit) => emit.callWithBody('stackOnce', `${quote(method)}, ${emit.place}, ${emit.args}`)
  }
}

const flagNames = ['checked', 'selected', 'disabled', 'readonly', 'required']

/** Blade's directives that need Laravel, or are not ported. */
const unsupportedNames =
  `auth aware bool can canany cannot choice componentFirst context csrf dd dump error extendsFirst
  fragment guest inject lang method session unset use vite viteReactRefresh`.split(/\s+/)

const unsupported: DirectiveDefinition = {
  args: 'none',
  isPrinted: true,
  compile: (emit) =>
    emit.statement(`$template.unsupported(${quote(emit.token.properties.name)}, $filename, $lineNumber);`)
}

/** Names that a template may well hold as words. */
const wordDirectives: Record<string, DirectiveDefinition> = {
  once: condition((emit) => `$template.isFirst(${emit.place}, ${emit.args})`, 'optional'),
  env: condition((emit) => `$template.isEnv(${emit.args})`),
  production: condition(() => `$template.isEnv('production')`, 'optional'),
  prepend: callWithBody('prepend'),
  pushOnce: stackOnce('push'),
  prependOnce: stackOnce('prepend'),
  pushIf: {...callWithBody('pushIf'), ends: ['endPushIf']},
  style: call('styleAttribute'),
  js: call('json'),
  ...Object.fromEntries(flagNames.map((name) => [name, call('flag', quote(name))])),
  ...Object.fromEntries(unsupportedNames.map((name) => [name, unsupported]))
}

const builtinDirectives: Record<string, DirectiveDefinition> = {
  ...controlDirectives,
  ...assignmentDirectives,
  extends: callInScope('extend'),
  section: {
    args: 'required',
    hasBody: hasNoContentArgument,
    ends: ['endsection', 'stop', 'show', 'append', 'overwrite'],
    compile: (emit) => {
      const {endedBy = '', filename, loc} = emit.token
      emit.callWithBody('section', `${quote(endedBy)}, ${quote({file: filename, line: loc.start.line})}, ${emit.args}`)
    }
  },
  parent: {...call('parent'), args: 'none'},
  yield: call('yield'),
  include: callInScope('include'),
  includeIf: callInScope('includeIf'),
  includeWhen: callInScope('includeWhen', 'true'),
  includeUnless: callInScope('includeWhen', 'false'),
  includeFirst: callInScope('includeFirst'),
  component: callWithBody('component'),
  slot: {...callWithBody('slot'), hasBody: hasNoContentArgument},
  props: {args: 'required', compile: (emit) => emit.statement(`$template.props($state, ${emit.args});`)},
  push: callWithBody('push'),
  stack: call('stack'),
  cached: {
    ...callWithBody('cached'),
    compile: (emit) => emit.callWithBody('cached', `${emit.place}, ${emit.args}`)
  },
  json: call('json'),
  class: call('classAttribute'),
  php: {
    args: 'optional',
    hasBody: (args) => args === '',
    compile: (emit) => emit.fail('PHP is not run. Write @let(name = value) to set a variable.')
  }
}

export function createDirectives(extensions: Extensions): Map<string, DirectiveDefinition> {
  const directives = new Map(Object.entries(builtinDirectives))
  for (const [name, definition] of Object.entries(wordDirectives))
    directives.set(name, {...definition, mayBeText: true})
  const add = (name: string, definition: DirectiveDefinition): unknown =>
    directives.set(name, {...definition, args: 'optional'})
  for (const name of Object.keys(extensions.directives)) add(name, call('directive', quote(name)))
  for (const name of Object.keys(extensions.conditions)) {
    add(
      name,
      condition((emit) => `$template.condition(${quote(name)}, ${emit.args})`)
    )
  }
  for (const [name, view] of Object.entries(extensions.componentAliases))
    add(name, callWithBody('component', quote(view)))
  for (const [name, view] of Object.entries(extensions.includeAliases)) add(name, callInScope('include', quote(view)))
  return directives
}
