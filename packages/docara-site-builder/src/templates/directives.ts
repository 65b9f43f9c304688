// Blade's directives for layouts, includes and components, and the site's own.
import type {SiteConfig} from '../config/load.js'
import {condition, controlDirectives} from './control.js'
import {always, type DirectiveDefinition} from './emitter.js'
import {hasSeveralArguments} from './scan.js'

const quote = JSON.stringify

/** Prints what a method of `Rendering` returns. */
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

const builtinDirectives: Record<string, DirectiveDefinition> = {
  ...controlDirectives,
  extends: callInScope('extend'),
  section: {
    args: 'required',
    hasBody: hasNoContentArgument,
    ends: ['endsection', 'stop', 'show', 'append', 'overwrite'],
    compile: (emit) => emit.callWithBody('section', `${quote(emit.token.endedBy ?? '')}, ${emit.args}`)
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
    compile: (emit) => emit.callWithBody('cached', `$filename + ':${emit.token.loc.start.line}', ${emit.args}`)
  },
  json: call('json'),
  class: call('classAttribute'),
  php: {
    args: 'optional',
    hasBody: (args) => args === '',
    compile: (emit) => emit.fail('PHP is not run. Write @let(name = value) to set a variable.')
  }
}

export function createDirectives(config: SiteConfig): Map<string, DirectiveDefinition> {
  const directives = new Map(Object.entries(builtinDirectives))
  const add = (name: string, definition: DirectiveDefinition): unknown =>
    directives.set(name, {...definition, args: 'optional'})
  for (const name of Object.keys(config.directives)) add(name, call('directive', quote(name)))
  for (const name of Object.keys(config.conditions)) {
    add(
      name,
      condition((emit) => `$template.condition(${quote(name)}, ${emit.args})`)
    )
  }
  for (const [name, view] of Object.entries(config.componentAliases)) add(name, callWithBody('component', quote(view)))
  for (const [name, view] of Object.entries(config.includeAliases)) add(name, callInScope('include', quote(view)))
  return directives
}
