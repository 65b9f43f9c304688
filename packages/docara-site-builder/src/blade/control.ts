// Blade's branches and loops.
import type {Token} from 'edge-lexer/types'
import {always, type DirectiveDefinition, type Emitter} from './emitter.js'
import type {DirectiveSyntax} from './lexer.js'

function isDirective(token: Token, name: string): boolean {
  return 'children' in token && token.properties.name === name && (name !== 'empty' || token.properties.selfclosed)
}

export function condition(
  test: (emit: Emitter) => string,
  args: 'required' | 'optional' = 'required'
): DirectiveDefinition {
  return {
    args,
    hasBody: always,
    ends: ['endif'],
    holds: ['else', 'elseif'],
    compile: (emit) => emit.block(`if (${test(emit)}) {`)
  }
}

function jump(keyword: string): DirectiveDefinition {
  return {
    args: 'optional',
    heldBy: 'any',
    compile: (emit) => emit.statement(`${emit.source && `if ${emit.expression()} `}${keyword};`)
  }
}

function loopParts(emit: Emitter): {list: string; value: string; key?: string} {
  const parts =
    /^(?:(?:const|let)\s+)?\(?(?<value>[\w$]+)(?:\s*,\s*(?<key>[\w$]+))?\)?\s+(?:of|in)\s+(?<list>.+)$/s.exec(
      emit.source
    ) ?? /^(?<list>.+)\s+as\s+(?:(?<key>[\w$]+)\s*=>\s*)?(?<value>[\w$]+)$/s.exec(emit.source)
  const {list, value, key} = parts?.groups ?? {}
  if (list && value) return {list, value, key}
  return emit.fail('Write a loop as "items as item", "items as key => item" or "item of items".')
}

const loopSyntax: DirectiveSyntax = {args: 'required', hasBody: always, holds: ['break', 'continue']}

const foreach: DirectiveDefinition = {
  ...loopSyntax,
  holds: ['break', 'continue', 'else'],
  compile(emit) {
    const {list, value, key = '$key'} = loopParts(emit)
    const {children} = emit.token
    const split = children.findIndex((child) => isDirective(child, 'empty') || isDirective(child, 'else'))
    const args = `${emit.expression(list)}, ${emit.expression('loop')}, ${JSON.stringify(list)}, $filename, $lineNumber`
    emit.statement(`{ const $items = $template.iterate(${args});`)
    emit.withVariables([value, key, 'loop'], () => {
      emit.block(`for (let [${key}, ${value}, loop] of $items) {`, split < 0 ? children : children.slice(0, split))
    })
    emit.block('if ($items.length === 0) {', split < 0 ? [] : children.slice(split + 1), '}}')
  }
}

const countingLoop: DirectiveDefinition = {
  ...loopSyntax,
  compile(emit) {
    const [, name, start, test, step] = /^(?:let\s+)?([\w$]+)\s*=([^;]+);([^;]+);([^;]+)$/.exec(emit.source) ?? []
    if (!name) return foreach.compile(emit)
    emit.withVariables([name], () => {
      emit.block(`for (let ${name} = ${emit.expression(start)}; ${emit.expression(test)}; ${emit.expression(step)}) {`)
    })
  }
}

const switchStatement: DirectiveDefinition = {
  args: 'required',
  hasBody: always,
  holds: ['case', 'default', 'break'],
  compile(emit) {
    const {children} = emit.token
    const first = children.findIndex((child) => isDirective(child, 'case') || isDirective(child, 'default'))
    // The label that never matches gives Edge's line notes a place before the first real one.
    emit.block(`switch ${emit.expression()} { case NaN:`, first < 0 ? [] : children.slice(first))
  }
}

const emptyTest = condition((emit) => `$template.isEmpty(${emit.args})`, 'optional')

export const controlDirectives: Record<string, DirectiveDefinition> = {
  if: condition((emit) => emit.expression()),
  unless: condition((emit) => `!${emit.expression()}`),
  isset: condition((emit) => `$template.isSet(() => [${emit.args}])`),
  empty: {...emptyTest, hasBody: (args) => args !== ''},
  hasSection: condition((emit) => `$template.hasSection(${emit.args})`),
  sectionMissing: condition((emit) => `!$template.hasSection(${emit.args})`),
  elseif: {args: 'required', heldBy: 'parent', compile: (emit) => emit.statement(`} else if ${emit.expression()} {`)},
  else: {args: 'none', heldBy: 'parent', compile: (emit) => emit.statement('} else {')},
  switch: switchStatement,
  case: {args: 'required', heldBy: 'parent', compile: (emit) => emit.statement(`case ${emit.expression()}:`)},
  default: {args: 'none', heldBy: 'parent', compile: (emit) => emit.statement('default:')},
  foreach,
  forelse: foreach,
  each: foreach,
  for: countingLoop,
  while: {...loopSyntax, compile: (emit) => emit.block(`while ${emit.expression()} {`)},
  break: jump('break'),
  continue: jump('continue')
}
